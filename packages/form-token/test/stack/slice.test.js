// The part of any-stack.test.js that is quick enough for every run. On each Koa it has every ending, and every
// middleware in every position. STACK_SLICE=100 adds that many stacks of several middleware in place of 20.
import test from 'ava';
import { ROWS } from './_check.js';
import { KOA } from './_koa.js';
import { database, LAYERS } from './_layers.js';
import { anyLayers, checkAll, CHOICES, draw, POSITIONS, product, scenariosOf } from './_scenarios.js';
import { openSite } from './_site.js';

const SIZE = Number(process.env.STACK_SLICE ?? 20);

const site = await openSite();
test.after.always(() => Promise.all([site.close(), database.destroy()]));

for (const [seed, [version, Koa]] of Object.entries(KOA).entries()) {
  const placed = product({ name: Object.keys(LAYERS), position: POSITIONS });
  const plans = [
    ...product({ ending: CHOICES.ending }),
    ...placed.map(({ name, position }) => ({ layers: [[name, position]] })),
    ...draw(anyLayers, SIZE, seed).map((layers) => ({ layers })),
  ];
  test.serial(`${version}: every ending falls in its row, in a sample of stacks`, async (t) => {
    const { rows, faults } = await checkAll(site, Koa, scenariosOf(plans, seed));
    if (faults.length > 0) return t.fail(faults.join('\n\n'));
    t.deepEqual(rows, Object.keys(ROWS).sort(), 'The scenarios reach every row.');
  });
}
