// Tries the packages as a user gets them, in temporary folders. Takes the names of parts, or runs them all.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import pLimit from 'p-limit';
import { blocksOf } from './docs/pages.js';
import { followGuide } from './packages/guide.js';
import { BUNDLES, runBundle, RUNNERS, runTests } from './packages/loaders.js';
import { installBesideOlder } from './packages/older.js';
import { runSnippet, STYLES } from './packages/snippet.js';
import { emptyApp, nodeBinary, npmInstall, packages, run } from './packages/support.js';
import { installAlone, lint, pack } from './packages/tarballs.js';
import { checkTypes, SETUPS } from './packages/types.js';
import { ROOT } from './workspace.js';

const NODES = [20, 24];
const STACKS = [
  { koa: 2, typescript: '5.9' },
  { koa: 3, typescript: '6.0' },
];
const ROUTERS = ['koa-router@14', '@types/koa-router@7', '@koa/router@15'];

const inTurn = pLimit(availableParallelism());

/** Reports a failure and goes on, so that one run shows them all. */
const step = (title, work) =>
  inTurn(async () => {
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
  });

const all = (items, check) => Promise.all(items.map(check));

const submitTwice = (title, app) =>
  all(NODES, (major) =>
    all(Object.keys(STYLES), (style) =>
      step(`README snippet: ${title}, Node ${major}, ${style}`, async () =>
        runSnippet(app, await nodeBinary(major), style),
      ),
    ),
  );

/** Gives the folder of an app that has every package, or undefined if they would not install. */
async function appWith(name, koa, ...more) {
  const app = emptyApp(name);
  const specs = [...packages.map(({ tarball }) => tarball), `koa@${koa}`, '@koa/bodyparser@6', ...more];
  if (await step(`npm install: ${name}`, () => npmInstall(app, ...specs))) return app;
}

const parts = {
  lint: () => all(packages, (each) => step(`publint, attw and contents: ${each.name}`, () => lint(each))),

  alone: () => all(packages, (each) => step(`with only its peers: ${each.name}`, () => installAlone(each))),

  older: () => step('beside knex 2, fast-check 3 and older types', installBesideOlder),

  apps: () =>
    all(STACKS, async ({ koa, typescript }) => {
      const app = await appWith(
        `Koa ${koa}`,
        koa,
        `@types/koa@${koa}`,
        `typescript@${typescript}`,
        ...ROUTERS,
      );
      if (!app) return;
      await submitTwice(`Koa ${koa}`, app);
      for (const setup of SETUPS) {
        const title = `TypeScript ${typescript}, Koa ${koa}: ${Object.values(setup).join(', ')}`;
        await step(title, () => checkTypes(app, setup));
      }
    }),

  async loaders() {
    const app = await appWith('loaders', 3, 'fast-check@4');
    if (!app) return;
    await all(RUNNERS, (each) =>
      step(`${each.name}: Node ${each.node}, ${each.type}`, () => runTests(app, each)),
    );
    await all(BUNDLES, (each) => step(`esbuild: ${each.format}`, () => runBundle(app, each)));
  },

  guide: () => step('the guide, and the samples on testing', () => followGuide(emptyApp('guide'))),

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
  await all(chosen, (name) => parts[name]());
}
