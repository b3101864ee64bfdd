// Node takes each request from its socket to its response before it looks at the next, and the system calls between
// two requests leave the processor's caches cold. So requests that arrive together wait for the end of that turn of
// the event loop, and then pass each step side by side. docs/internals/performance.md has what that gains.
import { scheduler } from 'node:timers/promises';

/** A cohort's responses leave together, so this bounds how many handlers a request may have to wait for. */
const LARGEST = 16;

let gathering: Promise<void> | undefined;
let size = 0;

const disband = (): void => void (gathering = undefined);

/** It waits for no timer and for no other request. Unlike `setImmediate`, a test's fake timers leave it alone. */
export function joinCohort(): Promise<void> {
  if (gathering === undefined || size === LARGEST) [gathering, size] = [scheduler.yield().then(disband), 0];
  size++;
  return gathering;
}
