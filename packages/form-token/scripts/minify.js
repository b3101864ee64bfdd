// Run this after a change to browser/source.js. It writes the file that bundlers import, and the same text as a
// module, because a bundled server has no file to read.
import fs from 'node:fs';
import { transformSync } from 'esbuild';

const NOTICE = '// Written by scripts/minify.js from browser/source.js.\n// prettier-ignore';
const inPackage = (path) => new URL(`../${path}`, import.meta.url);

/** Each file that is made from the source, and the text that it must have. */
export function generatedFiles() {
  const source = fs.readFileSync(inPackage('browser/source.js'), 'utf8');
  const { code } = transformSync(source, { minify: true, target: 'es2021' });
  return [
    [inPackage('browser/form-token.js'), `/* eslint-disable */\n${NOTICE}\n${code}`],
    [inPackage('src/script-text.ts'), `${NOTICE}\nexport const SCRIPT: string = ${JSON.stringify(code)};\n`],
  ];
}

if (process.argv[1] === import.meta.filename) {
  for (const [file, text] of generatedFiles()) fs.writeFileSync(file, text);
}
