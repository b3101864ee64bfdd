// What a request is told that comes some time after the first, or from a browser that is not as the first left it.
import { randomBytes } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { cookieStore, memoryStore } from '@coatcheck/core';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import { gate, watchedStore } from '../../../test/support/control.js';
import { newApp, Visitor } from '../../../test/support/http.js';
import { codeOf, isReplay, shop } from './_shop.js';

const NAVIGATION = { headers: { 'sec-fetch-dest': 'document' } };

test("a provider's error holds its content for good, whatever corrections are refused in between", async (t) => {
  const s = await shop(t);
  s.handler = (ctx) => {
    if (ctx.request.body.sum === '5') throw Object.assign(new Error('slow down'), { statusCode: 429 });
    ctx.status = ctx.request.body.sum === 'x' ? 422 : 200;
  };
  const send = await s.form({ sum: '5' });
  const statuses = [];
  for (const sum of ['5', 'x', '5', '6', '5']) {
    statuses.push((await send({ sum })).status);
    s.clock.advance(3_600_000);
  }
  t.deepEqual([statuses, s.runs], [[429, 422, 429, 200, 429], 3]);
});

test('a token takes only so many rejected contents', async (t) => {
  const s = await shop(t, { autoRelease: false });
  s.handler = (ctx) => (ctx.status = 422);
  const send = await s.form();
  for (let sum = 0; sum <= 32; sum++) await send({ sum });
  t.deepEqual(
    [codeOf(await send({ sum: 99 })), isReplay(await send({ sum: 0 })), s.runs],
    ['409 SUBMISSION_CONFLICT', true, 33],
  );
});

test('the lease is not renewed once something else has answered', async (t) => {
  const deadline = gate();
  const timeout = (ctx, next) =>
    Promise.race([
      next(),
      ctx.method === 'POST' ? deadline.pass().then(() => ctx.throw(504)) : new Promise(() => {}),
    ]);
  const s = await shop(t, { lease: 3 }, { app: newApp().use(timeout) });
  const witness = await shop(t, { lease: 3 });
  const renewals = (shop, count) => {
    const seen = gate();
    shop.store.after = (method) => void (method === 'patch' && seen.pass());
    return seen.reached(count);
  };
  t.teardown(s.hold().open);
  const held = witness.hold();
  const [first, other] = [(await s.form())(), (await witness.form())()];
  await renewals(s, 2);
  deadline.open();
  t.is((await first).status, 504);
  s.store.calls.length = 0;
  await renewals(witness, 5);
  t.deepEqual(s.store.calls, []);
  held.open();
  await other;
});

test('a request that was answered before it reached the guard runs nothing, and its token stays good', async (t) => {
  const [slow, passed] = [gate(), gate()];
  const impatient = (ctx, next) =>
    ctx.query.late ? (next().then(passed.open), slow.reached().then(() => ctx.throw(408))) : next();
  const s = await shop(
    t,
    {},
    { before: [bodyParser(), impatient, (ctx, next) => (ctx.query.late ? slow.pass().then(next) : next())] },
  );
  const _token = await s.token();
  t.is((await s.visitor.post('/pay?late=1', { _token })).status, 408);
  slow.open();
  await passed.pass();
  t.deepEqual([s.runs, (await s.visitor.post('/pay', { _token })).body], [0, { run: 1 }]);
});

test('a 4xx that is thrown between session() and the guard saves no change', async (t) => {
  const committing = (ctx, next) =>
    next().then(() => ctx.status === 200 && ctx.method === 'POST' && ctx.throw(409));
  const s = await shop(t, {}, { before: [bodyParser(), committing] });
  s.handler = (ctx) => (ctx.body = ctx.session.ticket = 'booked');
  const send = await s.form();
  await send();
  t.deepEqual(
    [codeOf(await send()), (await s.visitor.get('/')).body.data],
    ['409 SUBMISSION_OUTCOME_UNKNOWN', {}],
  );
});

test("the handler's cookies go to the same browser, for 10 s", async (t) => {
  const s = await shop(t);
  await s.startSession();
  s.handler = (ctx) => (ctx.cookies.set('remember', 'me').set('coupon', null), (ctx.body = 'done'));
  const send = await s.form();
  const first = await send({}, {}, s.visitor.copy());
  s.clock.advance(9999);
  t.deepEqual((await send({}, {}, s.visitor.copy())).setCookie, first.setCookie);
  t.deepEqual((await send({}, {}, new Visitor(s.url))).setCookie, []);
  s.clock.advance(1);
  t.like(await send(), { text: 'done', setCookie: [] });
});

