import test from 'ava';
import { libraries } from '../../../store-knex/test/helpers/libraries.js';
import { SERVERS } from './_orders.js';
import { testDeadWorkers } from './_processes.js';

testDeadWorkers(
  test,
  SERVERS.flatMap((kind) => Object.keys(libraries).map((library) => ({ kind, library }))),
);
