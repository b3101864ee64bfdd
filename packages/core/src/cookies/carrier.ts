import type { Address } from '../records/address.js';
import type { Memo } from '../records/memo.js';
import type { StoredRecord } from '../stores/contract.js';
import type { GuardedStore } from '../stores/guarded.js';

/** What a genuine cookie leads to. */
export interface Ticket {
  readonly address: Address;
  readonly store: GuardedStore;
  /** The cookie's value, if it can be sent again as it is. */
  readonly value?: string | undefined;
  /** It was made with a key other than the first. */
  readonly outdated?: boolean;
  /** Present if the ticket serves more than one request. */
  readonly memo?: Memo | undefined;
}

/** How a session travels in a cookie: as a signed id, or whole and encrypted. */
export interface Carrier {
  /** `undefined` for a value that is mangled, forged or another app's. */
  open(value: string): Ticket | undefined;
  /** A new id. The successor of a session shares its store. */
  newTicket(predecessor?: Ticket): Ticket;
  valueFor(ticket: Ticket, record: StoredRecord): string;
}
