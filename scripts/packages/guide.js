// Follows docs/guide.md up to its deployment, and runs the samples of docs/testing.md on the result.
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf } from '../docs/pages.js';
import { ROOT } from '../workspace.js';
import { npmInstall, packages, run } from './support.js';

const RUNNERS = {
  Jest: ['node_modules/jest/bin/jest.js'],
  Vitest: ['node_modules/vitest/vitest.mjs', 'run'],
  ava: ['node_modules/ava/entrypoints/cli.mjs'],
};
/** The guide installs Jest. These two are the checkout's, so that their versions are locked. */
const BORROWED = ['node_modules/ava', 'node_modules/vitest'];

const tarballOf = (name) => packages.find((each) => each.name === name).tarball;

/** A sample's first line names its file, and a test's runner. */
function save(app, { value }) {
  const [, file, runner] = /^\/\/ ([\w.]+)(?:, for (\w+))?/.exec(value);
  writeFileSync(join(app, file), value);
  return { file, runner };
}

export async function followGuide(app) {
  const blocks = blocksOf(join(ROOT, 'docs/guide.md'), 'sh', 'js');
  const deployment = blocks.findIndex(({ value }) => value.includes('store-knex'));
  for (const block of blocks.slice(0, deployment)) {
    if (block.lang === 'js') save(app, block);
    else await run(app, 'sh', ['-ec', block.value.replace(/@coatcheck\/[\w-]+/g, tarballOf)]);
  }
  await run(app, 'npm', ['test']);

  await npmInstall(app, tarballOf('@coatcheck/terms'));
  for (const path of BORROWED) symlinkSync(join(ROOT, path), join(app, path), 'junction');
  const samples = blocksOf(join(ROOT, 'docs/testing.md'), 'js').map((block) => save(app, block));
  for (const [name, command] of Object.entries(RUNNERS)) {
    const files = samples.filter(({ runner }) => runner === name).map(({ file }) => file);
    await run(app, process.execPath, [...command, ...files]);
  }
}