test("a token that has grown too old gets its submission's outcome, even an unknown one", async (t) => {
  const s = await shop(t, { tokenMaxAge: 60_000 });
  const [paid, failed, unsent] = [await s.form(), await s.form(), await s.form()];
  s.clock.advance(59_000);
  await paid();
  s.handler = (ctx) => ctx.throw(500);
  await failed();
  s.clock.advance(2000);
  t.deepEqual(
    [(await paid()).body, codeOf(await failed()), codeOf(await unsent())],
    [{ run: 1 }, '409 SUBMISSION_OUTCOME_UNKNOWN', '403 TOKEN_EXPIRED'],
  );
});

test('sameContentWithin does not reach across a login, and holds again after it', async (t) => {
  const s = await shop(t, { sameContentWithin: 60_000 });
  s.handler = async (ctx) => {
    if (ctx.path === '/login') await ctx.sessionControl.login('shopper');
    ctx.body = { user: ctx.sessionControl.userId };
  };
  const post = async (path) => (await s.form({ text: 'hello' }, path))();
  await post('/comments');
  await post('/login');
  t.deepEqual(
    [(await post('/comments')).body, isReplay(await post('/comments')), s.runs],
    [{ user: 'shopper' }, true, 3],
  );
});

test('sameContentWithin never takes bodies that other middleware has read for equal', async (t) => {
  const reading = async (ctx, next) => ((ctx.state.csv = await text(ctx.req)), next());
  const s = await shop(t, { sameContentWithin: 60_000 }, { before: [bodyParser(), reading] });
  s.handler = (ctx) => (ctx.body = ctx.state.csv);
  for (const body of ['a,5', 'b,900']) {
    t.is(
      (
        await s.visitor.request('/import', {
          method: 'POST',
          body,
          headers: { 'content-type': 'text/csv', 'x-form-token': await s.token() },
        })
      ).text,
      body,
    );
  }
});

const STAYING = {
  'an attachment': (ctx) => ctx.attachment('rows.txt'),
  'a type that no browser shows': (ctx) => (ctx.type = 'application/zip'),
  'a 204': (ctx) => (ctx.status = 204),
};

for (const [name, finish] of Object.entries(STAYING)) {
  test(`${name} is replayed for a double click, and each later press is offered a new run`, async (t) => {
    const s = await shop(t);
    s.handler = (ctx) => ((ctx.body = `rows ${s.runs}`), finish(ctx));
    const send = await s.form();
    await send({}, NAVIGATION);
    t.true(isReplay(await send({}, NAVIGATION)));
    for (const runs of [2, 3]) {
      s.clock.advance(4000);
      const later = await send({}, NAVIGATION);
      t.is(codeOf(later), '409 SUBMISSION_ALREADY_PROCESSED');
      await send({ _token: later.body.sendAgainToken }, NAVIGATION);
      t.is(s.runs, runs);
    }
  });
}

const WAYS_TO_LOSE_A_WRITE = {
  'comes after the handover': (s) => s.clock.advance(10_000),
  'has been written to since': async (s) => (await s.form({ key: 'other' }))(),
};

for (const [name, lose] of Object.entries(WAYS_TO_LOSE_A_WRITE)) {
  test(`with cookieStore(), a browser that lacks the write and ${name} is not told of a success`, async (t) => {
    const s = await shop(t, {}, { sessions: { store: cookieStore() } });
    s.handler = (ctx) => (ctx.body = ctx.session[ctx.request.body.key] = 'set');
    await (
      await s.form({ key: 'cart' })
    )();
    const send = await s.form({ key: 'receipt' });
    const received = s.visitor.copy();
    await send({}, {}, received);
    await lose(s);
    t.deepEqual(
      [codeOf(await send()), (await send({}, {}, received)).text],
      ['409 SUBMISSION_ALREADY_PROCESSED', 'set'],
    );
  });
}

test('a guest who never got the session that the submission started is given it, however late', async (t) => {
  const s = await shop(t);
  s.handler = (ctx) => (ctx.body = ctx.session.receipt = 'paid');
  const send = await s.form();
  await send({}, {}, s.visitor.copy());
  s.clock.advance(3_600_000);
  t.deepEqual([(await send()).text, (await s.visitor.get('/')).body.data], ['paid', { receipt: 'paid' }]);
});

