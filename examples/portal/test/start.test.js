import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import { signedIn } from './helpers/portal.js';

const MAIN = ['--import=tsx', '--conditions=coatcheck-source', join(import.meta.dirname, '../src/main.ts')];

async function start(t, DATA_DIR) {
  const child = spawn(process.execPath, MAIN, {
    env: { ...process.env, DATA_DIR, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const stop = () => (child.kill(), closed);
  t.teardown(stop);
  const [line] = await Promise.race([once(child.stdout, 'data'), closed]);
  return { url: /http:\/\/127\.0\.0\.1:\d+/.exec(line)[0], stop };
}

test('the portal prints its URL, and keeps sessions and acceptances across a restart', async (t) => {
  const data = await mkdtemp(join(tmpdir(), 'coatcheck-portal-'));
  t.teardown(() => rm(data, { recursive: true }));
  const first = await start(t, data);
  const visitor = await signedIn(first.url, 'north-member');
  await first.stop();
  t.regex((await visitor.copy((await start(t, data)).url).get('/records')).text, /Laptop on loan/);
});
