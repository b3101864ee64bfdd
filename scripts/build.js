// Builds the package in the current directory. Siblings are read from source, so packages build in any order.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';

const { exports, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [tsc], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

/** The entry only forwards to the ES module, so `import` and `require` share one copy of the code. */
function writeCommonJs(commonJs, esm) {
  const target = `./${basename(esm.default)}`;
  const excuse = '// @ts-ignore "module": "node16" does not know that Node can require an ES module.';
  writeFileSync(commonJs.default, `'use strict';\nmodule.exports = require('${target}');\n`);
  writeFileSync(commonJs.types, `${excuse}\nexport * from '${target}';\n`);
}

/** TypeScript 6 loads no @types package that nothing names. */
function nameNodeTypes(file) {
  writeFileSync(file, `/// <reference types="node" />\n${readFileSync(file, 'utf8')}`);
  const map = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
  writeFileSync(`${file}.map`, JSON.stringify({ ...map, mappings: `;${map.mappings}` }));
}

for (const { require: commonJs, default: esm } of Object.values(exports)) {
  if (commonJs === undefined) continue;
  writeCommonJs(commonJs, esm);
  if (peerDependencies['@types/node']) nameNodeTypes(esm.types);
}
