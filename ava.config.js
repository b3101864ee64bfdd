import { availableParallelism } from 'node:os';
import { compile } from './scripts/compile.js';
import { packageDirectories } from './scripts/workspace.js';

// Once for the whole run. A TypeScript loader in each test's process would double the time that it takes.
await Promise.all(packageDirectories.map((directory) => compile(directory)));

export default {
  files: ['{packages,examples}/*/test/**/*.test.js', 'bench/test/**/*.test.js', 'test/**/*.test.js'],
  require: ['./scripts/test/typescript.js'],
  workerThreads: false,
  // Most tests of duplicates send a token twice on purpose. Tests that listen for this warning still get it.
  nodeArguments: ['--disable-warning=COATCHECK_TOKEN_REUSED'],
  // Many tests wait for a server or a timer.
  concurrency: availableParallelism() + 1,
  timeout: '3m',
};
