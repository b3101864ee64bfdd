import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createSessions, memoryStore } from '@coatcheck/core';
import { GuardedStore, retryInBackground } from '@coatcheck/core/internal';
import test from 'ava';

const guard = (store) => new GuardedStore(store, { clock: Date.now, onError() {} });
const managerOn = (store) => createSessions({ keys: ['key'], store, sweepInterval: false });
const hasSettled = (promise) => Promise.race([promise.then(() => true), nextTurn(false)]);

test('close() waits for all work on its store, including work that begins while it waits', async (t) => {
  const store = memoryStore();
  const endFirst = guard(store).beginWork();
  guard(memoryStore()).beginWork();
  const closing = managerOn(store).close();
  const endSecond = guard(store).beginWork();
  endFirst();
  endFirst();
  t.false(await hasSettled(closing));
  endSecond();
  t.true(await hasSettled(closing));
});

test("close() waits for work that was begun on a transaction's store", async (t) => {
  const store = Object.assign(memoryStore(), { begin: async () => ({ store: memoryStore() }) });
  const end = (await guard(store).begin()).store.beginWork();
  const closing = managerOn(store).close();
  t.false(await hasSettled(closing));
  end();
  t.true(await hasSettled(closing));
});

test('close() waits for a write that is being retried in the background', async (t) => {
  const store = memoryStore();
  let tries = 0;
  retryInBackground(
    () => (++tries < 3 ? Promise.reject(new Error('down')) : undefined),
    guard(store).beginWork(),
  );
  await managerOn(store).close();
  t.is(tries, 3);
});

test('close() gives up at its limit, and warns', async (t) => {
  const store = memoryStore();
  guard(store).beginWork();
  const [[warning]] = await Promise.all([once(process, 'warning'), managerOn(store).close({ timeout: 1 })]);
  t.is(warning.code, 'COATCHECK_CLOSE_TIMEOUT');
  t.regex(warning.message, /not yet recorded: 1\./);
  await t.throwsAsync(managerOn(store).close({ timeout: '5s' }), { code: 'INVALID_OPTION' });
});
