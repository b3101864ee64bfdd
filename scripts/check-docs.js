// Checks the manual against the code. Given pages, it checks only their samples and links.
// With --write, it first copies each recipe's app into the recipe's page.
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { checkHoverText, publicNames } from './docs/api.js';
import { checkCodes } from './docs/codes.js';
import { checkLinks, checkPagesNamedInSource } from './docs/links.js';
import { allPages, pagesIn } from './docs/pages.js';
import { checkRecipes } from './docs/recipes.js';
import { checkReference } from './docs/reference.js';
import { checkSamples, examplesOf, samplesOf } from './docs/samples.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' } },
});
const checksAll = positionals.length === 0;
const pages = checksAll ? allPages() : positionals.map((file) => resolve(file));
const names = publicNames();

const problems = checksAll
  ? [
      ...checkRecipes(values),
      ...checkHoverText(names),
      ...checkReference(names, pagesIn('docs/reference')),
      ...checkCodes(),
      ...checkPagesNamedInSource(),
    ]
  : [];
const samples = [...pages.flatMap(samplesOf), ...(checksAll ? examplesOf(names) : [])];
problems.push(...checkSamples(samples, names), ...pages.flatMap(checkLinks));

problems.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
for (const { file, line, message } of problems) console.error(`${relative('.', file)}:${line}: ${message}`);
console.log(`Pages: ${pages.length}. Samples: ${samples.length}. Problems: ${problems.length}.`);
if (problems.length > 0) process.exitCode = 1;
