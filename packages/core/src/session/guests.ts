import type { GuestCookieChange, GuestCookies } from '../cookies/guest-cookies.js';
import type { Guest, GuestRecord } from '../records/guest-record.js';

export interface SpentGuest {
  readonly guest: Guest;
  readonly record: GuestRecord;
}

/** What the store said about the guests that a request came with. */
export interface FoundGuests {
  /** The first that is not spent. The request acts as this guest. */
  readonly unspent: Guest | undefined;
  /** The first guest, if it is spent. */
  readonly spent: SpentGuest | undefined;
  /** When the store was asked, by this process's clock. `unspent` had started no session before that. */
  readonly askedAt?: number;
}

/** What this request has done to its guests. */
export type GuestOutcome =
  /** It started or joined this guest's anonymous session. */
  | { readonly kind: 'started'; readonly guest: Guest }
  /** It logged in or out, which voids all of their tokens. */
  | { readonly kind: 'voided' };

interface NewGuestOptions {
  /** Make a new guest even if the request has one that is not spent. */
  readonly mustBeNew: boolean;
  /** A new guest's cookie takes over the ids that came, for their open forms. */
  readonly keepIds: boolean;
  /** A new guest's cookie may be left off a public response. */
  readonly optional: boolean;
}

/** One request's guests: which of them it acts as, and what has become of them. It calls no store. */
export class Guests {
  readonly cookies: GuestCookies;
  /**
   * Whether a logout by a visitor without a session writes the guest's record. `false` for a GET or HEAD, so that a
   * page that clears the session stores nothing for each anonymous visitor.
   */
  readonly logoutSpends: boolean;
  /** The read of the store, until its result is in `found`. */
  reading: Promise<FoundGuests> | undefined;
  found: FoundGuests | undefined;
  outcome: GuestOutcome | undefined;
  #created: Guest | undefined;
  #needsCreated = false;

  constructor(cookies: GuestCookies, logoutSpends: boolean) {
    this.cookies = cookies;
    this.logoutSpends = logoutSpends;
  }

  /** The guest that this request acts as. If the store has not answered, a form is shown for the first one. */
  get current(): Guest | undefined {
    if (this.outcome) return undefined;
    return this.found ? this.found.unspent : this.cookies.candidates[0];
  }

  /** The guest that this request has made, whose cookie the browser does not have yet. */
  get created(): Guest | undefined {
    return this.#created;
  }

  /** The guest for a token that is made now and is good for `tokenLife` ms. */
  forNewToken(tokenLife: number, { mustBeNew, keepIds, optional }: NewGuestOptions): Guest {
    const guest = mustBeNew ? undefined : this.current;
    if (guest === undefined) {
      this.#needsCreated ||= !optional;
      return (this.#created ??= this.cookies.create(tokenLife, keepIds ? this.#byLedger() : []));
    }
    if (this.found) this.cookies.renew(guest, tokenLife);
    return guest;
  }

  /** The cookie of a guest that started a session is removed only by a response that sets the session's. */
  cookieChanges(setsSessionCookie: boolean): Map<string, GuestCookieChange> {
    const { outcome } = this;
    const started = outcome?.kind === 'started' && setsSessionCookie ? outcome.guest : undefined;
    return this.cookies.changes(outcome?.kind === 'voided' ? 'all' : started, this.#needsCreated);
  }

  /**
   * The guests that came, in the order for a new guest's cookie. A retry is looked for in the ledger of the first. So
   * a guest that joined another guest's session, and used that guest's ledger from then on, comes last.
   */
  #byLedger(): readonly Guest[] {
    const { all } = this.cookies;
    const spent = this.found?.spent;
    if (spent === undefined || spent.record.salt !== undefined) return all;
    return [...all.filter((guest) => guest !== spent.guest), spent.guest];
  }
}
