// The tools that load modules in their own way, each with no configuration.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../workspace.js';
import { runApp, snippet } from './snippet.js';
import { emptyApp, entriesOf, nodeBinary, packages, run, withRequire } from './support.js';

const ENTRIES = packages.flatMap(entriesOf);
const IMPORTS = ENTRIES.map((name, index) => `import * as entry${index} from '${name}';\n`).join('');
const forEachEntry = (line) => ENTRIES.map((name, index) => `${line(name, `entry${index}`)}\n`).join('');

const TESTS =
  IMPORTS +
  readFileSync(join(import.meta.dirname, 'app-tests.js'), 'utf8') +
  forEachEntry((name, entry) => `test('${name}', () => expect(Object.keys(${entry})).not.toEqual([]));`);

const JEST = [join(ROOT, 'node_modules/jest/bin/jest.js'), '--no-watchman', '--no-cache'];
const VITEST = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--globals'];

export const RUNNERS = [
  { name: 'Jest', node: 20, type: 'commonjs', args: JEST },
  { name: 'Jest', node: 24, type: 'commonjs', args: JEST },
  { name: 'Jest', node: 20, type: 'module', args: ['--experimental-vm-modules', ...JEST] },
  { name: 'Vitest', node: 20, type: 'module', args: VITEST },
];

export async function runTests(app, { name, node, type, args }) {
  const directory = join(app, `${name}-${node}-${type}`);
  mkdirSync(directory);
  writeFileSync(join(directory, 'package.json'), JSON.stringify({ type }));
  writeFileSync(join(directory, 'app.test.js'), type === 'module' ? TESTS : withRequire(TESTS));
  await run(directory, await nodeBinary(node), args);
}

/** Koa requires Node's own modules, which an ES module cannot do without this. docs/install.md shows it. */
const BANNER = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

export const BUNDLES = [
  { format: 'cjs', file: 'server.cjs' },
  { format: 'esm', file: 'server.mjs', banner: { js: BANNER } },
];

/** Bundles the README's app and every entry, both imported and required, and runs it far from node_modules. */
export async function runBundle(app, { file, ...options }) {
  const oneCopy = forEachEntry(
    (name, entry) => `require('node:assert').deepStrictEqual({ ...require('${name}') }, { ...${entry} });`,
  );
  const outfile = join(emptyApp(file), file);
  const { warnings } = await build({
    ...options,
    stdin: { contents: IMPORTS + oneCopy + snippet, resolveDir: app },
    bundle: true,
    minify: true,
    platform: 'node',
    outfile,
    logLevel: 'silent',
  });
  if (warnings.length > 0) throw new Error(warnings.map(({ text }) => text).join('\n'));
  await runApp(process.execPath, outfile);
}
