// Run this after a change to browser/source.js. It writes the file that bundlers import, and the same text as a
// module, because a bundled server has no file to read.
import fs from 'node:fs';
import { minify_sync as minify } from 'terser';

const NOTICE = '// Written by scripts/minify.js from browser/source.js.\n// prettier-ignore';
/** Properties of the script's own objects. It reads none of these names from the DOM, so they can be shortened. */
const OWN_PROPERTIES = /^(at|content|control|input|request|sentTo|submits|token|waitingSubmit)$/;
const inPackage = (path) => new URL(`../${path}`, import.meta.url);

/** Each file that is made from the source, and the text that it must have. */
export function generatedFiles() {
  const source = fs.readFileSync(inPackage('browser/source.js'), 'utf8');
  const mangle = { properties: { regex: OWN_PROPERTIES, builtins: true } };
  const code = `${minify(source, { ecma: 2020, compress: { passes: 3 }, mangle }).code}\n`;
  return [
    [inPackage('browser/form-token.js'), `/* eslint-disable */\n${NOTICE}\n${code}`],
    [inPackage('src/script-text.ts'), `${NOTICE}\nexport const SCRIPT: string = ${JSON.stringify(code)};\n`],
  ];
}

if (process.argv[1] === import.meta.filename) {
  for (const [file, text] of generatedFiles()) fs.writeFileSync(file, text);
}
