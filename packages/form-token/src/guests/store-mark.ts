// A session's token dies with its record, so a store that has lost a claim has lost the means to run it again.
// A guest has no record. In its place, each guest's token names a mark that its process put in the store: a token
// whose mark is gone may have been used, and nobody can tell.
import { randomText, type SessionConfig, withTimeLimit } from '@coatcheck/core/internal';

/** Milliseconds for which one mark is used. So long after a store has lost its data, new tokens may be refused. */
const MARK_AGE = 60_000;
/** Milliseconds for which a page waits for its mark to be written. The form cannot be sent sooner than that. */
const PATIENCE = 500;

interface Mark {
  readonly id: string;
  readonly madeAt: number;
  readonly lifetime: number;
  writing: Promise<void> | undefined;
}

const latest = new WeakMap<SessionConfig, Mark>();
/** A route's own guard may accept a token for longer than the guard that made it. */
let longestTokenLife = 0;

const keyOf = (id: string): string => `m:${id}`;

export function keepMarksFor(milliseconds: number): void {
  longestTokenLife = Math.max(longestTokenLife, milliseconds);
}

function forget(config: SessionConfig, id: string): void {
  if (latest.get(config)?.id === id) latest.delete(config);
}

/** The mark for a token that is made now. However many pages are shown, it writes once a minute at most. */
export function currentMark(config: SessionConfig): string {
  const now = config.clock();
  const known = latest.get(config);
  if (known && Math.abs(now - known.madeAt) < MARK_AGE && known.lifetime === longestTokenLife)
    return known.id;

  const mark: Mark = { id: randomText(9), madeAt: now, lifetime: longestTokenLife, writing: undefined };
  // A store that evicts drops the mark together with the claims of its tokens.
  const record = {
    fields: new Map([['mark', mark.id]]),
    expiresAt: now + MARK_AGE + mark.lifetime,
    group: mark.id,
  };
  const write = async (): Promise<unknown> => config.store.create(keyOf(mark.id), record);
  latest.set(config, mark);
  mark.writing = write()
    .catch(() => forget(config, mark.id))
    .then(() => (mark.writing = undefined));
  return mark.id;
}

/** Resolves once other processes can see this one's mark. A page is shown all the same if the store is slow. */
export function markWritten(config: SessionConfig): Promise<void> | undefined {
  const writing = latest.get(config)?.writing;
  return writing && withTimeLimit(writing, PATIENCE, () => new Error()).catch(() => {});
}

/** Ask after making the claim, or the store could lose an earlier claim in between. */
export async function storeRemembers(config: SessionConfig, id: string): Promise<boolean> {
  if (latest.get(config)?.id === id) await latest.get(config)!.writing;
  if (await config.store.read(keyOf(id))) return true;
  forget(config, id);
  return false;
}
