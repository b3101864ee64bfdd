// `pnpm soak`: mixed traffic on three app processes while things fail. See docs/soak.md.
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { check } from './soak/check.js';
import { shortfalls } from './soak/coverage.js';
import type { History } from './soak/history.js';
import { type Options, parseOptions, USAGE } from './soak/options.js';
import { failures, report, VIOLATIONS } from './soak/report.js';
import { soak } from './soak/run.js';
import { SABOTAGES } from './soak/sabotage.js';

async function keep(history: History): Promise<string> {
  const file = path.join(await fs.mkdtemp(path.join(os.tmpdir(), 'coatcheck-history-')), 'history.json');
  await fs.writeFile(file, JSON.stringify(history));
  return file;
}

/** Prints the verdict on one run, and says whether it passed. */
async function judge(history: History, { sabotage, requests }: Options): Promise<boolean> {
  const findings = check(history);
  console.log(`${report(history, findings)}\n`);
  if (sabotage !== undefined) {
    const { causes } = SABOTAGES[sabotage];
    const { size } = findings[causes];
    console.log(`${size > 0 ? 'Caught' : 'FAILED to catch'} the sabotage. ${VIOLATIONS[causes]}: ${size}.\n`);
    return size > 0;
  }
  const problems = [...failures(history, findings), ...shortfalls(history, findings, requests)];
  for (const problem of problems) console.log(`FAILED: ${problem}.`);
  console.log(problems.length === 0 ? 'Passed.\n' : `The history is in ${await keep(history)}\n`);
  return problems.length === 0;
}

async function main(interrupt: AbortSignal): Promise<boolean> {
  const options = parseOptions(process.argv.slice(2));
  if (options === undefined) {
    console.log(USAGE);
    return true;
  }
  let passed = true;
  for (const store of options.stores) {
    console.log(`Soaking ${store} with seed ${options.seed} for at least ${options.requests} requests`);
    const start = performance.now();
    const history = await soak(store, options, interrupt);
    console.log(`Finished in ${Math.round((performance.now() - start) / 1000)} s\n`);
    if (!(await judge(history, options))) passed = false;
  }
  return passed;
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
