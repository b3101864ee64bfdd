// What a browser, its network and the clock may do. Each history is a list of these steps.
import fc from 'fast-check';
import { MAX_AGE } from './_site.js';

const weighted = (weights) =>
  fc.constantFrom(...Object.entries(weights).flatMap(([value, weight]) => Array(weight).fill(value)));
const sometimes = (oneIn) => fc.nat(oneIn - 1).map((value) => value === oneIn - 1);
const step = (kind, fields = {}) =>
  fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });

const network = {
  /** Where the request stops until a later `finish` step: on its way to the server, or in its handler. */
  held: weighted({ never: 6, before: 3, after: 1, 'on its way': 2 }),
  lost: sometimes(7),
};

const page = step('page', {
  path: weighted({ '/form': 6, '/plain': 1, '/public': 1 }),
  effect: weighted({ nothing: 8, write: 2, clear: 1 }),
  withheld: weighted({ nothing: 10, session: 1, all: 1 }),
  ...network,
});

const post = step('post', {
  effect: weighted({
    nothing: 4,
    write: 5,
    update: 1,
    voucher: 2,
    ann: 2,
    bob: 1,
    regenerate: 1,
    cycle: 1,
    logout: 2,
  }),
  /** `new` loads a form first. `open` sends one that an earlier page showed. */
  token: weighted({ new: 4, open: 4, xsrf: 3, 'before-guard': 2 }),
  form: fc.nat(3),
  /** Posts with the same `repeats` have the same content, or the same `Idempotency-Key` as well. */
  repeats: weighted({ nothing: 3, content: 1, key: 1 }),
  ...network,
});

const steps = fc.oneof(
  { weight: 5, arbitrary: page },
  { weight: 12, arbitrary: post },
  { weight: 3, arbitrary: step('resend', { which: fc.nat(2), ...network }) },
  { weight: 5, arbitrary: step('finish', { which: fc.nat(3) }) },
  { weight: 2, arbitrary: step('wait', { time: fc.constantFrom(1, 4000, 12_000, 45_000, 2 * MAX_AGE) }) },
  { weight: 1, arbitrary: step('revoke') },
  { weight: 1, arbitrary: step('reload', { effect: fc.constantFrom('clear', 'nothing') }) },
  { weight: 2, arbitrary: step('copy', { effect: fc.constantFrom('write', 'voucher') }) },
);

export const histories = fc.record(
  {
    xsrf: fc.boolean(),
    /** How many parallel first requests show a form before the steps begin. */
    tabs: fc.constantFrom(1, 1, 1, 0, 2, 4),
    steps: fc.array(steps, { minLength: 1, maxLength: 14, size: 'max' }),
  },
  { noNullPrototype: true },
);
