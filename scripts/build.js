// Builds the package in the current directory. Siblings are read from source, so packages build in any order.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [tsc], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

// A CommonJS entry only forwards to the ES module, so `import` and `require` share one copy of the code.
for (const { require: commonJs, default: esm } of Object.values(exports)) {
  if (commonJs === undefined) continue;
  const target = `./${basename(esm.default)}`;
  writeFileSync(commonJs.default, `'use strict';\nmodule.exports = require('${target}');\n`);
  writeFileSync(
    commonJs.types,
    `// @ts-ignore "module": "node16" does not know that Node can require an ES module.\nexport * from '${target}';\n`,
  );
}
