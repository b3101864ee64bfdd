import test from 'ava';
import { times } from '../../../test/support/http.js';
import { codeOf, isReplay, shop } from './_shop.js';

const DAY = 86_400_000;
const post = async (s, fields = { text: 'hello' }) => (await s.form(fields))();

test('by default, a new token makes a new submission', async (t) => {
  const s = await shop(t);
  await post(s);
  t.deepEqual((await post(s)).body, { run: 2 });
});

test('the same content is a duplicate for the given time, and its token stays spent after it', async (t) => {
  const s = await shop(t, { sameContentWithin: 5000 });
  await post(s);
  s.clock.advance(4999);
  const repeat = await s.form({ text: 'hello' });
  t.true(isReplay(await repeat()));
  t.deepEqual((await post(s, { text: 'other' })).body, { run: 2 });
  s.clock.advance(1);
  t.deepEqual([(await repeat()).body, (await post(s)).body], [{ run: 1 }, { run: 3 }]);
});

for (const onDuplicate of ['replay', 'reject']) {
  test(`50 tokens with the same content in parallel run once, with '${onDuplicate}'`, async (t) => {
    const s = await shop(t, { sameContentWithin: 1, onDuplicate });
    await s.token();
    const forms = await times(50, () => s.form({ text: 'hello' }));
    const succeeded = (await times(50, (i) => forms[i]())).filter(({ status }) => status === 200);
    t.deepEqual([s.runs, succeeded.length], [1, onDuplicate === 'replay' ? 50 : 1]);
  });
}

test("with 'session', it holds for as long as the session is kept alive, and for that session only", async (t) => {
  const s = await shop(
    t,
    { sameContentWithin: 'session', onDuplicate: 'reject' },
    { sessions: { rolling: true } },
  );
  await post(s);
  for (let i = 0; i < 10; i++) {
    s.clock.advance(10 * DAY);
    t.is(codeOf(await post(s)), '409 SUBMISSION_DUPLICATE');
  }
  s.visitor.cookies.clear();
  t.deepEqual((await post(s)).body, { run: 2 });
});

test('a refused submission does not count, and an unknown one can be sent again by choice', async (t) => {
  const s = await shop(t, { sameContentWithin: 'session' });
  const succeed = s.handler;
  for (const status of [422, 500]) {
    s.handler = (ctx) => (ctx.status = status);
    t.is((await post(s)).status, status);
  }
  s.handler = succeed;
  const send = await s.form({ text: 'hello' });
  const unknown = await send();
  t.is(codeOf(unknown), '409 SUBMISSION_OUTCOME_UNKNOWN');
  t.deepEqual((await send({ _token: unknown.body.sendAgainToken })).body, { run: 3 });
});
