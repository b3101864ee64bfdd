// Runs test files one after another in one of ava's processes. Each file gets a runner of ava's own, so its hooks and
// its serial and concurrent tests behave as they do when it runs alone.
//
// ava exports neither its runner nor its channel to the reporter. test/tooling.test.js fails if an update moves them.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import { loadTypeScriptFor } from './typescript.js';

const avaLibrary = pathToFileURL(join(createRequire(import.meta.url).resolve('ava'), '../../lib/'));
const { default: Runner } = await import(new URL('runner.js', avaLibrary));
const { default: channel } = await import(new URL('worker/channel.cjs', avaLibrary));

// Each file has its own copy of the helpers, and some of those listen for the process's exit.
process.setMaxListeners(0);

const root = process.cwd();
register('./fresh-imports.js', import.meta.url, { data: pathToFileURL(`${root}/`).href });

/** As ava names a file: `packages/koa/test/login.test.js` is `packages › koa › test › login`. */
const titleOf = (file) =>
  relative(root, file)
    .replace(/\.test\.js$/, '')
    .split(/[\\/]/)
    .join(' › ');

/** `false` if another process has taken that file. */
function take(directory, index) {
  try {
    writeFileSync(join(directory, `${index}.taken`), '', { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

async function runFile(file, index) {
  await loadTypeScriptFor(pathToFileURL(file).href);
  const url = `${pathToFileURL(file)}?test=${index}`;
  const runner = new Runner({ file, projectDir: root });
  let declared = 0;
  runner.on('stateChange', (event) => {
    if (event.type === 'declared-test') declared++;
    channel.send(event.title ? { ...event, title: `${titleOf(file)} › ${event.title}` } : event);
  });
  const finished = new Promise((resolve, reject) => {
    runner.on('finish', resolve);
    runner.on('error', reject);
  });
  globalThis[Symbol.for('coatcheck.currentTest')] = runner.chain;
  await import(url);
  if (runner.nextTaskIndex > 0) await finished;
  if (declared === 0) throw new Error(`No tests found in ${file}.`);
}

/** What a test might replace, and forget to put back. */
const processState = () => ({
  env: { ...process.env },
  cwd: process.cwd(),
  functions: [
    Date,
    Date.now,
    fetch,
    setTimeout,
    setImmediate,
    process.emitWarning,
    console.warn,
    console.error,
  ],
});

export async function runQueue(directory) {
  const files = JSON.parse(readFileSync(join(directory, 'queue.json'), 'utf8'));
  const changes = [];
  // An open channel would keep the event loop busy, and ava finds a test that can never end by the loop going idle.
  channel.unref();
  for (const [index, file] of files.entries()) {
    if (!take(directory, index)) continue;
    const before = processState();
    await runFile(file, index);
    if (!isDeepStrictEqual(processState(), before)) changes.push(relative(root, file));
  }
  channel.ref();
  test('no file left the process changed for the next', (t) => t.deepEqual(changes, []));
}
