import { fork } from 'node:child_process';
import { once } from 'node:events';

const METHODS = ['read', 'create', 'patch', 'delete', 'list', 'purge'];

/** The descriptor's store, in a process of its own that ends with the test. */
export async function remoteStore(t, descriptor) {
  const child = fork(new URL('worker.js', import.meta.url), [JSON.stringify(descriptor)], {
    serialization: 'advanced',
  });
  const exited = once(child, 'exit');
  const kill = () => (child.kill('SIGKILL'), exited);
  t.teardown(kill);

  const waiting = new Map();
  const answer = (id) => new Promise((resolve, reject) => waiting.set(id, { resolve, reject }));
  child.on('message', ({ id, result, error }) =>
    error ? waiting.get(id).reject(error) : waiting.get(id).resolve(result),
  );
  function call(method, ...args) {
    const id = waiting.size;
    child.send({ id, method, args });
    return answer(id);
  }
  await Promise.race([answer('ready'), exited.then(() => Promise.reject(new Error('The worker ended.')))]);

  const store = Object.fromEntries(METHODS.map((method) => [method, call.bind(undefined, method)]));
  return {
    store,
    kill,
    /** Starts `write(store)` and returns once it is held before its nth rename. `thaw` gives its result. */
    async freezeDuring(write, nth = 1) {
      await call('freezeBeforeRename', nth);
      const frozen = answer('frozen');
      const result = write(store);
      await frozen;
      return { thaw: () => call('thaw').then(() => result) };
    },
  };
}
