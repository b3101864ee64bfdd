// Runs ava, and sums up what it skips. With no arguments it leaves out the slow suites; --all keeps them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { SLOW_SUITES } from './test/slow.js';
import { neededBy, summary } from './test/skips.js';
import { ROOT } from './workspace.js';

const TALLY = /^ *\d+ (tests?|hooks?) (passed|failed|skipped)/;

const given = process.argv.slice(2);
const mayNotSkip = process.env.COATCHECK_NO_SKIP === '1';
const leftOut = mayNotSkip || given.length > 0 ? {} : SLOW_SUITES;
const exclusions = Object.values(leftOut).flatMap((patterns) => patterns.map((pattern) => `!${pattern}`));

const args = [
  ...given.filter((arg) => arg !== '--all'),
  // To ava, exclusions alone select nothing.
  ...(exclusions.length > 0 ? ['**/*.test.js', ...exclusions] : []),
  ...(process.stdout.hasColors?.() ? ['--color'] : []),
];
const ava = spawn(process.execPath, [join(ROOT, 'node_modules/ava/entrypoints/cli.mjs'), ...args], {
  cwd: ROOT,
  stdio: ['inherit', 'pipe', 'inherit'],
});
const closed = once(ava, 'close');
// On either signal ava stops its workers and lists the tests that were still running.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => ava.kill('SIGINT'));

const skips = [];
let summedUp = false;
for await (const line of createInterface(ava.stdout)) {
  const text = stripVTControlCharacters(line);
  const needs = neededBy(text, process.env);
  if (needs) skips.push(needs);
  if (needs?.length > 0) continue;
  if (!summedUp && TALLY.test(text)) {
    summedUp = true;
    process.stdout.write(summary(skips, Object.keys(leftOut)));
  }
  console.log(line);
}

const [status] = await closed;
process.exitCode = status ?? 1;
if (mayNotSkip && skips.length > 0) {
  console.error('COATCHECK_NO_SKIP is set, and tests were skipped.');
  process.exitCode = 1;
}
