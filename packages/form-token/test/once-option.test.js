// What a form may say about itself: `formToken({ once })` in a template, and the guard's default for it.
import { formToken } from '@coatcheck/form-token';
import test from 'ava';
import { gate } from '../../../test/support/control.js';
import { times } from '../../../test/support/http.js';
import { collectWarnings } from '../../../test/support/warnings.js';
import { codeOf, freshToken, isReplay, shop } from './_shop.js';

const DAY = 86_400_000;

/** `GET /form?once=…` gives a token with that choice, and `saved` lists the texts for which the handler ran. */
async function site(t, options, more) {
  const choosing = (ctx, next) =>
    ctx.path === '/form' ? void (ctx.body = ctx.formToken({ once: JSON.parse(ctx.query.once) })) : next();
  const s = await shop(t, options, { ...more, after: [choosing, ...(more?.after ?? [])] });
  s.saved = [];
  s.handler = (ctx) => (ctx.body = { run: s.saved.push(ctx.request.body.text) });
  s.tokenFor = async (once) =>
    once === undefined ? s.token() : (await s.visitor.get(`/form?once=${JSON.stringify(once)}`)).text;
  s.formFor = async (once) => {
    const _token = await s.tokenFor(once);
    return (text, request, who = s.visitor) => who.post('/save', { _token, text }, request);
  };
  return s;
}

const CHOSEN_BY = {
  async 'the form'(t, once) {
    const s = await site(t);
    return [s, await s.formFor(once)];
  },
  async 'the guard'(t, once) {
    const s = await site(t, { once });
    return [s, await s.formFor()];
  },
};

for (const [who, open] of Object.entries(CHOSEN_BY)) {
  test(`per-click by ${who}: only a quick repeat of the latest send is a duplicate`, async (t) => {
    const [s, send] = await open(t, 'per-click');
    const answers = [];
    for (const text of ['a', 'a', 'b', 'a', 'a']) answers.push(await send(text));
    t.deepEqual(answers.map(isReplay), [false, true, false, false, true]);
    s.clock.advance(3000);
    t.deepEqual([isReplay(await send('a')), s.saved], [false, ['a', 'b', 'a', 'a']]);
    t.deepEqual(answers.map(freshToken), Array(5).fill(null));
  });

  test(`once: false by ${who}: every request runs, and the ledger is not touched`, async (t) => {
    const [s, send] = await open(t, false);
    s.store.calls.length = 0;
    await times(5, () => send('like'));
    t.is(s.saved.length, 5);
    t.deepEqual(
      s.store.calls.filter((call) => call !== 'read'),
      [],
    );
    t.is(
      codeOf(await send('like', { headers: { 'sec-fetch-site': 'cross-site' } })),
      '403 CROSS_SITE_REQUEST',
    );
  });

  for (const once of ['per-click', false]) {
    test(`once: ${once} by ${who}: the token does not expire by age`, async (t) => {
      const [s, send] = await open(t, once);
      s.clock.advance(5 * DAY);
      t.is((await send('late')).status, 200);
    });
  }
}

test('a token that may run again ends with its session', async (t) => {
  for (const once of ['per-click', false]) {
    const s = await (await site(t)).startSession();
    const send = await s.formFor(once);
    s.clock.advance(15 * DAY);
    t.deepEqual([(await send('late')).status, s.saved], [403, []]);
  }
});

test('per-click: a repeat waits for its own send, even if a correction has come meanwhile', async (t) => {
  const s = await site(t);
  const send = await s.formFor('per-click');
  const [save, held, looked] = [s.handler, gate(), gate()];
  s.handler = async (ctx) => (ctx.request.body.text === 'frist' && (await held.pass()), save(ctx));
  const first = send('frist');
  await held.reached();
  // The repeat reads the token's latest send, and then that send's entry.
  s.store.after = (method, key) => void (method === 'read' && key.startsWith('l:') && looked.pass());
  const repeat = send('frist');
  await looked.reached(2);
  t.deepEqual((await send('first')).body, { run: 1 });
  held.open();
  t.deepEqual(
    [(await first).body, (await repeat).body, s.saved],
    [{ run: 2 }, { run: 2 }, ['first', 'frist']],
  );
});

test('per-click: ten parallel clicks run once, for the first content and for a later one', async (t) => {
  const s = await (await site(t)).startSession();
  const send = await s.formFor('per-click');
  for (const text of ['a', 'b']) {
    // All ten read the token's record before any of them writes it.
    const allRead = gate();
    s.store.after = (method, key) => (method === 'read' && key.startsWith('l:') ? allRead.pass() : undefined);
    const clicks = times(10, () => send(text));
    await allRead.reached(10).then(allRead.open);
    await clicks;
  }
  t.deepEqual(s.saved, ['a', 'b']);
});

