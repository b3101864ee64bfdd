export const HOUR = 3_600_000;
export const NOW = Date.UTC(2030, 0, 1);

export const map = (values) => new Map(Object.entries(values));
export const record = (values, more) => ({ fields: map(values), expiresAt: NOW + HOUR, ...more });
export const set = (values) => ({ set: map(values) });

/** A record's fields as an object, or `undefined` if it is absent. */
export async function fieldsOf(store, key, now = NOW) {
  const found = await store.read(key, now);
  return found && Object.fromEntries(found.fields);
}

/** A store whose every call goes through `around(call, method, args)`. */
export function intercept(store, around) {
  const wrap = (method) => [method, (...args) => around(() => store[method](...args), method, args)];
  return Object.fromEntries(Object.keys(store).map(wrap));
}
