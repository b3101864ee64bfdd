// `pnpm soak`: mixed traffic on three app processes while things fail.
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { compile, ROOT } from './harness/compile.js';
import { describeMachine } from './harness/machine.js';
import { fillPage } from './report/docs.js';
import { STORE_NAMES, table } from './report/tables.js';
import { check } from './soak/check/check.js';
import { coverageGaps } from './soak/check/coverage.js';
import { VIOLATIONS } from './soak/check/findings.js';
import type { History } from './soak/history.js';
import { type Options, parseOptions, USAGE } from './soak/options.js';
import { breakdown, failures, results, type Result } from './soak/report.js';
import { soak } from './soak/run.js';
import { type SabotageName, SABOTAGES } from './soak/sabotage.js';

const PAGE = path.join(ROOT, 'docs/internals/soak.md');

async function saveHistory(history: History): Promise<string> {
  const file = path.join(await fs.mkdtemp(path.join(os.tmpdir(), 'coatcheck-history-')), 'history.json');
  await fs.writeFile(file, JSON.stringify(history));
  return file;
}

/** The stores run at once, so that one has the machine while the other is down. */
async function soakAll(options: Options, interrupt: AbortSignal): Promise<Result[]> {
  const { stores, seed, requests } = options;
  for (const store of stores)
    console.log(`Soaking ${store} with seed ${seed} for at least ${requests[store]} requests`);
  const runs = stores.map((store) => soak(store, options, interrupt));
  // Checking blocks this process for seconds. If the other run were still going, its requests would count as hung.
  await Promise.allSettled(runs);
  const histories = await Promise.all(runs);
  return histories.map((history, i) => ({ store: stores[i]!, history, findings: check(history) }));
}

async function runSoak(options: Options, interrupt: AbortSignal): Promise<boolean> {
  const checked = await soakAll(options, interrupt);
  let passed = true;
  for (const result of checked) {
    const { store, history, findings } = result;
    console.log(`\n${STORE_NAMES[store]}\n${breakdown(result)}`);
    const problems = [
      ...failures(history, findings),
      ...coverageGaps(history, findings, options.requests[store], options.faults),
    ];
    for (const problem of problems) console.log(`FAILED: ${problem}.`);
    if (problems.length > 0) console.log(`The history is in ${await saveHistory(history)}`);
    passed &&= problems.length === 0;
  }
  const total = checked.reduce((sum, { history }) => sum + history.exchanges.length, 0).toLocaleString('en');
  const run = `${total} requests in ${Math.round(process.uptime())} s, with seed ${options.seed}`;
  const text = `${results(checked)}\n\n${passed ? 'Passed' : '**Failed**'}: ${run}. ${describeMachine()}`;
  console.log(`\n${text}`);
  if (options.write) await fillPage(PAGE, { results: text });
  return passed;
}

async function runSabotages(options: Options, interrupt: AbortSignal): Promise<boolean> {
  const rows: string[][] = [];
  let caught = true;
  for (const sabotage of options.sabotage ? [options.sabotage] : (Object.keys(SABOTAGES) as SabotageName[])) {
    const { store, causes, does } = SABOTAGES[sabotage];
    const stores = options.sabotage ? options.stores : [store];
    const [result] = await soakAll({ ...options, sabotage, stores }, interrupt);
    const { size } = result!.findings[causes];
    const count = `${VIOLATIONS[causes]}: ${size.toLocaleString('en')}`;
    console.log(`${size > 0 ? 'Caught' : 'FAILED to catch'} ${sabotage}. ${count}.\n`);
    rows.push([`\`${sabotage}\``, STORE_NAMES[result!.store], does, count]);
    caught &&= size > 0;
  }
  if (options.write)
    await fillPage(PAGE, { sabotages: table(['Name', 'Store', 'What it does', 'Count'], rows) });
  return caught;
}

async function main(interrupt: AbortSignal): Promise<boolean> {
  const options = parseOptions(process.argv.slice(2));
  if (options === undefined) {
    console.log(USAGE);
    return true;
  }
  await compile();
  return (options.sabotage || options.sabotages ? runSabotages : runSoak)(options, interrupt);
}

const interrupt = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => interrupt.abort(new Error(`Stopped by ${signal}.`)));
}
try {
  process.exitCode = (await main(interrupt.signal)) ? 0 : 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = interrupt.signal.aborted ? 130 : 2;
}
