export default {
  files: ['{packages,examples}/*/test/**/*.test.js', 'bench/test/**/*.test.js', 'test/**/*.test.js'],
  // The condition resolves each package to its TypeScript source, so tests need no build.
  nodeArguments: ['--import=tsx', '--conditions=coatcheck-source'],
  workerThreads: false,
  timeout: '3m',
};
