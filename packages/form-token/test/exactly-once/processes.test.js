import test from 'ava';
import { testDeadWorkers } from './_processes.js';

testDeadWorkers(
  test,
  ['sqlite', 'postgres', 'mysql', 'redis-before-postgres'].map((kind) => ({ kind })),
);
