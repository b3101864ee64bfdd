import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import test from 'ava';
import { installed } from '../../test/support/servers.js';
import { testIf } from '../../test/support/stores.js';
import { parseOptions } from '../src/soak/options.ts';

const SCRIPT = fileURLToPath(new URL('../src/soak.ts', import.meta.url));

test('a wrong flag is an error that says what the flag takes', (t) => {
  t.throws(() => parseOptions(['--requests', '10']), {
    message: /--requests takes a whole number from 4000/,
  });
  t.throws(() => parseOptions(['--seed', '']), { message: /--seed takes a whole number/ });
  t.throws(() => parseOptions(['--', '--store', 'constructor']), { message: /one of: redis, postgres/ });
  t.throws(() => parseOptions(['--sabotage', 'all']), { message: /one of: create-always-wins/ });
  t.throws(() => parseOptions(['--fault', 'flood']), { message: /one of: kill app/ });
});

function childrenOf(parent) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
  return rows
    .map((row) => row.trim().split(/\s+/).map(Number))
    .flatMap(([pid, ppid]) => (ppid === parent ? [pid] : []));
}

testIf(
  test,
  installed.redis,
  'a redis server to start',
)('an interrupt in mid-fault leaves no process and no file', async (t) => {
  const directory = await fs.mkdtemp(path.join(os.tmpdir(), 'coatcheck-interrupt-'));
  t.teardown(() => fs.rm(directory, { recursive: true, force: true }));
  const args = [
    '--import=tsx',
    '--conditions=coatcheck-source',
    SCRIPT,
    '--store=redis',
    '--requests=4000',
    '--fault=stall store',
  ];
  const soak = spawn(process.execPath, args, { env: { ...process.env, TMPDIR: directory } });
  t.teardown(() => soak.kill());
  const exited = once(soak, 'exit');
  const ownFiles = async () => (await fs.readdir(directory)).filter((name) => name.startsWith('coatcheck-'));

  let progress = '';
  const stalled = new Promise((resolve) => {
    soak.stderr.on('data', (text) => (progress += text).includes(': stall store\n') && resolve());
  });
  await Promise.race([stalled, exited]);
  const children = childrenOf(soak.pid);
  t.true(children.length >= 8, progress);
  t.is((await ownFiles()).length, 6);
  soak.kill('SIGINT');

  t.deepEqual(await exited, [130, null]);
  t.deepEqual(await ownFiles(), []);
  const isOurs = (pid) => {
    try {
      return /redis-server|soak\/app\/main\.js/.test(execFileSync('ps', ['-p', String(pid), '-o', 'args=']));
    } catch {
      return false;
    }
  };
  t.deepEqual(children.filter(isOurs), []);
});
