// `npm run check:docs` passes on the manual itself, so these tests show that each of its checks can fail.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import { checkHoverText, publicNames } from '../scripts/docs/api.js';
import { checkCodes } from '../scripts/docs/codes.js';
import { checkRecipeCode } from '../scripts/docs/recipes.js';
import { checkReference } from '../scripts/docs/reference.js';
import { checkSamples, examplesOf, samplesOf } from '../scripts/docs/samples.js';

function fileWith(t, name, text) {
  const directory = mkdtempSync(join(tmpdir(), 'coatcheck-docs-'));
  t.teardown(() => rmSync(directory, { recursive: true }));
  writeFileSync(join(directory, name), text);
  return join(directory, name);
}

const messagesOf = (problems) => problems.map(({ message }) => message);

const LIBRARY = `
export interface BrewOptions {
  /** How hot. */
  heat?: number;
  sugar?: boolean;
}
/** A full cup. */
export interface Cup {
  /** In millilitres. */
  size: number;
}
/** Makes tea. */
export function brew(): void {}
/**
 * Pours it.
 * @example
 * \`\`\`ts
 * const size: number = 'large';
 * \`\`\`
 */
export function pour(): void {}
`;
const library = (t) => publicNames([{ entry: 'tea', file: fileWith(t, 'tea.ts', LIBRARY) }]);

test('a name or a member without hover text fails, as does a function without an example', (t) => {
  t.deepEqual(messagesOf(checkHoverText(library(t))).sort(), [
    'BrewOptions has no hover text',
    'BrewOptions.sugar has no hover text',
    'brew() has no @example',
  ]);
});

test("a name needs a heading in the reference, and an option needs one below its type's", (t) => {
  const page = [
    '## `brew()`',
    '### `BrewOptions`',
    '#### `heat`',
    'Or `sugar`.',
    '## `Cup`',
    '### `sugar`',
    '`pour()`',
  ];
  t.deepEqual(messagesOf(checkReference(library(t), [fileWith(t, 'tea.md', page.join('\n\n'))])).sort(), [
    'BrewOptions.sugar has no heading under `BrewOptions` in the reference',
    'Cup.size is not mentioned under `Cup` in the reference',
    'pour has no heading in the reference',
  ]);
});

test('a type error in an example or a sample fails, as does a declare line', (t) => {
  const page = fileWith(
    t,
    'page.md',
    '```ts\ndeclare const tea: string;\nctx.sessionControl.logIn(tea);\n```\n',
  );
  const problems = checkSamples([...samplesOf(page), ...examplesOf(library(t))], []);
  t.deepEqual(
    problems.map(({ line, message }) => [line, /^TS\d+|"declare"/.exec(message)[0]]),
    [
      [2, '"declare"'],
      [3, 'TS2551'],
      [18, 'TS2322'],
    ],
  );
});

test("a recipe's page that differs from its app fails, until --write copies the app", (t) => {
  const page = fileWith(t, 'tea.md', '# Tea\n\n```js\nbrew(1);\n```\n\nEnjoy.\n');
  const app = fileWith(t, 'tea.js', 'brew(2);\n');
  t.like(checkRecipeCode(page, app), [{ line: 3 }]);

  checkRecipeCode(page, app, { write: true });
  t.is(readFileSync(page, 'utf8'), '# Tea\n\n```js\nbrew(2);\n```\n\nEnjoy.\n');
  t.deepEqual(checkRecipeCode(page, app), []);
});

test('a refusal, an error or a warning whose code has no heading fails', (t) => {
  const missing = checkCodes(fileWith(t, 'codes.md', '## `TOKEN_INVALID`\n\nTOKEN_MISSING\n'));
  const codes = messagesOf(missing).map((message) => message.split(' ')[0]);
  for (const code of ['TOKEN_MISSING', 'MIDDLEWARE_ORDER', 'COATCHECK_MEMORY_STORE'])
    t.true(codes.includes(code), code);
  t.false(codes.includes('TOKEN_INVALID'));
});
