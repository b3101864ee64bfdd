// A running attempt holds a lease, and renews it for as long as its process lives. When the lease is over, others
// know that the worker has died.
//
// A write to the entry would disturb a transaction that is about to record its outcome there. So a transactional run
// renews its lease in a second entry, the heartbeat, which others read once the first entry's lease is over.
import { inBackground, type Ledger } from '@coatcheck/core/internal';
import { type Entry, heartbeatFields, renewalPatch } from './entry.js';
import type { Work } from './work.js';

const heartbeatKey = (ledger: Ledger, attempt: string): string => ledger.keyOf(`heartbeat ${attempt}`);

/** When the lease of the attempt that holds this entry ends. */
export async function leaseEndOf(ledger: Ledger, entry: Entry): Promise<number> {
  const { state, until, transactional, attempt } = entry;
  if (state !== 'running' || !transactional || until > ledger.store.now()) return until;
  return (await ledger.store.read(heartbeatKey(ledger, attempt!)))?.expiresAt ?? until;
}

/** Shows others that an attempt's process is alive, until it is stopped. */
export class Lease {
  readonly #timer: NodeJS.Timeout;
  #renewing: Promise<unknown> | undefined;
  #usesHeartbeat: boolean;

  constructor(work: Work, attempt: string, transactional: boolean) {
    const { ledger, lease: length } = work.terms;
    const { store } = ledger;
    this.#usesHeartbeat = transactional;
    const renew = async (): Promise<void> => {
      const until = store.now() + length;
      if (this.#usesHeartbeat) {
        const key = heartbeatKey(ledger, attempt);
        if ((await store.patch(key, { expiresAt: until })) === 'absent')
          await ledger.create(key, heartbeatFields(attempt), until);
      } else if ((await store.patch(work.storeKey, renewalPatch(attempt, work, until))) !== 'applied')
        this.stop();
    };
    const renewUnlessBusy = (): unknown =>
      (this.#renewing ??= renew().finally(() => (this.#renewing = undefined)));
    this.#timer = setInterval(inBackground, Math.ceil(length / 3), renewUnlessBusy).unref();
  }

  /** Resolves once no renewal writes to the work's own entry any more. */
  async switchToHeartbeat(): Promise<void> {
    this.#usesHeartbeat = true;
    await this.#renewing?.catch(() => {});
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
