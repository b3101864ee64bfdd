import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import test from 'ava';
import { times, tokenIn, Visitor } from '../../../test/support/http.js';

test('a crash in mid-order ends in one order and one charge', async (t) => {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'coatcheck-orders-'));
  const main = path.join(import.meta.dirname, '../src/main.ts');
  const child = spawn(process.execPath, ['--import=tsx', '--conditions=coatcheck-source', main], {
    env: { ...process.env, PORT: '0', DATA_DIR: directory },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  // Its workers share the pipe, so this waits for them too.
  const closed = once(child, 'close');
  t.teardown(async () => {
    child.kill();
    await closed;
    fs.rmSync(directory, { recursive: true });
  });
  const [printed] = await Promise.race([once(child.stdout, 'data'), closed]);
  const visitor = new Visitor(/http:\S+/.exec(printed)[0]);
  const form = { _token: tokenIn((await visitor.get('/')).text), crash: 'yes' };

  const killed = once(child.stdout, 'data');
  await t.throwsAsync(visitor.post('/orders', form), { message: 'fetch failed' });
  t.regex(String(await killed), /was killed/);
  t.regex((await visitor.get('/')).text, /Orders: 0\. Charges: 1\./);

  const retries = await times(3, async () => (await visitor.post('/orders', form)).status);
  t.deepEqual(retries, [303, 303, 303]);
  const { text } = await visitor.get('/');
  t.regex(text, /Order 1 is placed/);
  t.regex(text, /Orders: 1\. Charges: 1\. Calls to the provider: 2\./);
});
