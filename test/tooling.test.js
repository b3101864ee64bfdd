import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import noImportCircles from '../scripts/no-import-circles.js';
import { neededBy, summary } from '../scripts/test/skips.js';

/** What the rule says of a.ts, which imports b.ts, which imports c.ts, which holds `last`. */
function circlesWith(t, last) {
  const cwd = mkdtempSync(join(tmpdir(), 'coatcheck-circles-'));
  t.teardown(() => rmSync(cwd, { recursive: true }));
  const files = { a: "\nimport type { B } from './b.js';", b: "import type { C } from './c.js';", c: last };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, `${name}.ts`), text);
  const config = {
    files: ['*.ts'],
    languageOptions: { parser: ts.parser },
    plugins: { own: { rules: { noImportCircles } } },
    rules: { 'own/noImportCircles': 'error' },
  };
  const messages = new Linter({ cwd }).verify(files.a, config, join(cwd, 'a.ts'));
  return messages.map(({ line, message }) => `${line}: ${message}`);
}

for (const last of [
  "import type { A } from './a.js';",
  "import { type A } from './a.js';",
  "import './a.js';",
  "import type {} from './a.js';",
  "export type { A } from './a.js';",
  "export type * from './a.js';",
  "export * as a from './a.js';",
  "export type C = import('./a.js').A;",
  "export const load = () => import('./a.js');",
]) {
  test(`the linter finds a circle closed by: ${last}`, (t) => {
    t.deepEqual(circlesWith(t, last), ['2: This import leads back here: b.ts → c.ts → a.ts']);
  });
}

test("the linter blames no file for a comment, a missing file or other files' circle", (t) => {
  t.deepEqual(circlesWith(t, "// import './a.js';\nimport './b.js';\nimport './missing.js';"), []);
});

test('skipped tests are counted under each thing that is missing, and under nothing that is there', (t) => {
  const skips = [
    '  - [skip] a (needs POSTGRES_URL)',
    '  - [skip] b (needs care) (needs REDIS_URL and POSTGRES_URL)',
    '  - [skip] c (needs MYSQL_URL and POSTGRES_URL)',
    '  - [skip] d (needs memcached installed)',
  ].map((line) => neededBy(line, { REDIS_URL: 'redis://127.0.0.1' }));

  t.deepEqual(summary(skips, ['browsers']).trim().split(/\n */), [
    'Skipped, needing MYSQL_URL: 1',
    'Skipped, needing POSTGRES_URL: 3',
    'Skipped, needing memcached installed: 1',
    'Left to `npm run test:all`: browsers',
  ]);
  t.deepEqual(neededBy('  - [skip] with no reason', {}), []);
  t.is(neededBy('  ✔ a test (needs nothing)', {}), undefined);
});
