// Tries the packages as a user gets them, in temporary folders. Takes the names of parts, or runs them all.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { blocksOf, ROOT } from './docs/pages.js';
import { runSnippet, STYLES } from './packages/snippet.js';
import { emptyApp, nodeBinary, npmInstall, packages, run } from './packages/support.js';
import { installAlone, lint, pack } from './packages/tarballs.js';
import { checkTypes, SETUPS } from './packages/types.js';

const NODES = [20, 24];
const STACKS = [
  { koa: 2, typescript: '5.9' },
  { koa: 3, typescript: '6.0' },
];

/** Reports a failure and goes on, so that one run shows them all. */
async function step(title, work) {
  const started = Date.now();
  try {
    await work();
    console.log(`ok    ${title} (${Math.round((Date.now() - started) / 1000)} s)`);
    return true;
  } catch (error) {
    console.error(`FAIL  ${title}\n${error.message}\n`);
    process.exitCode = 1;
    return false;
  }
}

async function submitTwice(title, app) {
  for (const major of NODES) {
    for (const style of Object.keys(STYLES)) {
      await step(`README snippet: ${title}, Node ${major}, ${style}`, async () =>
        runSnippet(app, await nodeBinary(major), style),
      );
    }
  }
}

const parts = {
  async lint() {
    for (const each of packages) await step(`publint, attw and contents: ${each.name}`, () => lint(each));
  },

  async alone() {
    for (const each of packages) await step(`with only its peers: ${each.name}`, () => installAlone(each));
  },

  async apps() {
    for (const { koa, typescript } of STACKS) {
      const app = emptyApp(`koa-${koa}`);
      const specs = [
        ...packages.map(({ tarball }) => tarball),
        ...[`koa@${koa}`, `@types/koa@${koa}`, `typescript@${typescript}`, '@koa/bodyparser@6'],
        ...['koa-router@14', '@types/koa-router@7', '@koa/router@15'],
      ];
      if (!(await step(`npm install on Koa ${koa}`, () => npmInstall(app, ...specs)))) continue;
      await submitTwice(`Koa ${koa}`, app);
      for (const setup of SETUPS) {
        const title = `TypeScript ${typescript}, Koa ${koa}: ${Object.values(setup).join(', ')}`;
        await step(title, () => checkTypes(app, setup));
      }
    }
  },

  /** Installs the last commit, not the working tree. */
  async git() {
    const app = emptyApp('git');
    const installed = await step('pnpm add from git, as docs/install.md says', async () => {
      const command = blocksOf(join(ROOT, 'docs/install.md'), 'sh').find(({ value }) =>
        value.includes('git+'),
      );
      const COMMIT = (await run(ROOT, 'git', ['rev-parse', 'HEAD'])).trim();
      await run(app, 'sh', ['-ec', command.value], { REPOSITORY: pathToFileURL(ROOT).href, COMMIT });
    });
    if (installed) await submitTwice('from git', app);
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = chosen.find((name) => !Object.hasOwn(parts, name));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from ${Object.keys(parts).join(', ')}.`);
  process.exit(2);
}
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

if (chosen.every((name) => name === 'git') || (await step('build and pack', pack))) {
  for (const name of chosen) await parts[name]();
}
