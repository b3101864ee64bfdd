// Short ways to write the store contract's arguments, for tests of the SQL and Redis stores.
export const NOW = 1_800_000_000_000;
export const HOUR = 3_600_000;

export const fields = (object) => new Map(Object.entries(object));

export const record = (object = {}, rest = {}) => ({
  fields: fields(object),
  expiresAt: NOW + HOUR,
  ...rest,
});

export const inParallel = (count, run) =>
  Promise.all(Array.from({ length: count }, (_, index) => run(index)));
