import { memoryStore } from '@coatcheck/core';

/** Holds whoever calls `pass()` until `open()`. `reached(n)` resolves once n have arrived. */
export function gate() {
  let arrived = 0;
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  const watchers = [];
  return {
    open,
    pass() {
      arrived++;
      for (const [count, resolve] of watchers) if (arrived >= count) resolve();
      return opened;
    },
    reached: (count = 1) =>
      new Promise((resolve) => (arrived >= count ? resolve() : watchers.push([count, resolve]))),
  };
}

/** A value for the `clock` option, which stands still until `advance(ms)`. */
export function manualClock(now = Date.now()) {
  return Object.assign(() => now, { advance: (ms) => (now += ms) });
}

/**
 * A real store that logs its calls in `calls`. Set `before` or `after` to an async function of the method's name
 * and arguments, to hold a call or make it fail.
 */
export function watchedStore(store = memoryStore()) {
  const watched = { calls: [], before: undefined, after: undefined };
  for (const method of ['read', 'create', 'patch', 'delete', 'list', 'purge']) {
    watched[method] = async (...args) => {
      watched.calls.push(method);
      await watched.before?.(method, ...args);
      const result = await store[method](...args);
      await watched.after?.(method, ...args);
      return result;
    };
  }
  return watched;
}
