import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createSessions, fileStore } from '@coatcheck/core';
import test from 'ava';
import { KEYS } from '../../../test/support/http.js';

const BIN = fileURLToPath(new URL('../bin/coatcheck.js', import.meta.url));
const CORE = import.meta.resolve('@coatcheck/core');

const coatcheck = (...args) =>
  new Promise((resolve) => {
    execFile(
      process.execPath,
      [...process.execArgv, BIN, ...args],
      { timeout: 120_000 },
      (error, stdout, stderr) => resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });

/** An app on a file store. Its module logs, and leaves a timer running, as a database client would. */
async function setUp(t) {
  const folder = await mkdtemp(join(tmpdir(), 'coatcheck-cli #'));
  t.teardown(() => rm(folder, { recursive: true }));
  const directory = join(folder, 'sessions');
  const make = `core.createSessions({ store: core.fileStore(${JSON.stringify({ directory })}) })`;
  const write = async (name, source) => {
    await writeFile(join(folder, name), source);
    return join(folder, name);
  };
  const esm = (name, source) => write(name, `import * as core from '${CORE}';\n${source}`);
  const module = await esm(
    'sessions.mjs',
    `console.log('connected'); setInterval(() => {}, 1000); export const sessions = ${make};`,
  );
  const manager = (options) =>
    createSessions({ store: fileStore({ directory }), keys: KEYS, sweepInterval: false, ...options });
  const sessions = manager();
  const logIn = async (userId, data, by = sessions) => {
    const session = by.create(data);
    await session.login(userId);
    await by.save(session);
    return session;
  };
  return { sessions, manager, logIn, make, write, esm, run: (...args) => coatcheck(...args, '-m', module) };
}

test.serial("list shows a user's handles, and neither ids nor data", async (t) => {
  const { logIn, run } = await setUp(t);
  const own = [await logIn(7, { note: 'private' }), await logIn(7)];
  const other = await logIn(8);
  const [text, json] = await Promise.all([run('list', '--user', '7'), run('list', '--user', '7', '--json')]);
  t.is(text.status, 0);
  t.deepEqual(
    text.stdout.split('\n').map((line) => line.split(' ')[0]),
    ['HANDLE', ...own.map(({ handle }) => handle), ''],
  );
  t.like(
    JSON.parse(json.stdout),
    own.map(({ handle }) => ({ handle, userId: 7 })),
  );
  t.is(json.stderr, 'connected\n');
  for (const secret of [own[0].id, own[1].id, other.handle, 'private']) {
    t.false((text.stdout + json.stdout).includes(secret));
  }
});

test.serial("revoke ends a user's sessions, or one whose handle starts with a dash", async (t) => {
  const { sessions, logIn, run } = await setUp(t);
  await logIn('admin');
  await logIn('admin');
  const spared = await logIn('shopper');
  t.like(await run('revoke', '--user', 'admin'), { status: 0, stdout: 'Ended 2 sessions.\n' });
  t.deepEqual(await sessions.listForUser('admin'), []);

  let dashed;
  do dashed = await logIn('guest');
  while (dashed.handle[0] !== '-');
  t.deepEqual(JSON.parse((await run('revoke', dashed.handle, '--json')).stdout), { revoked: 1 });
  t.is(await sessions.open(dashed.id), undefined);
  t.truthy(await sessions.open(spared.id));
  t.is((await run('revoke', dashed.handle)).status, 3);
});

test.serial('inspect prints every type, in full, and no control code', async (t) => {
  const { logIn, run } = await setUp(t);
  const hostile = '\u001b]0;title\u0007\u009b2J\u202e\r\nUser     admin';
  const long = 'x'.repeat(300_000);
  const { handle, id } = await logIn(hostile, {
    [hostile]: hostile,
    cart: new Map([[1n, new Set(['hat'])]]),
    bytes: Buffer.from('hi'),
    when: new Date(0),
    ratio: NaN,
    long,
  });
  const [text, json] = await Promise.all([run('inspect', handle), run('inspect', handle, '--json')]);
  t.deepEqual(JSON.parse(json.stdout).data, {
    [hostile]: hostile,
    cart: [['1', ['hat']]],
    bytes: 'aGk=',
    when: '1970-01-01T00:00:00.000Z',
    ratio: 'NaN',
    long,
  });
  t.true(text.stdout.includes("Map(1) { 1n => Set(1) { 'hat' } }"));
  t.is(text.stdout.match(/^User/gm).length, 1);
  t.notRegex(text.stdout + json.stdout, /[^ -~\n]/);
  t.false((text.stdout + json.stdout).includes(id));
});

test.serial('clear-expired deletes what has expired, and nothing else', async (t) => {
  const { sessions, manager, logIn, run } = await setUp(t);
  await logIn('admin', {}, manager({ maxAge: 1000, clock: () => Date.now() - 60_000 }));
  const live = await logIn('admin');
  t.deepEqual(JSON.parse((await run('clear-expired', '--json')).stdout), { cleared: 1 });
  t.is(await sessions.clearExpired(), 0);
  t.truthy(await sessions.open(live.id));
});

test.serial('the manager may be a default export, or come from CommonJS', async (t) => {
  const { logIn, make, write, esm } = await setUp(t);
  const { handle } = await logIn('admin');
  const promised = `import('${CORE}').then((core) => ${make})`;
  for (const module of [
    await esm('default.mjs', `export default ${make};`),
    await write('whole.cjs', `module.exports = ${promised};`),
    await write('named.cjs', `Object.assign(exports, { sessions: ${promised} });`),
  ]) {
    t.true((await coatcheck('list', '--user=admin', '--module', module)).stdout.includes(handle), module);
  }
});

test.serial('wrong usage exits with 2, ends nothing and repeats no argument', async (t) => {
  const { sessions, logIn, run } = await setUp(t);
  const { id, handle } = await logIn('admin');
  for (const args of [
    [id],
    ['inspect', id],
    ['list', `--${id}`],
    ['revoke', '--user', ''],
    ['revoke', '--user', 'admin', handle],
    ['revoke', '--user', 'shopper', '--user', 'admin'],
  ]) {
    const { status, stdout, stderr } = await run(...args);
    t.deepEqual([status, stdout], [2, '']);
    t.regex(stderr, /^coatcheck: .* --help/);
    t.false(stderr.includes(id));
  }
  t.truthy(await sessions.open(id));
  t.regex((await coatcheck('clear-expired')).stderr, /--module/);
  const help = await coatcheck('--help');
  t.is(help.status, 0);
  t.regex(help.stdout, /clear-expired[^]*Exit codes/);
});

test.serial('a module or a store that cannot serve has its own exit code and message', async (t) => {
  const { write, esm } = await setUp(t);
  const on = (name, store) => esm(name, `export default core.createSessions({ store: ${store} });`);
  const down = `{ ...core.memoryStore(), read: async () => { throw new Error('ECONNREFUSED'); } }`;
  for (const [module, status, code, message, ...more] of [
    ['absent.js', 1, 'MODULE_UNUSABLE', /no file/],
    [await write('empty.mjs', ''), 1, 'MODULE_UNUSABLE', /createSessions/],
    [await write('throws.mjs', 'throw new Error("no URL")'), 1, 'MODULE_UNUSABLE', /no URL/],
    [await write('hangs.mjs', 'await new Promise(() => {})'), 1, 'MODULE_UNUSABLE', /50 ms/, '--timeout=50'],
    [await on('cookie.mjs', 'core.cookieStore()'), 1, 'NOT_SUPPORTED', /server-side/],
    [await on('down.mjs', down), 4, 'STORE_UNAVAILABLE', /ECONNREFUSED/],
  ]) {
    const result = await coatcheck('revoke', '--user', 'admin', '--json', '-m', module, ...more);
    const { error } = JSON.parse(result.stdout);
    t.deepEqual([result.status, error.code], [status, code]);
    t.regex(error.message, message);
  }
  const inMemory = await on('memory.mjs', 'core.memoryStore()');
  t.regex((await coatcheck('list', '--user', 'admin', '-m', inMemory)).stderr, /in memory/);
});
