import { Readable } from 'node:stream';
import test from 'ava';
import { gate } from '../../../../test/support/control.js';
import { times } from '../../../../test/support/http.js';
import { codeOf, isReplay } from '../_shop.js';
import { DATABASES, fail, orderShop, SERVERS, summary, testWithOrders, timeout } from './_orders.js';

const ROLLBACKS = {
  throw: [500, fail],
  'thrown 4xx': [422, (ctx) => ctx.throw(422)],
  '4xx': [422, (ctx) => (ctx.status = 422)],
  '5xx': [502, (ctx) => (ctx.status = 502)],
  'no answer': [404, () => {}],
  307: [307, (ctx) => ((ctx.status = 307), ctx.redirect('/elsewhere'))],
  'release()': [200, (ctx) => (ctx.submission.release(), (ctx.body = 'preview'))],
  'unsendable body': [500, (ctx) => (ctx.body = { total: 1n })],
  'unstorable session': [500, (ctx) => ((ctx.session.f = () => {}), (ctx.body = 'ok'))],
  'trx.commit()': [500, (ctx) => (ctx.submission.trx.commit(), (ctx.body = 'ok'))],
  'respond = false': [500, (ctx) => (ctx.respond = false)],
  'flushed headers': [500, (ctx) => ((ctx.status = 200), ctx.flushHeaders(), fail())],
};

testWithOrders(
  test,
  'whatever is no success rolls back, and the retry runs under the same key',
  async (t, db) => {
    const s = await orderShop(t, db);
    const send = await s.form();
    for (const [name, [status, handler]] of Object.entries(ROLLBACKS)) {
      s.next(handler);
      t.deepEqual([(await send()).status, await db.rows()], [status, []], name);
    }
    const [first, again] = [await send(), await send()];
    t.deepEqual([summary(again), isReplay(again)], [summary(first), true]);
    t.deepEqual(await db.rows(), [`run ${first.body.run}`]);
    t.is(new Set(s.keys).size, 1);
    await (
      await s.form()
    )();
    t.is(new Set(s.keys).size, 2);
  },
  DATABASES,
);

testWithOrders(test, 'a success that is written to the raw response never arrives', async (t, db) => {
  const s = await orderShop(t, db);
  const send = await s.form();
  for (const write of [
    (ctx) => ((ctx.status = 200), ctx.res.end('ok')),
    (ctx) => ((ctx.respond = false), ctx.res.writeHead(303, { location: '/' }).end()),
    (ctx) => ctx.res.writeHead(200),
  ]) {
    s.next(write);
    await t.throwsAsync(send(), { message: 'fetch failed' });
  }
  t.deepEqual([(await send()).body, await db.rows()], [{ run: 4 }, ['run 4']]);
  t.is(s.app.errors.filter(({ message }) => /leave ctx.res alone/.test(message)).length, 3);
});

testWithOrders(test, 'a streamed answer commits, and cannot be given again', async (t, db) => {
  const s = await orderShop(t, db);
  const send = await s.form();
  s.handler = (ctx) => (ctx.body = Readable.from(['a', 'b']));
  t.is((await send()).text, 'ab');
  t.deepEqual([codeOf(await send()), await db.rows()], ['409 SUBMISSION_ALREADY_PROCESSED', ['run 1']]);
});

testWithOrders(
  test,
  'one of the waiting duplicates takes over, and the others get its answer',
  async (t, db) => {
    const s = await orderShop(t, db);
    const send = await s.form();
    const held = s.hold(fail);
    const first = send();
    await held.reached();
    const arrived = s.duplicatesArrived(5);
    const duplicates = times(5, () => send());
    await arrived;
    held.open();
    t.is((await first).status, 500);
    t.deepEqual((await duplicates).map(summary), Array(5).fill([200, { run: 2 }]));
    t.deepEqual(await db.rows(), ['run 2']);
  },
  SERVERS,
);

testWithOrders(test, 'the order of a client that has gone commits, and the retry gets it', async (t, db) => {
  const s = await orderShop(t, db);
  const send = await s.form();
  const [leave, started] = [new AbortController(), gate()];
  s.next(async (ctx) => {
    void started.pass();
    await new Promise((resolve) => ctx.res.once('close', resolve));
    ctx.session.order = 1;
    ctx.redirect('/orders/1');
  });
  const first = send({ signal: leave.signal }).catch(() => {});
  await started.reached();
  leave.abort();
  await first;
  t.deepEqual([(await send()).headers.get('location'), await db.rows()], ['/orders/1', ['run 1']]);
  t.deepEqual((await s.state()).data, { order: 1 });
});