for (const position of ['outside session()', 'between session() and the guard', 'inside the guard']) {
  test(`a handler that outlives a 408 timeout ${position} saves nothing`, async (t) => {
    const [deadline, ended] = [gate(), gate()];
    const timeout = async (ctx, next) => {
      if (ctx.method !== 'POST') return next();
      await Promise.race([next().finally(ended.open), deadline.pass().then(() => ctx.throw(408))]);
    };
    const stacks = {
      o: { app: newApp().use(timeout) },
      b: { before: [bodyParser(), timeout] },
      i: { after: [timeout] },
    };
    const s = await shop(t, {}, stacks[position[0]]);
    await s.startSession();
    const held = gate();
    s.handler = async (ctx) => (
      (ctx.session.early = 1),
      await held.pass(),
      (ctx.body = ctx.session.late = 'late')
    );
    const first = (await s.form())();
    await held.reached();
    deadline.open();
    t.is((await first).status, 408);
    held.open();
    await ended.pass();
    t.deepEqual((await s.visitor.get('/')).body.data, {});
  });
}

test('in a full memory store, old answers go before any claim or session, and a logout works', async (t) => {
  const s = await shop(t, {}, { sessions: { store: memoryStore({ maxBytes: 400_000 }) } });
  const other = new Visitor(s.url);
  await s.startSession(other);
  await s.startSession();
  s.handler = (ctx) => (ctx.body = randomBytes(5000));
  const sent = [];
  while (sent.length < 60) {
    sent.push(await s.form());
    t.is((await sent.at(-1)()).status, 200);
  }
  t.deepEqual(
    [codeOf(await sent[0]()), isReplay(await sent.at(-1)())],
    ['409 SUBMISSION_ALREADY_PROCESSED', true],
  );
  s.handler = (ctx) => ctx.sessionControl.logout().then(() => (ctx.body = 'out'));
  t.is((await (await s.form())()).text, 'out');
  t.truthy(await s.sessions.fromCookie(other.cookie));
});

test('a memory store that is full of sessions still replays a double click', async (t) => {
  const s = await shop(t, {}, { sessions: { store: memoryStore({ maxBytes: 100_000 }) } });
  await s.token();
  const crowd = async (count) => {
    while (count-- > 0) await s.sessions.save(s.sessions.create());
  };
  await crowd(200);
  await s.startSession();
  const send = await s.form();
  await send();
  await crowd(3);
  t.true(isReplay(await send()));
});

test('a store that refuses the answer still learns that the submission is done', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  const recorded = gate();
  s.store.before = (method, _, patch) =>
    method === 'patch' && patch.set.has(patch.expendable) && Promise.reject(new Error('too large'));
  s.store.after = (method) => method === 'patch' && recorded.open();
  await send();
  await recorded.pass();
  t.is(codeOf(await send()), '409 SUBMISSION_ALREADY_PROCESSED');
  s.store.before = undefined;
});

test('a page is stored compressed, and replayed whole', async (t) => {
  const s = await shop(t, {}, { sessions: { store: watchedStore() } });
  const page = Array.from(
    { length: 400 },
    (_, i) => `<li><a href="/orders/${i * 7919}">Größe ${i}</a></li>`,
  ).join('\n');
  s.handler = (ctx) => (ctx.body = page);
  let stored;
  s.store.before = (method, _, patch) =>
    method === 'patch' && (stored = patch.set.get(patch.expendable).length);
  const send = await s.form();
  await send();
  t.is((await send()).text, page);
  t.true(stored < page.length / 2);
});

test('each duplicate is an event that says what was done about it, and holds no secret', async (t) => {
  const s = await shop(t, { sameContentWithin: 1000 });
  const events = [];
  let key;
  s.handler = (ctx) => (ctx.body = key = ctx.submission.key);
  s.sessions.on('duplicate', (event) => events.push(event));
  const send = await s.form({ sum: '5' }, '/pay?secret=1');
  await send();
  await send();
  await send({ sum: '6' });
  await (
    await s.form({ sum: '5' }, '/pay?secret=1')
  )();
  const request = { method: 'POST', path: '/pay', key, userId: undefined };
  t.deepEqual(events, [
    { ...request, by: 'token', action: 'replayed' },
    { ...request, by: 'token', action: 'refused', code: 'SUBMISSION_CONFLICT' },
    { ...request, by: 'content', action: 'replayed' },
  ]);
});

test('the events for a request with an absolute URL name its path alone', async (t) => {
  const absolute = (ctx, next) => ((ctx.originalUrl = ctx.href), next());
  const s = await shop(t, {}, { before: [absolute, bodyParser()] });
  const paths = [];
  for (const name of ['duplicate', 'refused']) s.sessions.on(name, ({ path }) => paths.push([name, path]));
  const send = await s.form({ sum: '5' });
  await send();
  await send({ sum: '6' });
  t.deepEqual(paths, [
    ['duplicate', '/pay'],
    ['refused', '/pay'],
  ]);
});
