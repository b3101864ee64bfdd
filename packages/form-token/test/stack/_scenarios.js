// Generates scenarios: a guard, the middleware around it, how the handler ends, and when the duplicate arrives.
import fc from 'fast-check';
import { check } from './_check.js';
import { ENDINGS, RAW_ENDINGS } from './_endings.js';
import { LAYERS } from './_layers.js';
import { GUARDS } from './_trial.js';

const MAX_FAULTS = 8;

export const POSITIONS = ['outside', 'between', 'inside'];
export const CHOICES = {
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
export const anyLayers = fc.uniqueArray(fc.tuple(oneOf(Object.keys(LAYERS)), oneOf(POSITIONS)), {
  minLength: 2,
  maxLength: 7,
  // Of two timeouts only one would fire.
  selector: ([name]) => (name.startsWith('timeout') ? 'timeout' : name),
});
export const draw = (arbitrary, numRuns, seed) => fc.sample(arbitrary, { numRuns, seed, unbiased: true });

/** Every combination of the given values. */
export const product = (lists) =>
  Object.entries(lists).reduce(
    (all, [name, values]) => all.flatMap((some) => values.map((value) => ({ ...some, [name]: value }))),
    [{}],
  );

/** Fills in at random whatever the plans leave open. */
export function scenariosOf(plans, seed) {
  return draw(anyChoices, plans.length, seed).flatMap((drawn, i) => {
    const { layers = [], ...scenario } = { ...drawn, ...plans[i] };
    for (const position of POSITIONS)
      scenario[position] = layers.filter(([, at]) => at === position).map(([name]) => name);
    // A pipe to a closed connection fails, so the handler would not end as it did in the rehearsal.
    if (scenario.timing === 'after a disconnect' && scenario.ending.startsWith('a pipe'))
      scenario.timing = 'meanwhile';
    // koa-compress leaves the body alone once the client has gone, and so does its rehearsal with "identity".
    // An error page after a failed COMMIT would keep koa-compress's Content-Encoding, with or without Coatcheck.
    const failsAtCommit = layers.some(([name]) => name.endsWith('COMMIT'));
    if (
      scenario.timing === 'after a disconnect' ||
      (failsAtCommit && layers.some(([name]) => name === 'compress'))
    )
      scenario.encodings = ['identity', scenario.encodings[1]];
    // A raw response has left before any COMMIT, so no guard can learn in time that it failed.
    const hopeless = scenario.ending in RAW_ENDINGS && failsAtCommit;
    return hopeless ? [] : [scenario];
  });
}

/** Gives the rows that the scenarios fell in, and a description of the first few that broke the rule. */
export async function checkAll(site, Koa, scenarios) {
  const [rows, faults] = [new Set(), []];
  for (const scenario of scenarios) {
    try {
      rows.add(await check(site, Koa, scenario));
    } catch (error) {
      if (faults.push(`${error.message}\n${JSON.stringify(scenario)}`) === MAX_FAULTS) break;
    }
  }
  return { rows: [...rows].sort(), faults };
}
