// Type-checks the docs' code samples, and follows their relative links. Takes pages, or checks them all.
import { relative, resolve } from 'node:path';
import { checkLinks } from './docs/links.js';
import { allPages } from './docs/pages.js';
import { checkSamples } from './docs/samples.js';

const named = process.argv.slice(2).map((file) => resolve(file));
const pages = named.length > 0 ? named : allPages();
let samples = 0;
let failures = 0;

for (const page of pages) {
  const { count, problems } = checkSamples(page);
  samples += count;
  for (const { line, message } of [...problems, ...checkLinks(page)].sort((a, b) => a.line - b.line)) {
    console.error(`${relative('.', page)}:${line}: ${message}`);
    failures++;
  }
}
console.log(`Pages: ${pages.length}. Samples: ${samples}. Problems: ${failures}.`);
if (failures > 0) process.exitCode = 1;
