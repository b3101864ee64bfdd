import type { Fields } from '@coatcheck/core';
import { inBackground, type Ledger } from '@coatcheck/core/internal';
import { ATTEMPT, State, STATE, TRANSACTIONAL, UNTIL, untilOf } from './entry.js';
import type { Subject } from './subject.js';

// A write to a claim would disturb the transaction that is about to record its outcome. So a transactional run
// gives its signs of life in an entry of their own, which others read once the claim's own lease is over.
const heartbeatKey = (ledger: Ledger, attempt: string): string => ledger.keyOf(`heartbeat ${attempt}`);

/** When the lease of a running claim ends. */
export async function leaseEndOf(ledger: Ledger, claim: Fields): Promise<number> {
  const until = untilOf(claim);
  if (until > ledger.store.now() || !claim.has(TRANSACTIONAL)) return until;
  return (await ledger.store.read(heartbeatKey(ledger, claim.get(ATTEMPT)!)))?.expiresAt ?? until;
}

/** Shows others that a claim's worker is alive, until it is stopped. */
export class Lease {
  readonly #timer: NodeJS.Timeout;
  #renewing: Promise<unknown> | undefined;
  #transactional: boolean;

  constructor({ key, terms }: Subject, attempt: string, transactional: boolean) {
    const { ledger, lease: length, ttl } = terms;
    const { store } = ledger;
    this.#transactional = transactional;
    const renew = async (): Promise<void> => {
      const until = store.now() + length;
      if (this.#transactional) {
        const own = heartbeatKey(ledger, attempt);
        if ((await store.patch(own, { expiresAt: until })) === 'absent')
          await ledger.create(own, new Map([[ATTEMPT, attempt]]), until);
        return;
      }
      const expect = new Map<string, string>().set(ATTEMPT, attempt).set(STATE, State.running);
      const patch = { set: new Map([[UNTIL, String(until)]]), expiresAt: until + ttl, expect };
      if ((await store.patch(key, patch)) !== 'applied') this.stop();
    };
    const renewUnlessBusy = (): unknown =>
      (this.#renewing ??= renew().finally(() => (this.#renewing = undefined)));
    this.#timer = setInterval(inBackground, Math.ceil(length / 3), renewUnlessBusy).unref();
  }

  /** Resolves once nothing writes to the claim's entry any more. */
  async moveOutOfClaim(): Promise<void> {
    this.#transactional = true;
    await this.#renewing?.catch(() => {});
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
