// An optimisation for throughput. Node handles one request from its socket to its response before it starts the next,
// and the system calls in between leave the CPU's caches cold. So requests that arrive in the same turn of the event
// loop wait for the end of that turn. They then run as a batch (a cohort), in which all of them take one step before
// any takes the next. docs/internals/performance.md has the measurements.
import { scheduler } from 'node:timers/promises';

/** The most requests in one batch. A response may have to wait for the synchronous work of all the others. */
const LARGEST = 16;

let gathering: Promise<void> | undefined;
let size = 0;

const disband = (): void => void (gathering = undefined);

/**
 * Resolves at the end of this turn of the event loop, however few requests have joined. It uses `scheduler.yield()`
 * because a test's fake timers would hold up `setImmediate`.
 */
export function joinCohort(): Promise<void> {
  if (gathering === undefined || size === LARGEST) [gathering, size] = [scheduler.yield().then(disband), 0];
  size++;
  return gathering;
}
