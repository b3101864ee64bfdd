/** The files that `npm test` leaves to `npm run test:all` and CI, so that it stays under two minutes on two cores. */
export const SLOW_SUITES = {
  browsers: ['**/browser/**/*.test.js', '**/*browser.test.js', 'packages/terms/test/turbo.test.js'],
  'server outages': [
    'packages/store-knex/test/{failover,silent-connections}.test.js',
    'packages/store-*/test/{outage,sentinel,recovery,replicas,lost-connections}.test.js',
    'packages/core/test/stores/cached-outages.test.js',
  ],
  'several processes': [
    'packages/form-token/test/exactly-once/client-processes.test.js',
    'test/processes/!(duplicates).test.js',
    'packages/core/test/stores/file-processes.test.js',
  ],
  'the full set of generated middleware stacks': ['packages/form-token/test/stack/any-stack.test.js'],
  'load and soak tools': ['bench/test/{load-checks,soak-command}.test.js'],
  'the checks of the manual': ['test/docs-check.test.js'],
};
