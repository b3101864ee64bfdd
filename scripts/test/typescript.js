// Runs before each test file. The examples and the benchmark are not compiled, so their tests load TypeScript.
import test from 'ava';

const UNCOMPILED = ['examples', 'bench'].map((folder) => new URL(`../../${folder}/`, import.meta.url).href);

export async function loadTypeScriptFor(testUrl) {
  if (UNCOMPILED.some((folder) => testUrl.startsWith(folder))) await import('tsx');
}

await loadTypeScriptFor(test.meta.file);