for (const position of ['outer', 'middle', 'inner']) {
  const answers = { sets: (ctx) => (ctx.status = 504), throws: (ctx) => ctx.throw(504) };
  for (const [how, answer] of Object.entries(answers)) {
    testWithOrders(
      test,
      `${position}: a timeout that ${how} 504 undoes the order and the login`,
      async (t, db) => {
        const limit = timeout(answer);
        const s = await orderShop(t, db, { [position]: [limit] });
        await s.visitor.get('/sign-in');
        const send = await s.form();
        const held = gate();
        let late;
        s.next(async (ctx) => {
          await ctx.sessionControl.login('bob');
          await ctx.sessionControl.commit();
          ctx.cookies.set('order', '1');
          await held.pass();
          ctx.session.late = true;
          late = await Promise.allSettled([
            ctx.sessionControl.update('count', () => 99),
            ctx.submission.trx(db.orders).insert({ item: 'late' }),
          ]);
          ctx.body = 'too late';
        });
        const first = send();
        await held.reached();
        limit.fire();
        t.like(await first, { status: 504, setCookie: [] });
        t.deepEqual((await send()).body, { run: 2 });
        held.open();
        await limit.restEnded();
        t.deepEqual(
          late.map(({ reason }) => reason?.code),
          ['TRANSACTION_ENDED', 'TRANSACTION_ENDED'],
        );
        t.deepEqual(await db.rows(), ['run 2']);
        t.deepEqual(await s.state(), { user: 'ada', data: { count: 1 }, flash: [] });
      },
    );
  }

  testWithOrders(test, `${position}: an error handler's redirect is no success`, async (t, db) => {
    const apologise = (ctx, next) =>
      next().catch(async () => {
        if (position !== 'outer') ctx.sessionControl.flash('error', 'Sorry');
        ctx.redirect('/');
      });
    const s = await orderShop(t, db, { [position]: [apologise] });
    const send = await s.form();
    s.next((ctx) => ((ctx.session.order = 1), ctx.cookies.set('order', '1'), fail()));
    t.is((await send()).status, 302);
    const { data, flash } = await s.state();
    t.deepEqual(
      [data, flash.length, s.visitor.cookies.has('order')],
      [{}, position === 'outer' ? 0 : 1, false],
    );
    t.deepEqual([(await send()).body, await db.rows()], [{ run: 2 }, ['run 2']]);
  });

  testWithOrders(
    test,
    `${position}: a failure after the COMMIT leaves the answer for the retry`,
    async (t, db) => {
      let broken = true;
      const breaks = (ctx, next) => next().then(() => ctx.method === 'POST' && broken && fail());
      const s = await orderShop(t, db, { [position]: [breaks] });
      const send = await s.form();
      t.is((await send()).status, 500);
      broken = false;
      t.deepEqual([summary(await send()), await db.rows()], [[200, { run: 1 }], ['run 1']]);
    },
  );

  testWithOrders(
    test,
    `${position}: a duplicate gets the answer as middleware finished it`,
    async (t, db) => {
      const held = gate();
      async function wrap(ctx, next) {
        await next();
        if (ctx.method !== 'POST') return;
        if (!ctx.response.get('Idempotent-Replayed')) await held.pass();
        ctx.body = { wrapped: ctx.body, orders: await s.knex(db.orders).pluck('item') };
      }
      const s = await orderShop(t, db, { [position]: [wrap] });
      const send = await s.form();
      const first = send();
      await held.reached();
      const arrived = s.duplicatesArrived();
      const second = send();
      await arrived;
      held.open();
      const expected = { wrapped: { run: 1 }, orders: ['run 1'] };
      t.deepEqual(
        [(await first).body, (await second).body, (await send()).body],
        [expected, expected, expected],
      );
    },
  );
}

testWithOrders(test, 'a timeout while the transaction is waited for runs nothing', async (t, db) => {
  const limit = timeout((ctx) => (ctx.status = 504));
  const s = await orderShop(t, db, { outer: [limit] });
  const send = await s.form();
  const held = gate();
  s.hooks.begin = (begin) => held.pass().then(begin);
  const first = send();
  await held.reached();
  limit.fire();
  t.is((await first).status, 504);
  held.open();
  await limit.restEnded();
  t.deepEqual([(await send()).body, await db.rows()], [{ run: 1 }, ['run 1']]);
});

testWithOrders(test, "a timeout during the session's save is not recorded as the answer", async (t, db) => {
  const saving = gate();
  const limit = timeout((ctx) => ((ctx.status = 504), saving.open(), limit.restEnded()));
  const s = await orderShop(t, db, { inner: [limit] });
  await s.visitor.get('/sign-in');
  const send = await s.form();
  s.next((ctx) => {
    void ctx.sessionControl.update('count', () => saving.pass().then(() => 1));
    ctx.body = 'ok';
  });
  const first = send();
  await saving.reached();
  await new Promise(setImmediate);
  limit.fire();
  t.deepEqual([(await first).status, await db.rows()], [504, []]);
  t.deepEqual((await send()).body, { run: 2 });
});

testWithOrders(test, 'a timeout during the COMMIT leaves the answer for the retry', async (t, db) => {
  const held = gate();
  const limit = timeout((ctx) => ((ctx.status = 504), setImmediate(held.open)));
  const s = await orderShop(t, db, { outer: [limit] });
  const send = await s.form();
  s.hooks.commit = (commit) => held.pass().then(commit);
  const first = send();
  await held.reached();
  limit.fire();
  t.is((await first).status, 504);
  t.deepEqual([summary(await send()), await db.rows()], [[200, { run: 1 }], ['run 1']]);
});

testWithOrders(test, "a late handler's redirect does not replace a timeout's answer", async (t, db) => {
  const limit = timeout((ctx) => (ctx.status = 504));
  const slow = (ctx, next) => next().then(() => ctx.status === 504 && (held.open(), limit.restEnded()));
  const s = await orderShop(t, db, { outer: [slow], inner: [limit] });
  const send = await s.form();
  const held = s.hold((ctx) => ctx.redirect('/orders/1'));
  const first = send();
  await held.reached();
  limit.fire();
  await t.throwsAsync(first, { message: 'fetch failed' });
  t.deepEqual([(await send()).body, await db.rows()], [{ run: 2 }, ['run 2']]);
});
