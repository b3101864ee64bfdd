import { memoryStore } from '@coatcheck/core';
import { intercept } from './records.js';

const isWrite = (method) => ['create', 'patch', 'delete'].includes(method);

/**
 * A store in memory with transactions, one writer at a time. To build flawed stores from it, `unlocked` reaches the
 * committed records without waiting, and `unlock()` lets the next writer in early.
 */
export function oneWriterStore() {
  const committed = memoryStore();
  const history = [];
  const logging = (store, log) =>
    intercept(store, (call, method, args) => (isWrite(method) && log.push([method, args]), call()));
  const replay = (log, store) => log.forEach(([method, args]) => store[method](...args));
  const unlocked = logging(committed, history);

  let queue = Promise.resolve();
  let unlock;
  function lock() {
    const turn = queue;
    let release;
    queue = new Promise((resolve) => (release = resolve));
    return turn.then(() => (unlock = release));
  }

  async function begin() {
    const release = await lock();
    const [draft, writes] = [memoryStore(), []];
    replay(history, draft);
    let isOver = false;
    const whileOpen = async (call) => (isOver ? Promise.reject(new Error('It is over.')) : call());
    const rollback = async () => void ((isOver = true), release());
    const commit = () => whileOpen(() => (replay(writes, unlocked), rollback()));
    return { trx: {}, store: intercept(logging(draft, writes), whileOpen), commit, rollback };
  }

  const plain = intercept(unlocked, (call, method) =>
    isWrite(method) ? lock().then((release) => (release(), call())) : call(),
  );
  return { store: { ...plain, begin }, unlocked, unlock: () => unlock() };
}
