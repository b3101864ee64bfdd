import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import test from 'ava';
import { Visitor } from '../../../test/support/http.js';
import { freePort } from '../../../test/support/servers.js';
import { add, formOn, itemsIn } from './_shop.js';

async function start(t, env) {
  const main = path.join(import.meta.dirname, '../src/main.ts');
  const child = spawn(process.execPath, ['--import=tsx', '--conditions=coatcheck-source', main], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const kill = () => (child.kill('SIGKILL'), exited);
  t.teardown(kill);
  const [printed] = await Promise.race([once(child.stdout, 'data'), exited]);
  return { printed: String(printed), kill };
}

test('the shop prints its URL, and keeps sessions and finished payments across a restart', async (t) => {
  const env = { PORT: await freePort(), DATA_DIR: fs.mkdtempSync(path.join(os.tmpdir(), 'coatcheck-shop-')) };
  t.teardown(() => fs.rmSync(env.DATA_DIR, { recursive: true }));
  const visitor = new Visitor(`http://127.0.0.1:${env.PORT}`);
  const { printed, kill } = await start(t, env);
  t.true(printed.includes(visitor.url));
  await add(visitor, 'hat');
  const pay = await formOn(visitor, '/cart', '/checkout');
  await pay();
  await add(visitor, 'hat');

  await kill();
  await start(t, env);
  const { headers } = await pay();
  t.deepEqual([headers.get('location'), headers.get('idempotent-replayed')], ['/orders/1', 'true']);
  t.is(await itemsIn(visitor), 1);
});
