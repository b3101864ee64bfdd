import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../test/support/servers.js';
import { blocksOf } from '../docs/pages.js';
import { ROOT } from '../workspace.js';
import { env, withRequire } from './support.js';

export const [{ value: snippet }] = blocksOf(join(ROOT, 'README.md'), 'js');

export const STYLES = {
  import: ['app.mjs', snippet],
  require: ['app.cjs', withRequire(snippet)],
};

async function doubleSubmit(request) {
  const cookies = new Map();
  async function visit(init) {
    const response = await request({ ...init, headers: { cookie: [...cookies.values()].join('; ') } });
    for (const line of response.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0]);
    return response;
  }
  const tokenOf = (html) => /name="_token" value="([^"]+)"/.exec(html)[1];
  const view = async () => (await visit()).text();
  const post = (_token) => visit({ method: 'POST', body: new URLSearchParams({ _token }) });

  const token = tokenOf(await view());
  const answers = await Promise.all([post(token), post(token)]);
  assert.deepEqual(
    answers.map(({ status }) => status),
    [303, 303],
  );
  assert.equal(answers.filter(({ headers }) => headers.has('idempotent-replayed')).length, 1);
  assert.equal((await post('forged')).status, 403);
  const receipt = await view();
  assert.match(receipt, /Charges: 1\. Your receipt: 1\./);

  await post(tokenOf(receipt));
  assert.match(await view(), /Charges: 2\./);
}

/** Runs a file that holds the README's app, and pays twice with one form. */
export async function runApp(node, file) {
  const port = await freePort();
  const child = spawn(node, [file], {
    cwd: dirname(file),
    env: { ...env, PORT: port },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const closed = once(child, 'close');
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const request = (init) =>
    fetch(`http://127.0.0.1:${port}/`, { redirect: 'manual', signal: AbortSignal.timeout(30_000), ...init });

  try {
    const giveUpAt = Date.now() + 60_000;
    while (!(await request().catch(() => false))) {
      assert(child.exitCode === null && Date.now() < giveUpAt, `The app did not start:\n${log}`);
      await sleep(50);
    }
    await doubleSubmit(request);
  } finally {
    child.kill();
    await closed;
  }
}

export function runSnippet(directory, node, style) {
  const [name, source] = STYLES[style];
  const file = join(directory, `${randomUUID()}-${name}`);
  writeFileSync(file, source);
  return runApp(node, file);
}
