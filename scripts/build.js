// Builds the package in the current directory. Siblings are read from source, so packages build in any order.
//
// Node and bundlers take the ES modules for `import` and `require` alike, through the "module-sync" and "module"
// conditions, and so hold one copy. dist/cjs is for loaders that cannot require an ES module, such as Jest's.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { compile } from './compile.js';
import { readJson } from './workspace.js';

const { exports, peerDependencies } = readJson('package.json');
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', { recursive: true, force: true });
// `npm run typecheck` checks all the packages in the time that this would take for each.
const { status } = spawnSync(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], {
  stdio: 'inherit',
});
if (status !== 0) process.exit(status ?? 1);

await compile(process.cwd(), 'esm');
await compile(process.cwd(), 'cjs');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');

/** One set of declarations serves both styles, so that an app's augmentations reach both. */
function forwardTypes(file, target) {
  const excuse = '// @ts-ignore "module": "node16" does not know that Node can require an ES module.';
  writeFileSync(file, `${excuse}\nexport * from './${basename(target)}';\n`);
}

/** TypeScript 6 loads no @types package that nothing names. */
function nameNodeTypes(file) {
  writeFileSync(file, `/// <reference types="node" />\n${readFileSync(file, 'utf8')}`);
  const map = readJson(`${file}.map`);
  writeFileSync(`${file}.map`, JSON.stringify({ ...map, mappings: `;${map.mappings}` }));
}

for (const { types, default: esm } of Object.values(exports)) {
  if (types === undefined) continue;
  forwardTypes(types.require, esm);
  if (peerDependencies['@types/node']) nameNodeTypes(types.default);
}
