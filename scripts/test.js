// Runs ava, and sums up what it skips. With no arguments it leaves out the slow suites; --all keeps them. Either way
// most files share a process. Any other arguments go to ava as they are, and each file then has its own process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { globSync } from 'tinyglobby';
import config from '../ava.config.js';
import { SHARED_TITLE, writeConfig } from './test/sharing.js';
import { neededBy, summary } from './test/skips.js';
import { SLOW_SUITES } from './test/slow.js';
import { ROOT } from './workspace.js';

/** ava's count of skips, which the summary replaces, and its notice of the configuration that this script writes. */
const HIDDEN_LINE = /^ *(\d+ tests? skipped$|\S Using configuration from )/;
const STARTS_PROGRAMS = /node:child_process|\/(servers|cluster|redis|memcached)\.js'/;

const given = process.argv.slice(2);
const mayNotSkip = process.env.COATCHECK_NO_SKIP === '1';
const leftOut = mayNotSkip || given.length > 0 ? {} : SLOW_SUITES;

const find = (patterns) => globSync(patterns, { cwd: ROOT, ignore: ['**/node_modules', '**/_*.js'] });

/** Long files come first, so that no process is still busy with one when the others have finished. */
function listFiles() {
  const slow = find(Object.values(SLOW_SUITES).flat());
  const rank = (file) => {
    if (slow.includes(file)) return 0;
    if (STARTS_PROGRAMS.test(readFileSync(join(ROOT, file), 'utf8'))) return 1;
    // These load TypeScript, which slows every later import in their process.
    return /^(examples|bench)/.test(file) ? 3 : 2;
  };
  return find(config.files)
    .filter((file) => leftOut !== SLOW_SUITES || !slow.includes(file))
    .map((file) => ({ file, rank: rank(file) }))
    .sort((a, b) => a.rank - b.rank || a.file.localeCompare(b.file))
    .map(({ file }) => join(ROOT, file));
}

const args = given.filter((arg) => arg !== '--all');
if (args.length === 0) {
  const path = writeConfig(ROOT, listFiles(), config.concurrency);
  process.on('exit', () => rmSync(dirname(path), { recursive: true }));
  args.push(`--config=${path}`);
}
if (process.stdout.hasColors?.()) args.push('--color');

const ava = spawn(process.execPath, [join(ROOT, 'node_modules/ava/entrypoints/cli.mjs'), ...args], {
  cwd: ROOT,
  stdio: ['inherit', 'pipe', 'inherit'],
});
const closed = once(ava, 'close');
// On either signal ava stops its workers and lists the tests that were still running.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => ava.kill('SIGINT'));

const skips = [];
for await (const line of createInterface(ava.stdout)) {
  const text = stripVTControlCharacters(line);
  const needs = neededBy(text, process.env);
  if (needs) skips.push(needs);
  if (needs?.length > 0 || HIDDEN_LINE.test(text)) continue;
  console.log(line.replace(SHARED_TITLE, ''));
}
process.stdout.write(summary(skips, Object.keys(leftOut)));

const [status] = await closed;
process.exitCode = status ?? 1;
if (mayNotSkip && skips.length > 0) {
  console.error('COATCHECK_NO_SKIP is set, and tests were skipped.');
  process.exitCode = 1;
}
