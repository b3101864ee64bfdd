// `pnpm bench`. The method is in docs/internals/performance.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, ROOT } from './harness/compile.js';
import { type Flags, HELP, readFlags } from './harness/flags.js';
import { describeMachine, describePinning, hasWrk, moveTo } from './harness/machine.js';
import { type Result, runHeat, watchHeap } from './harness/measure.js';
import { PEERS, plan } from './harness/plan.js';
import { chart } from './report/chart.js';
import { writeDocs } from './report/docs.js';
import { summary } from './report/summary.js';
import { markdown, type Shown } from './report/tables.js';

function describeRun({ rounds, workloads }: Flags): string {
  const versions = ['koa', ...PEERS, 'koa-csrf', 'redis'].map((name) => {
    const manifest = readFileSync(join(ROOT, 'bench/node_modules', name, 'package.json'), 'utf8');
    return `${name} ${JSON.parse(manifest).version}`;
  });
  return `Workloads: ${workloads.join(', ')}. Rounds: ${rounds}. ${describeMachine()} ${describePinning()} Packages: ${versions.join(', ')}.`;
}

async function bench(flags: Flags): Promise<void> {
  const heats = plan(flags);
  const watchesHeap =
    flags.workloads.includes('heap') &&
    flags.stores.includes('memory') &&
    flags.contestants.includes('coatcheck');
  if (heats.length === 0 && !watchesHeap)
    throw new Error('These flags leave nothing to measure. See --help.');
  if (!hasWrk())
    throw new Error('The load comes from wrk. Install it: apt install wrk, or brew install wrk.');

  await compile();
  moveTo('load');
  const results: Result[] = [];
  for (const heat of heats) results.push(...(await runHeat(heat, flags)));
  const heap = watchesHeap ? await watchHeap(flags.many / 2) : [];
  console.error(`Every response was right. The run took ${Math.round(process.uptime())} s.\n`);
  if (flags.smoke) return;

  const figures = (shown: Shown): string => `${markdown(results, heap, shown)}\n\n${describeRun(flags)}`;
  console.log(`${summary(results)}\n\n${figures({ targets: true })}`.trim());
  if (!flags.write) return;
  const shown = { targets: false };
  await writeDocs(join(ROOT, 'docs/internals'), figures(shown), chart(results), summary(results, shown));
}

// An exit, unlike a signal, stops the private databases and removes their files.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

try {
  const flags = readFlags(process.argv.slice(2));
  if (flags.help) console.log(HELP);
  else await bench(flags);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
