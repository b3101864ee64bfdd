// A submission is judged by the response that left, whatever middleware stands around the guard.
// STACK_SEED=7 draws other scenarios. STACK_ONLY='<a scenario from a failure>' runs that one alone.
import test from 'ava';
import fc from 'fast-check';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import { check, ROWS } from './_check.js';
import { ENDINGS } from './_endings.js';
import { database, LAYERS } from './_layers.js';
import { openSite } from './_site.js';
import { GUARDS } from './_trial.js';

const SEED = Number(process.env.STACK_SEED ?? 1);
const COMBINATIONS = 400;
const MOST_FAULTS = 8;

const POSITIONS = ['outside', 'between', 'inside'];
const CHOICES = {
  guard: Object.keys(GUARDS),
  ending: Object.keys(ENDINGS),
  autoRelease: [true, false],
  timing: ['afterwards', 'meanwhile', 'after a disconnect'],
  order: [
    ['same', 'corrected'],
    ['corrected', 'same'],
  ],
  encodings: [
    ['gzip', 'identity'],
    ['identity', 'gzip'],
    ['gzip', 'gzip'],
    ['br', 'gzip'],
  ],
};

const oneOf = (values) => fc.constantFrom(...values);
const anyChoices = fc.record(
  Object.fromEntries(Object.entries(CHOICES).map(([name, values]) => [name, oneOf(values)])),
);
const anyLayers = fc.uniqueArray(fc.tuple(oneOf(Object.keys(LAYERS)), oneOf(POSITIONS)), {
  minLength: 2,
  maxLength: 7,
  // Of two timeouts only one would fire.
  selector: ([name]) => (name.startsWith('timeout') ? 'timeout' : name),
});
const draw = (arbitrary, numRuns, seed) => fc.sample(arbitrary, { numRuns, seed, unbiased: true });

/** Every combination of the given values. */
const product = (lists) =>
  Object.entries(lists).reduce(
    (all, [name, values]) => all.flatMap((some) => values.map((value) => ({ ...some, [name]: value }))),
    [{}],
  );

/** Fills in by lot whatever the plans leave open. */
function scenariosOf(plans, seed) {
  return draw(anyChoices, plans.length, seed).flatMap((drawn, i) => {
    const { layers = [], ...scenario } = { ...drawn, ...plans[i] };
    for (const position of POSITIONS)
      scenario[position] = layers.filter(([, at]) => at === position).map(([name]) => name);
    // koa-compress leaves the body alone once the client has gone, and so does its rehearsal with "identity".
    if (scenario.timing === 'after a disconnect') scenario.encodings = ['identity', scenario.encodings[1]];
    // A raw response has left before any COMMIT, so no guard can learn in time that it failed.
    const hopeless = scenario.ending === 'a raw response' && layers.some(([name]) => name.endsWith('COMMIT'));
    return hopeless ? [] : [scenario];
  });
}

const { guard, ending, autoRelease, timing } = CHOICES;
const singly = (position) =>
  product({ layers: Object.keys(LAYERS).map((name) => [[name, position]]), ending });
const PLANS = {
  'with no other middleware': () => product({ guard, autoRelease, timing, ending }),
  'with each middleware outside session()': () => singly('outside'),
  'with each middleware between session() and the guard': () => singly('between'),
  'with each middleware inside the guard': () => singly('inside'),
  'with several middleware': (seed) => draw(anyLayers, COMBINATIONS, seed + 1).map((layers) => ({ layers })),
};

/** Koa 2 takes every third scenario of a plan, to keep the test short. */
const VERSIONS = [
  { version: 'Koa 3', Koa: Koa3, every: 1 },
  { version: 'Koa 2', Koa: Koa2, every: 3 },
];

const site = await openSite();
test.after.always(() => Promise.all([site.close(), database.destroy()]));

let seed = SEED * 1000;
for (const { version, Koa, every } of VERSIONS) {
  if (process.env.STACK_ONLY) {
    test.serial(version, (t) => t.notThrowsAsync(check(site, Koa, JSON.parse(process.env.STACK_ONLY))));
    continue;
  }
  for (const [title, plan] of Object.entries(PLANS)) {
    const scenarios = scenariosOf(plan((seed += 2)), seed).filter((_, i) => i % every === 0);
    test.serial(`${version}: every ending falls in its row, ${title}`, async (t) => {
      const [rows, faults] = [new Set(), []];
      for (const scenario of scenarios) {
        try {
          rows.add(await check(site, Koa, scenario));
        } catch (error) {
          if (faults.push(`${error.message}\n${JSON.stringify(scenario)}`) === MOST_FAULTS) break;
        }
      }
      if (faults.length > 0) return t.fail(faults.join('\n\n'));
      t.deepEqual([...rows].sort(), Object.keys(ROWS).sort(), 'The scenarios reach every row.');
    });
  }
}
