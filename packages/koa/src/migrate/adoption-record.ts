import { createHmac } from 'node:crypto';
import type { Fields } from '@coatcheck/core';
import { GRACE, Ledger, seal, uniqueText, unseal } from '@coatcheck/core/internal';
import type { SessionConfig } from '@coatcheck/core/internal-adapter';

/** The new cookie, sealed with a key that only the holder of the old one can derive. */
const SEALED = 'sealed';
/** The moment from which the old cookie no longer leads to the new one. */
const UNTIL = 'until';
/** Unique to the request that created the record. It is removed once another request relies on the record. */
const OWNER = 'owner';

const ledgerOf = ({ store, namespace }: SessionConfig): Ledger =>
  // This ledger belongs to no session, because its records must outlive a logout and an eviction.
  new Ledger(store, `koa-session ${namespace.name}`);

/** What an old cookie that has already been adopted leads to: the new cookie, or nothing any more. */
export type Adopted =
  | { readonly cookie: string }
  /** `recently`: requests that left the browser before it had the new cookie may still be on their way. */
  | { readonly cookie?: undefined; readonly recently: boolean };

/** Records that an old cookie has been used. Of parallel requests, only the one that creates it adopts the session. */
export class AdoptionRecord {
  readonly key: string;
  readonly #ledger: Ledger;
  readonly #sealingKey: Buffer;

  constructor(config: SessionConfig, value: string, secret: string) {
    this.#ledger = ledgerOf(config);
    // The record's key depends on the old cookie's value but not on its signature. Otherwise the same session could be
    // adopted a second time, with a signature from another of the app's keys.
    this.key = this.#ledger.keyOf(value);
    this.#sealingKey = createHmac('sha256', secret).update(`coatcheck.adopted ${value}`).digest();
  }

  /** Ends the time in which the old cookie leads to the new one. */
  static async close(config: SessionConfig, key: string, until: number): Promise<void> {
    const set = new Map<string, string | null>().set(UNTIL, String(until)).set(OWNER, null);
    await config.store.patch(key, { set });
  }

  /** `false` if the record exists already. Without `handover`, the old cookie is used up and leads to no session. */
  async create(keepUntil: number, handover?: { cookie: string; until: number }): Promise<boolean> {
    const fields = new Map([[OWNER, uniqueText()]]);
    if (handover) {
      fields.set(SEALED, seal(this.#sealingKey, handover.cookie)).set(UNTIL, String(handover.until));
    }
    return this.#ledger.create(this.key, fields, keepUntil);
  }

  /** `undefined` if the old cookie has not been used. */
  async read(): Promise<Adopted | undefined> {
    const fields = (await this.#ledger.store.read(this.key))?.fields;
    if (fields === undefined || !(await this.#confirm(fields))) return undefined;
    const cookie = unseal(this.#sealingKey, fields.get(SEALED) ?? '')?.toString();
    const left = Number(fields.get(UNTIL)) - this.#ledger.store.now();
    if (cookie === undefined) return { recently: false };
    return left > 0 ? { cookie } : { recently: left > -GRACE };
  }

  /**
   * The request that created this record may have been told that its write failed. That request then deletes the record
   * in the background, on condition that the record is unchanged. So a request that relies on the record first removes
   * `OWNER`, which makes that delete fail.
   */
  async #confirm(fields: Fields): Promise<boolean> {
    if (!fields.has(OWNER)) return true;
    const set = new Map([[OWNER, null]]);
    const expect = new Map([[SEALED, fields.get(SEALED) ?? null]]);
    return (await this.#ledger.store.patch(this.key, { set, expect })) === 'applied';
  }
}
