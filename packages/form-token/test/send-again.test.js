import multer from '@koa/multer';
import test from 'ava';
import { tokenIn, Visitor } from '../../../test/support/http.js';
import { codeOf, HTML, isReplay, shop } from './_shop.js';

const DAY = 86_400_000;

test('Back, edit and send is a visible conflict, whose button runs the edit once', async (t) => {
  const s = await shop(t);
  const send = await s.form({ amount: '5' });
  await send();
  const pages = [await send({ amount: '7' }, HTML), (s.clock.advance(5), await send({ amount: '7' }, HTML))];
  t.like(pages[0], { status: 409 });
  t.regex(pages[0].text, /<form method="post" action="\/pay">[^]*name="amount" value="7"/);
  t.deepEqual((await send({ amount: '7', _token: tokenIn(pages[0].text) })).body, { run: 2 });
  t.true(isReplay(await send({ amount: '7', _token: tokenIn(pages[1].text) })));

  const another = await send({ amount: '9' }, HTML);
  t.deepEqual((await send({ amount: '9', _token: tokenIn(another.text) })).body, { run: 3 });
});

test('an old token gets the page in its own session only', async (t) => {
  const s = await shop(t, { tokenMaxAge: 60_000 });
  const send = await s.form({ text: 'a long letter' });
  s.clock.advance(60_000);
  const page = await send({}, HTML);
  t.is(page.status, 403);
  t.deepEqual((await send({ _token: tokenIn(page.text) })).body, { run: 1 });

  const other = new Visitor(s.url);
  await s.token(other);
  t.notRegex((await send({}, HTML, other)).text, /<form/);
  t.notRegex(
    (await send({}, { headers: { ...HTML.headers, 'sec-fetch-site': 'cross-site' } })).text,
    /<form/,
  );
});

test("a button that was shown late is still a duplicate when the first use's day is over", async (t) => {
  const s = await shop(t);
  const send = await s.form();
  s.clock.advance(DAY);
  await send({ _token: (await send()).body.sendAgainToken });
  s.clock.advance(DAY - 1000);
  const late = (await send()).body.sendAgainToken;
  s.clock.advance(DAY - 1000);
  t.deepEqual([isReplay(await send({ _token: late })), s.runs], [true, 1]);
});

test('the page escapes everything, cannot be framed or cached, and posts to this site', async (t) => {
  const s = await shop(t);
  const send = await s.form({}, '/pay?next="><b>&a=\'');
  await send();
  const { text, headers } = await send({ '"><i>': '"><script>', 'password"><u>': 'x' }, HTML);
  t.notRegex(text, /<(script|i|b|u)>/);
  t.deepEqual([headers.get('x-frame-options'), headers.get('cache-control')], ['DENY', 'no-store']);
  t.regex(headers.get('content-security-policy'), /default-src 'none'.*frame-ancestors 'none'/);

  const elsewhere = await s.form({}, '//example.net/pay');
  await elsewhere();
  t.notRegex((await elsewhere({ a: '1' }, HTML)).text, /<form/);
});

test('the page asks again for passwords and files', async (t) => {
  const s = await shop(t, { secretFields: ['answer'] }, { before: [multer().any()] });
  const token = await s.token();
  const secrets = ['password', 'user[newPassword]', 'card_number', 'cvc', 'pin2', 'answer'];
  const post = (passenger) => {
    const body = new FormData();
    for (const pair of Object.entries({ _token: token, passenger, shipping: 'post', 'tags[]': 'a' }))
      body.append(...pair);
    for (const name of secrets) body.append(name, 'marzipan');
    body.append('scan', new Blob(['bytes']), 'a&b.pdf');
    return s.visitor.request('/pay', { method: 'POST', body, ...HTML });
  };
  await post('one');
  const { text } = await post('two');
  t.notRegex(text, /marzipan/);
  t.deepEqual(
    [...text.matchAll(/type="password" name="([^"]+)"/g)].map((match) => match[1]),
    secrets,
  );
  t.regex(
    text,
    /multipart\/form-data[^]*"passenger" value="two"[^]*"shipping" value="post"[^]*"tags\[\]" value="a"/,
  );
  t.regex(text, /Choose a&amp;b\.pdf again<input type="file" name="scan"/);
});

test('a script is offered the token without a page', async (t) => {
  const s = await shop(t);
  const post = (amount, _token) => s.visitor.request('/pay', { method: 'POST', json: { amount, _token } });
  const token = await s.token();
  await post(5, token);
  const conflict = await post(7, token);
  t.is(codeOf(conflict), '409 SUBMISSION_CONFLICT');
  t.deepEqual((await post(7, conflict.body.sendAgainToken)).body, { run: 2 });
});
