import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import test from 'ava';
import { needsOwnProcess, SHARED_TITLE, writeConfig } from '../scripts/test/sharing.js';
import { neededBy, summary } from '../scripts/test/skips.js';
import { ROOT } from '../scripts/workspace.js';

/** A temporary project with these files, and this one's libraries. */
function project(t, files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'coatcheck-tooling-')));
  t.teardown(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'), 'junction');
  return root;
}

const run = (cwd, program, ...args) =>
  new Promise((resolve) => {
    const options = { cwd, env: { ...process.env, FORCE_COLOR: '0' } };
    execFile(process.execPath, [join(ROOT, 'node_modules', program), ...args], options, (error, output) =>
      resolve({ failed: error !== null, output }),
    );
  });

test('the linter finds each kind of circle, and each import against the order of folders', async (t) => {
  const circles = [
    "import type { A } from './a.js';",
    "import { type A } from './a.js';",
    "import './a.js';",
    "import type {} from './a.js';",
    "export type { A } from './a.js';",
    "export type * from './a.js';",
    "export * as a from './a.js';",
    "export type C = import('./a.js').A;",
    "export const load = () => import('./a.js');",
  ];
  const files = {
    'packages/fine/src/a.ts': "import './b.js';",
    'packages/fine/src/b.ts': "// import './a.js';",
    'packages/core/src/commit/fine.ts': "import '../records/fine.js';",
    'packages/core/src/records/fine.ts': '',
    'packages/core/src/records/upward.ts': "import type {} from '../commit/fine.js';",
    'packages/core/src/session/upward.ts': "import '../commit/fine.js';",
    'packages/core/src/web.ts': "import type { Context } from 'koa';",
    'packages/form-token/src/once.ts': "import './extra/new.js';",
    'packages/form-token/src/extra/new.ts': '',
    'packages/form-token/src/content/web.ts': "import type {} from '@coatcheck/koa/internal';",
    'packages/form-token/src/claims/indirect.ts': "import '../content/web.js';",
    'packages/form-token/src/run/upward.ts': "import '../guard/top.js';",
    'packages/form-token/src/guard/top.ts': "import '../once.js';",
    'packages/core/src/lost.ts': "import './missing.js';",
  };
  const expected = [
    'folder-order: packages/core/src/records/upward.ts',
    'folder-order: packages/core/src/session/upward.ts',
    'core-without-koa: packages/core/src/web.ts',
    'folder-without-order: packages/form-token/src/once.ts',
    'claims-without-koa: packages/form-token/src/claims/indirect.ts',
    'folder-order: packages/form-token/src/run/upward.ts',
    'entry-files-last: packages/form-token/src/guard/top.ts',
    'unresolved: packages/core/src/lost.ts',
  ];
  for (const [index, last] of circles.entries()) {
    files[`packages/p${index}/src/a.ts`] = "import type { B } from './b.js';";
    files[`packages/p${index}/src/b.ts`] = last;
    expected.push(`no-circles: packages/p${index}/src/a.ts`);
  }

  const config = `--config=${join(ROOT, '.dependency-cruiser.js')}`;
  const program = 'dependency-cruiser/bin/dependency-cruise.mjs';
  const { failed, output } = await run(project(t, files), program, config, 'packages');
  t.true(failed);
  t.deepEqual([...new Set(output.match(/(?<=error )\S+ \S+/g))].sort(), expected.sort());
});

