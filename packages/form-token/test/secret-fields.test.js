import test from 'ava';
import { koaBody } from 'koa-body';
import { HTML, shop } from './_shop.js';

/** The names that a conflict's page asks for again. The fields have one value, which it must hold once for each other field. */
async function askedAgain(t, fields, options, setUp) {
  const send = await (await shop(t, options, setUp)).form(fields);
  await send();
  const { text } = await send({ edited: 'yes' }, HTML);
  const asked = [...text.matchAll(/type="password" name="([^"]+)"/g)].map((match) => match[1]);
  const [value] = Object.values(fields);
  // The list of what was typed repeats the values of the form, but must not repeat a secret.
  const [list = ''] = /<dl>.*<\/dl>/s.exec(text) ?? [];
  t.true(list.split(value).length - 1 <= Object.keys(fields).length - asked.length);
  t.is(text.replace(list, '').split(value).length - 1, Object.keys(fields).length - asked.length);
  return asked;
}

const filled = (names) => Object.fromEntries(names.map((name) => [name, 'marzipan']));

test('a name that says password, PIN or card number is a secret', async (t) => {
  const names = [
    ...[
      'password',
      'password_confirmation',
      'newpassword',
      'user[password][first]',
      'user.passwd',
      'pw',
      'PIN2',
    ],
    ...[
      'card',
      'card[number]',
      'cardNumber',
      'cc-num',
      'card_code',
      'cards[0][cvc]',
      'securityCode',
      'otp_code',
    ],
    ...['secret', 'clientSecret', 'secret_answer', 'api_key', 'ssn', 'passphrase[]', 'passwords[admin]'],
  ];
  t.deepEqual(await askedAgain(t, filled(names)), names);
});

test('a name that only has such a word in it is not', async (t) => {
  const names = [
    ...[
      'card_id',
      'cardId',
      'card[id]',
      'card_type',
      'card[holder]',
      'gift_card_message',
      'card_text',
      'discard',
    ],
    ...[
      'secretary',
      'secret_id',
      'password_hint',
      'password_reset[email]',
      'show_password',
      'passport',
      'password_reset_token',
    ],
    ...['passenger', 'shipping', 'pinned', 'cc', 'number', 'code'],
  ];
  t.deepEqual(await askedAgain(t, filled(names)), []);
});

test("a card's number is known by its digits too", async (t) => {
  const digits = '4111 1111 1111 1111';
  t.deepEqual(await askedAgain(t, { cc: digits, card_2_input: digits, card_id: digits, order: digits }), [
    'cc',
    'card_2_input',
  ]);
});

test('a listed name covers its other spelling, and what is nested in it', async (t) => {
  const fields = filled(['user.answer', 'user.answers', 'codes[a]']);
  const asked = await askedAgain(
    t,
    fields,
    { secretFields: ['user.answer', 'codes'] },
    { before: [koaBody()] },
  );
  t.deepEqual(asked, ['user[answer]', 'codes[a]']);
});

test('a function overrules the guess both ways', async (t) => {
  const secretFields = (name) => ({ pin: false, motto: true })[name];
  const fields = filled(['pin', 'motto', 'password', 'text']);
  t.deepEqual(await askedAgain(t, fields, { secretFields }), ['motto', 'password']);
});

test('a field that asks for a secret a second time is a secret too', async (t) => {
  const names = ['confirm', 'password', 'user[confirmation]', 'repeat', 'again', 'retype', 'confirm_new'];
  t.deepEqual(await askedAgain(t, filled([...names, 'confirm_email'])), names);
});

test('such a field is no secret in a form that has none, or if it is a ticked box', async (t) => {
  t.deepEqual(await askedAgain(t, filled(['title', 'repeat', 'confirm'])), []);
  const send = await (await shop(t)).form({ password: 'marzipan', confirm: 'on' });
  await send();
  t.regex((await send({ edited: 'yes' }, HTML)).text, /type="hidden" name="confirm" value="on"/);
});
