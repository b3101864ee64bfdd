// A submission is judged by the response that left, whatever middleware stands around the guard.
// STACK_SEED=7 draws other scenarios, and STACK_SIZE=2000 draws more stacks of several middleware.
// STACK_ONLY='<a scenario from a failure>' runs that one alone.
import test from 'ava';
import { check, ROWS } from './_check.js';
import { KOA } from './_koa.js';
import { database, LAYERS } from './_layers.js';
import { anyLayers, checkAll, CHOICES, draw, product, scenariosOf } from './_scenarios.js';
import { openSite } from './_site.js';

const SEED = Number(process.env.STACK_SEED ?? 1);
const SIZE = Number(process.env.STACK_SIZE ?? 400);

const { guard, ending, autoRelease, timing } = CHOICES;
const singly = (position) =>
  product({ layers: Object.keys(LAYERS).map((name) => [[name, position]]), ending });
const PLANS = {
  'with no other middleware': () => product({ guard, autoRelease, timing, ending }),
  'with each middleware outside session()': () => singly('outside'),
  'with each middleware between session() and the guard': () => singly('between'),
  'with each middleware inside the guard': () => singly('inside'),
  'with several middleware': (seed) => draw(anyLayers, SIZE, seed + 1).map((layers) => ({ layers })),
};

const site = await openSite();
test.after.always(() => Promise.all([site.close(), database.destroy()]));

/** The newest Koa runs every scenario of a plan. The three others share them, to keep the test short. */
const shareOf = (scenarios, index) =>
  index === 0 ? scenarios : scenarios.filter((_, i) => i % 3 === index - 1);

let seed = SEED * 1000;
for (const [index, [version, Koa]] of Object.entries(KOA).entries()) {
  if (process.env.STACK_ONLY) {
    test.serial(version, (t) => t.notThrowsAsync(check(site, Koa, JSON.parse(process.env.STACK_ONLY))));
    continue;
  }
  for (const [title, plan] of Object.entries(PLANS)) {
    const scenarios = shareOf(scenariosOf(plan((seed += 2)), seed), index);
    test.serial(`${version}: every ending falls in its row, ${title}`, async (t) => {
      const { rows, faults } = await checkAll(site, Koa, scenarios);
      if (faults.length > 0) return t.fail(faults.join('\n\n'));
      t.deepEqual(rows, Object.keys(ROWS).sort(), 'The scenarios reach every row.');
    });
  }
}