test('per-click: the same content runs again after any error, and a waiting repeat gets that error', async (t) => {
  const s = await site(t, { autoRelease: false });
  const send = await s.formFor('per-click');
  const save = s.handler;
  for (const status of [500, 422, 408]) {
    const held = s.hold((ctx) => ctx.throw(status));
    const first = send('text');
    await held.reached();
    const arrived = s.duplicatesArrived(2);
    const repeat = send('text');
    await arrived;
    held.open();
    t.deepEqual(
      [(await first).status, (await repeat).status, isReplay(await repeat)],
      [status, status, true],
    );
  }
  s.handler = save;
  t.deepEqual([(await send('text')).status, s.runs], [200, 4]);
});

test('per-click: a send whose process has died runs again', async (t) => {
  const s = await site(t);
  const send = await s.formFor('per-click');
  const save = s.handler;
  const held = s.hold();
  const first = send('text');
  await held.reached();
  s.handler = save;
  s.clock.advance(20_000);
  t.is((await send('text')).status, 200);
  held.open();
  await first;
});

for (const start of ['a guest', 'a session']) {
  test(`per-click: a double-clicked login from ${start} runs once, and both clicks are logged in`, async (t) => {
    const s = await site(t);
    if (start === 'a session') await s.startSession();
    const send = await s.formFor('per-click');
    const second = s.visitor.copy();
    s.handler = (ctx) => ctx.sessionControl.login('ada').then(() => ctx.redirect('/home'));
    const answers = [await send('ada'), await send('ada', {}, second)];
    t.deepEqual([answers.map(({ status }) => status), s.runs], [[302, 302], 1]);
    t.deepEqual([await s.user(), await s.user(second)], ['ada', 'ada']);
  });
}

test("what a form has chosen holds against the guard's default, in its next token too", async (t) => {
  const s = await site(t, { once: false });
  const send = await s.formFor(true);
  const _token = freshToken(await send('pay'));
  t.true(isReplay(await send('pay')));
  const next = () => s.visitor.post('/save', { _token, text: 'pay' });
  t.deepEqual([isReplay(await next()), isReplay(await next())], [false, true]);
  s.clock.advance(2 * DAY);
  t.is(codeOf(await send('pay')), '403 TOKEN_EXPIRED');
});

test("a route's stricter guard still decides for a form that chose nothing", async (t) => {
  const strict = formToken({ once: true });
  const onRoute = (ctx, next) => (ctx.path === '/save' ? strict(ctx, next) : next());
  const s = await site(t, { once: false, skip: ['/save'] }, { after: [onRoute] });
  const send = await s.formFor();
  t.deepEqual([isReplay(await send('pay')), isReplay(await send('pay'))], [false, true]);
});

test('a request with two tokens goes by the stricter, wherever each one stands', async (t) => {
  const cases = [
    [false, true, [200, 409, 200], ['a']],
    ['per-click', true, [200, 409, 200], ['a']],
    [false, 'per-click', [200, 200, 200], ['a', 'b', 'a']],
  ];
  for (const [weak, strict, statuses, saved] of cases) {
    for (const swapped of [false, true]) {
      const s = await site(t);
      const tokens = [await s.tokenFor(weak), await s.tokenFor(strict)];
      const [header, _token] = swapped ? tokens.reverse() : tokens;
      const send = (text) =>
        s.visitor.post('/save', { _token, text }, { headers: { 'x-form-token': header } });
      t.deepEqual([(await send('a')).status, (await send('b')).status, (await send('a')).status], statuses);
      t.deepEqual([isReplay(await send('a')), s.saved], [true, saved]);
    }
  }
});

test('the choice is signed: a token whose kind was changed is refused', async (t) => {
  const s = await site(t);
  const token = await s.tokenFor(true);
  t.is(
    codeOf(await s.visitor.post('/save', { _token: `${token[0]}m${token.slice(2)}` })),
    '403 TOKEN_INVALID',
  );
});

test('sameContentWithin leaves alone a form that has chosen to repeat', async (t) => {
  const s = await site(t, { sameContentWithin: 60_000 });
  const like = await s.formFor(false);
  await like('like');
  await like('like');
  t.is(s.saved.length, 2);
});

test('an Idempotency-Key counts beside a token that may run again', async (t) => {
  const s = await site(t);
  const send = await s.formFor(false);
  const withKey = () => send('a', { headers: { 'idempotency-key': 'k' } });
  t.deepEqual([isReplay(await withKey()), isReplay(await withKey())], [false, true]);
});

test.serial(
  "outside production, a script's spent token is warned of once, and a double click is not",
  async (t) => {
    const seen = collectWarnings(t, 'COATCHECK_TOKEN_REUSED');
    const s = await site(t);
    const send = await s.formFor();
    const held = s.hold();
    const first = send('like');
    await held.reached();
    const arrived = s.duplicatesArrived();
    const second = send('like');
    await arrived.then(held.open);
    await Promise.all([first, second]);
    // fetch() overwrites Sec-Fetch-Mode, so this stands for a browser's Back and Send.
    await send('like', { headers: { 'sec-fetch-dest': 'document' } });
    s.app.env = 'production';
    await send('like');
    t.deepEqual(seen, []);
    s.app.env = 'development';
    await send('like');
    await send('like');
    t.is(seen.length, 1);
    t.regex(seen[0], /once: false/);
  },
);