/** Runs the test files among `files` in one shared process. */
async function runShared(t, files) {
  const root = project(t, {
    'ava.config.js': 'export default { workerThreads: false, timeout: "3m" };',
    ...files,
  });
  const tests = Object.keys(files).filter((path) => path.endsWith('.test.js'));
  const config = writeConfig(
    root,
    tests.map((path) => join(root, path)),
    1,
  );
  const { failed, output } = await run(root, 'ava/entrypoints/cli.mjs', `--config=${config}`);
  const results = output.replace(SHARED_TITLE, '').match(/(?<=^ {2})[✔✘] .*?(?= \(\d|$)/gm);
  return { failed, output, results };
}

test('files that share a process keep their own hooks and helpers, and a failure names its file', async (t) => {
  const file = (last) => `
    import test from 'ava';
    import { log } from './helper.js';
    import { runs } from '../product.js';
    runs.push(process.pid);
    test.before(() => log.push('before'));
    test('order', (t) => t.deepEqual(log, ['before', 'serial']));
    test.serial('serial', (t) => t.is(log.push('serial'), 2));
    ${last}`;
  const { failed, results } = await runShared(t, {
    'product.js': 'export const runs = [];',
    'test/helper.js': 'export const log = [];',
    'test/a.test.js': file("test('wrong', (t) => t.fail('x')); test.after.always(() => runs.push('after'));"),
    'test/b.test.js': file(`
      test('shares', (t) => t.deepEqual(runs, [process.pid, 'after', process.pid]));
      test.after(() => Object.assign(globalThis, { fetch() {} }));`),
  });
  t.true(failed);
  t.deepEqual(results.sort(), [
    '✔ test › a › order',
    '✔ test › a › serial',
    '✔ test › b › order',
    '✔ test › b › serial',
    '✔ test › b › shares',
    '✘ [fail]: no file left the process changed for the next',
    '✘ [fail]: test › a › wrong x',
  ]);
});

for (const [fault, source, message] of [
  ['has no test', '', /No tests found in .*a\.test\.js/],
  ['throws as it loads', "throw new Error('broken');", /broken/],
  ['leaves a rejection', "test('a', (t) => { Promise.reject(new Error('left')); t.pass(); });", /left/],
  ['can never end', "test('a', () => new Promise(() => {}));", /never resolved/],
]) {
  test(`a file in a shared process that ${fault} fails the run`, async (t) => {
    const { failed, output } = await runShared(t, { 'test/a.test.js': `import test from 'ava'; ${source}` });
    t.true(failed);
    t.regex(output, message);
  });
}

test('a file gets its own process if it or a helper listens for warnings or changes the process', (t) => {
  const cases = [
    ["process.on('warning', listen);", true],
    ["process.env.NODE_ENV = 'production';", true],
    ['mock.timers.enable();', true],
    ['// Needs its own process: it counts the open sockets.', true],
    ["import { quiet } from './_quiet.js';", true],
    ["if (process.env.REDIS_URL === undefined) await import('../product.js');", false],
  ];
  const root = project(t, {
    'product.js': "process.emitWarning('x');",
    'test/_quiet.js': "import { collectWarnings } from './warnings.js';",
    ...Object.fromEntries(cases.map(([source], index) => [`test/${index}.test.js`, source])),
  });
  for (const [index, [source, expected]] of cases.entries()) {
    t.is(needsOwnProcess(join(root, `test/${index}.test.js`), root), expected, source);
  }
});

test('skipped tests are reported once for each thing that is missing, and for nothing that is there', (t) => {
  const skips = [
    '  - [skip] a (needs POSTGRES_URL)',
    '  - [skip] b (needs care) (needs REDIS_URL and POSTGRES_URL)',
    '  - [skip] c (needs MYSQL_URL and POSTGRES_URL)',
    '  - [skip] d (needs memcached installed)',
    '  - [skip] with no reason',
  ].map((line) => neededBy(line, { REDIS_URL: 'redis://127.0.0.1' }));

  t.deepEqual(summary(skips, ['browsers']).trim().split(/\n */), [
    'Skipped: the tests that need MYSQL_URL',
    'Skipped: the tests that need POSTGRES_URL',
    'Skipped: the tests that need memcached installed',
    '1 skipped with no reason given',
    'Left to `npm run test:all`: browsers',
  ]);
  t.is(neededBy('  ✔ a test (needs nothing)', {}), undefined);
});
