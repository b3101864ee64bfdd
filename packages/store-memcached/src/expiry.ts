import type { Client } from './client.js';

/** Makes Memcached drop an item at once. */
export const AT_ONCE = -1;
const NEVER = 0;
const DAY = 86_400;
/** Memcached takes a larger number of seconds for a Unix time, so that an item to be kept 31 days is gone at once. */
const LONGEST_RELATIVE = 30 * DAY;
const LATEST_TIME = 2 ** 31 - 1;

/** Gives a function that turns a lifetime in milliseconds into the protocol's expiry. */
export function expiryOn(client: Client): (lifetime: number) => Promise<number> {
  /** When this process began, as a Unix time by the server's clock. The app's clock will not do: a test may set it. */
  let origin: Promise<number> | undefined;

  async function findOrigin(): Promise<number> {
    const stats = await client.stats().catch(() => undefined);
    return (Number(stats?.get('time')) || Date.now() / 1000) - process.uptime();
  }

  return async (lifetime) => {
    const seconds = Math.ceil(lifetime / 1000);
    if (seconds <= LONGEST_RELATIVE) return seconds;
    // The extra day allows for the two clocks drifting apart.
    const time = Math.ceil((await (origin ??= findOrigin())) + process.uptime() + seconds + DAY);
    return time <= LATEST_TIME ? time : NEVER;
  };
}
