// Generated histories of one browser, checked against the rules in _rules.js.
// For a longer run with a new seed: HISTORIES=20000 npx ava --timeout=30m <this file> -m 'memory*'
import { memoryStore } from '@coatcheck/core';
import test from 'ava';
import fc from 'fast-check';
import { connect, provision, testOn } from '../../../../test/support/stores.js';
import { brokenRules } from './_check.js';
import { histories } from './_histories.js';
import { startSite } from './_site.js';

const { HISTORIES, SEED = HISTORIES ? Date.now() : 1 } = process.env;

async function check(t, store, quickRuns) {
  const site = await startSite(store);
  t.teardown(site.close);
  const keepsRules = fc.asyncProperty(histories, async (history) => {
    const broken = await brokenRules(site, history);
    if (broken.length > 0) throw new Error(`Broken: ${broken.join('; ')}`);
  });
  await fc.assert(keepsRules, { numRuns: Number(HISTORIES ?? quickRuns), seed: Number(SEED) });
  t.deepEqual(site.errors, []);
}

test.serial('memory: every history keeps the rules for guests', (t) => check(t, memoryStore(), 100));

for (const kind of ['postgres', 'redis']) {
  testOn(test.serial, kind)(`${kind}: every history keeps the rules for guests`, async (t) => {
    const descriptor = await provision(kind);
    t.teardown(descriptor.drop);
    const { store, close } = await connect(descriptor);
    t.teardown(close);
    await check(t, store, 5);
  });
}
