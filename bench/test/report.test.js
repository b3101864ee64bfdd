import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import { readFlags } from '../src/harness/flags.js';
import { plan } from '../src/harness/plan.js';
import { writeDocs } from '../src/report/docs.js';
import { compare } from '../src/report/statistics.js';
import { summary } from '../src/report/summary.js';
import { markdown } from '../src/report/tables.js';

/** The first row of a full run, with these rates; a contestant without any did 50 in every round. */
function reads(rates) {
  const [{ store, entrants, trials }] = plan(readFlags([]));
  const series = entrants.map((entrant) => ({
    entrant,
    samples: (rates[entrant.label] ?? [50, 50, 50]).map((rate) => ({ rate, busy: 1 })),
  }));
  return { store, trial: trials[0], series };
}

test('a ratio pairs each round with the same round of the baseline', (t) => {
  const { ratio, met } = compare(reads({ coatcheck: [200, 400, 300], 'koa-session': [100, 100, 300] }));
  t.like(ratio, { median: 2, lowest: 1, highest: 4 });
  t.true(met);
});

test('a target is missed below its ratio, or behind any peer, but not behind the floor', (t) => {
  const coatcheck = [100, 100, 100];
  const faster = [101, 101, 101];
  t.false(compare(reads({ coatcheck, 'koa-session': [67, 67, 67] })).met);
  t.false(compare(reads({ coatcheck, '@fastify/session': faster })).met);
  t.true(compare(reads({ coatcheck, floor: faster })).met);
});

test('"ahead of all" is not met while a peer has not run', (t) => {
  const result = reads({ coatcheck: [100, 100, 100] });
  t.is(compare({ ...result, series: result.series.slice(0, 2) }).met, undefined);
});

test('the first table has a column for each spread, and says which figure misses its target', (t) => {
  const { store, entrants, trials } = plan(readFlags(['--workloads', 'read', '--stores', 'redis']))[0];
  const results = [149.9, 160, 140].map((ours, index) => ({
    store,
    trial: trials[index],
    series: entrants.map((entrant, place) => ({ entrant, samples: [{ rate: place ? 100 : ours, busy: 1 }] })),
  }));
  const [head, , row] = summary(results).split('\n').slice(2);
  t.is(head, '| Work | Store | 1 session | 10,000 sessions | 100,000 sessions | Target |');
  t.is(row, '| Read | Redis | 1.49× **missed** | 1.60× | 1.40× | 1.5×; 1.25× at 100,000 |');
});

test('the docs get each figure, with CPU times, and no target', (t) => {
  const result = reads({ coatcheck: [60, 60, 60] });
  for (const [place, { samples }] of result.series.entries()) {
    for (const [round, sample] of samples.entries()) {
      Object.assign(sample, { cpu: 10 * (place + 1) + round, storeCpu: place === 0 ? 4 : undefined });
    }
  }
  const heap = [100, 200, 300].map((bytes, index) => ({ creates: index + 1, bytes }));
  const [terminal, docs] = [true, false].map(
    (targets) => summary([result], { targets }) + markdown([result], heap, { targets }),
  );
  t.regex(terminal, /missed/);
  t.notRegex(docs, /missed|target/i);
  for (const text of [terminal, docs]) t.regex(text, /1\.20×[^]*\| 11 \+ 4 \| koa-session: 21; /);
});

test('memory may grow while the store fills, and not afterwards', (t) => {
  const heap = (...sizes) =>
    markdown(
      [],
      sizes.map((bytes, index) => ({ creates: index + 1, bytes })),
    );
  t.regex(heap(10, 100, 100, 105, 100, 100, 100, 100, 100, 100), /: met/);
  t.regex(heap(10, 100, 102, 104, 106, 108, 110, 112, 114, 116), /missed/);
});

test('writing the docs replaces the figures and keeps the prose', async (t) => {
  const directory = mkdtempSync(join(tmpdir(), 'coatcheck-docs-'));
  t.teardown(() => rmSync(directory, { recursive: true }));
  const page = join(directory, 'performance.md');
  writeFileSync(page, 'Before\n\n<!-- bench:start -->\n<!-- bench:end -->\n\nAfter\n');
  await writeDocs(directory, 'Old', '<svg/>');
  await writeDocs(directory, 'New', '<svg/>');
  t.regex(
    readFileSync(page, 'utf8'),
    /^Before\s+<!-- bench:start -->\s+!\[.+\s+New\s+<!-- bench:end -->\s+After\n$/,
  );
  t.is(readFileSync(join(directory, 'images/performance.svg'), 'utf8'), '<svg/>');
});

test('a partial run cannot overwrite the docs, and a wrong flag names the choices', (t) => {
  t.throws(() => readFlags(['--write', '--stores', 'redis']), { message: /replaces every figure/ });
  t.throws(() => readFlags(['--stores', 'disk']), { message: /memory, redis, postgres/ });
});
