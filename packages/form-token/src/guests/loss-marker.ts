// If a store loses its data, it forgets which forms were sent. A session's tokens stop working then, since the session's
// record is lost too. A guest has no record. So each process keeps a loss marker in the store, and a guest's token
// names it. If that marker is gone, the token may have been used already, and is refused.
import { randomText, withTimeLimit } from '@coatcheck/core/internal';
import type { RequestSession } from '@coatcheck/koa/internal';

type Config = RequestSession['config'];

/**
 * Milliseconds for which new tokens name the same marker. If the store loses its data, tokens that are made up to this
 * long afterwards may still name the lost marker, and are refused too.
 */
const MARKER_AGE = 60_000;
/**
 * Milliseconds for which a page waits, at most, for its marker to be written. Without the wait, the form could be sent
 * back before its marker is in the store, and would be refused.
 */
const PATIENCE = 500;

interface Marker {
  readonly id: string;
  readonly madeAt: number;
  readonly lifetime: number;
  writing: Promise<void> | undefined;
}

const latest = new WeakMap<Config, Marker>();
/**
 * The longest time for which any guard in this process accepts a token. Markers are kept for that long, because a
 * route's own guard may accept a token for longer than the guard that made the token.
 */
let longest = 0;

/** Each guard says for how many milliseconds it accepts a token. */
export function noteTokenLife(milliseconds: number): void {
  longest = Math.max(longest, milliseconds);
}

function forget(config: Config, id: string): void {
  if (latest.get(config)?.id === id) latest.delete(config);
}

/** The marker for a token that is made now. However many pages are shown, it writes once a minute at most. */
export function currentLossMarker(config: Config): string {
  const now = config.clock();
  const known = latest.get(config);
  if (known && Math.abs(now - known.madeAt) < MARKER_AGE && known.lifetime === longest) return known.id;

  const marker: Marker = { id: randomText(9), madeAt: now, lifetime: longest, writing: undefined };
  const expiresAt = now + MARKER_AGE + marker.lifetime;
  const write = async (): Promise<unknown> => config.createLossMarker(marker.id, expiresAt);
  latest.set(config, marker);
  marker.writing = write()
    .catch(() => forget(config, marker.id))
    .then(() => (marker.writing = undefined));
  return marker.id;
}

/** Resolves once other processes can see this one's marker. A page is shown all the same if the store is slow. */
export function lossMarkerWritten(config: Config): Promise<void> | undefined {
  const writing = latest.get(config)?.writing;
  return writing && withTimeLimit(writing, PATIENCE, () => new Error()).catch(() => {});
}

/**
 * Whether the store still has this marker. Call it after the token has been claimed. In the other order, the store
 * could lose its data between the two steps, and a used token would be claimed again.
 */
export async function storeRemembers(config: Config, id: string): Promise<boolean> {
  if (latest.get(config)?.id === id) await latest.get(config)!.writing;
  if (await config.hasLossMarker(id)) return true;
  forget(config, id);
  return false;
}
