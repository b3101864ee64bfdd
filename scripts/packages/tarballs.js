import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PNPM, ROOT } from '../workspace.js';
import { emptyApp, entriesOf, npmInstall, packages, run, tool } from './support.js';

export function pack() {
  const pnpm = ['-y', PNPM, '-r', '--filter', './packages/*'];
  return run(ROOT, 'npx', [...pnpm, 'pack', '--pack-destination', dirname(packages[0].tarball)]);
}

export async function lint(manifest) {
  const { tarball, dependencies = {} } = manifest;
  await run(ROOT, tool('publint'), ['run', tarball, '--strict']);
  await run(ROOT, tool('attw'), [tarball, '--no-definitely-typed', '--entrypoints', ...entriesOf(manifest)]);

  const files = (await run(ROOT, 'tar', ['-tzf', tarball])).trim().split('\n');
  const contentOf = (...paths) => run(ROOT, 'tar', ['-xzOf', tarball, ...paths]);
  for (const file of ['README.md', 'dist/index.js.map', 'dist/index.d.ts.map', 'src/index.ts']) {
    assert(files.includes(`package/${file}`), `${file} is missing.`);
  }
  assert.deepEqual(
    files.filter((file) => /^package\/(test|node_modules)\//.test(file)),
    [],
  );
  assert.equal(await contentOf('package/LICENSE'), readFileSync(join(ROOT, 'LICENSE'), 'utf8'));

  const code = await contentOf(...files.filter((file) => file.endsWith('.js')));
  for (const name of Object.keys(dependencies))
    assert(code.includes(`"${name}"`), `Nothing imports ${name}.`);
}

async function load(app, specifiers) {
  const program = `
    for (const name of ${JSON.stringify(specifiers)}) {
      import(name).then((imported) => {
        require('node:assert').ok(Object.keys(imported).length > 0, name + ' exports nothing');
        require('node:assert').deepStrictEqual({ ...require(name) }, { ...imported });
      });
    }`;
  await run(app, process.execPath, ['-e', program]);

  const imports = specifiers.map((name, index) => `export * as entry${index} from '${name}';\n`).join('');
  const files = ['app.mts', 'app.cts'];
  for (const file of files) writeFileSync(join(app, file), imports);
  await run(app, tool('tsc'), ['--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2023', ...files]);
}

/** An app that imports these entries brings the library itself. No peer names it, so that any release installs. */
const BROUGHT_BY_APP = { '@coatcheck/terms/knex': 'knex@3' };

/** The main entry must do without the optional peers. Types are checked with no @types but those it brings. */
export async function installAlone(manifest) {
  const { name, tarball, exports, bin = {}, peerDependencies = {}, peerDependenciesMeta = {} } = manifest;
  const app = emptyApp(name);
  const siblings = packages.filter((other) => other.name in peerDependencies).map((other) => other.tarball);
  // Without hoisting, a dependency of Koa's cannot stand in for one that we forgot.
  const install = (...specs) => npmInstall(app, '--install-strategy=shallow', ...specs);
  await install(tarball, ...siblings);
  await load(app, [name]);

  const entries = entriesOf(manifest);
  if (entries.length > 1) {
    const optional = Object.keys(peerDependenciesMeta).map((peer) => `${peer}@${peerDependencies[peer]}`);
    const more = [...optional, ...entries.flatMap((entry) => BROUGHT_BY_APP[entry] ?? [])];
    if (more.length > 0) await install(...more);
    await load(app, entries);
  }
  for (const file of Object.values(exports).filter((target) => typeof target === 'string')) {
    assert(existsSync(join(app, 'node_modules', name, file)), `${file} is exported but missing.`);
  }
  for (const command of Object.keys(bin)) {
    assert.match(await run(app, join(app, 'node_modules/.bin', command), ['--help']), /usage/i);
  }
}
