import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mock } from 'node:test';
import { inspect, promisify } from 'node:util';
import { createSessions } from '@coatcheck/core';
import test from 'ava';
import { gate, manualClock, watchedStore } from '../../../test/support/control.js';

function manager(t, options) {
  const clock = manualClock();
  const sessions = createSessions({ keys: ['key'], clock, ...options });
  t.teardown(() => sessions.close());
  async function logIn(userId, data) {
    const session = sessions.create(data);
    await session.login(userId, { profile: { role: 'admin' } });
    const cookie = (await sessions.save(session)).split(';')[0];
    return { session, cookie };
  }
  return { sessions, clock, logIn };
}

test('a job can create a session, and open it by id or by cookie', async (t) => {
  const { sessions, logIn } = manager(t);
  const { session, cookie } = await logIn(7, { a: 1 });
  const byId = await sessions.open(session.id);
  byId.data.b = 2;
  await sessions.save(byId);
  const byCookie = await sessions.fromCookie(`theme=dark; ${cookie}`);
  t.deepEqual([{ ...byCookie.data }, byCookie.userId], [{ a: 1, b: 2 }, 7]);
  for (const id of ['x'.repeat(43), session.handle, undefined]) t.is(await sessions.open(id), undefined);
  t.is(await sessions.fromCookie(undefined), undefined);
  const header = `${cookie}; ${(await logIn(8)).cookie.replace('=', '.u1=')}`;
  t.is((await sessions.fromCookie(header, { account: 1 })).userId, 8);
});

test('a job cannot save a session that has been revoked', async (t) => {
  const { sessions, logIn } = manager(t);
  const { session } = await logIn(7);
  t.deepEqual([await sessions.revoke(session.handle), await sessions.revoke(session.handle)], [true, false]);
  session.data.a = 1;
  await t.throwsAsync(sessions.save(session), { code: 'SESSION_INTERRUPTED' });
});

test('a list shows live sessions, oldest first, by handle and never by id', async (t) => {
  const { sessions, clock, logIn } = manager(t, { maxAge: 10_000 });
  const start = clock();
  const first = await logIn(7, { device: 'phone' });
  clock.advance(1000);
  const second = await logIn('7');
  await logIn(8);
  const list = await sessions.listForUser(7);
  t.deepEqual(list[0], {
    handle: first.session.handle,
    userId: 7,
    profile: { role: 'admin' },
    data: { device: 'phone' },
    createdAt: new Date(start),
    updatedAt: new Date(start),
    expiresAt: new Date(start + 10_000),
  });
  t.deepEqual(list, [list[0], await sessions.inspect(second.session.handle)]);
  t.false(
    inspect([list, first.session, first.session.data, sessions], { depth: 9 }).includes(first.session.id),
  );
  clock.advance(9000);
  t.is((await sessions.listForUser(7)).length, 1);
  t.is(await sessions.clearExpired(), 1);
});

test('revokeUser refuses an exception that it would have to ignore', async (t) => {
  const { sessions, logIn } = manager(t);
  const { session } = await logIn(7);
  await t.throwsAsync(sessions.revokeUser(7, { except: session.id }), { code: 'INVALID_OPTION' });
  await t.throwsAsync(sessions.revokeUser(undefined), { code: 'INVALID_ARGUMENT' });
  t.is(await sessions.revokeUser(7, { except: sessions.create() }), 1);
});

test('events follow a session from start to end', async (t) => {
  const { sessions, logIn } = manager(t, { maxSessionsPerUser: 1 });
  const log = [];
  sessions.on('created', ({ userId }) => log.push(`created ${userId}`));
  sessions.on('destroyed', ({ userId, reason }) => log.push(`${reason} ${userId}`));
  await logIn(7);
  const { session } = await logIn(7);
  await session.cycleKey();
  await session.commit();
  await session.logout();
  await logIn(8);
  await sessions.revokeUser(8);
  t.is(log.join(), 'created 7,limit 7,created 7,rotated 7,created 7,ended 7,created 8,revoked 8');
});

test('a failed sweep is an event, the next one works, and close stops them', async (t) => {
  const alive = setInterval(() => {}, 1000);
  t.teardown(() => clearInterval(alive));
  const store = watchedStore();
  store.before = () => Promise.reject(new Error('down'));
  const { sessions } = manager(t, { store, sweepInterval: 1 });
  const [error] = await once(sessions, 'storeError');
  t.is(error.cause.message, 'down');
  store.before = undefined;
  await new Promise((resolve) => (store.after = resolve));
  await sessions.close();

  const sweeps = store.calls.length;
  const witness = watchedStore();
  manager(t, { store: witness, sweepInterval: 1 });
  await new Promise((resolve) => (witness.after = () => witness.calls.length > 3 && resolve()));
  t.is(store.calls.length, sweeps);
});

test('no timer keeps the process alive', async (t) => {
  const script = `import { createSessions } from '@coatcheck/core';
    const sessions = createSessions({ keys: ['key'] });
    await sessions.save(sessions.create());`;
  const args = [...process.execArgv, '--input-type=module', '-e', script];
  await t.notThrowsAsync(promisify(execFile)(process.execPath, args, { timeout: 120_000 }));
});

test.serial(
  'a process that does not live for one interval sweeps after 10 s, or when it closes',
  async (t) => {
    mock.timers.enable({ apis: ['setTimeout'] });
    t.teardown(() => mock.timers.reset());
    const [brief, briefer] = [watchedStore(), watchedStore()];
    const managers = [brief, briefer].map((store) => createSessions({ keys: ['key'], store }));
    await managers[1].close();
    mock.timers.tick(10_000);
    t.deepEqual([brief.calls, briefer.calls], [['purge'], ['purge']]);
    await managers[0].close();
    t.deepEqual(brief.calls, ['purge']);
  },
);

test("revokeUser ends a user's sessions side by side", async (t) => {
  const store = watchedStore();
  const { sessions } = manager(t, { store });
  for (let i = 0; i < 40; i++) {
    const session = sessions.create();
    await session.login('shopper');
    await sessions.save(session);
  }
  const deleting = gate();
  store.before = (method) => method === 'delete' && deleting.pass();
  void deleting.reached(10).then(deleting.open);
  t.deepEqual([await sessions.revokeUser('shopper'), await sessions.listForUser('shopper')], [40, []]);
});
