import { adoptRecord } from './commit/adopt.js';
import { decodeData } from './commit/open.js';
import { finishOpeningGuests } from './commit/open-guests.js';
import { joinSession, openStartedSession } from './commit/start.js';
import { type Guest, type GuestRecord, guestWithId, readGuest, spendGuest } from './records/guest-record.js';
import { hasEndNotice } from './records/in-cookie.js';
import { GUEST, guestIdIn, type Secrets } from './records/layout.js';
import { GRACE, isLive, ownView } from './records/records.js';
import type { SpentGuest } from './session/guests.js';
import type { SessionState } from './session/state.js';

/** What the form guard may know of a request's guests, or do to them. */
export class SharedGuests {
  readonly #state: SessionState;

  constructor(state: SessionState) {
    this.#state = state;
  }

  /** Whether a guest cookie came, genuine or not. */
  get anyCame(): boolean {
    return this.#state.hasGuests && this.#state.guests.cookies.anyCame;
  }

  /** Every guest that a token of this request may be bound to. */
  get all(): readonly Secrets[] {
    const starter = this.#starter();
    return starter ? [...this.#arrived, starter] : this.#arrived;
  }

  /** The guest that a request without a session acts as. Its ledger is the browser's. */
  get current(): Secrets | undefined {
    return this.#state.hasGuests && this.#state.isNew ? this.#state.guests.current : undefined;
  }

  /** The request's first guest, if that is spent. */
  get spent(): Secrets | undefined {
    return this.#spent?.guest;
  }

  /** Whether the guest has only just started a session, which its forms may still join. */
  get mayJoin(): boolean {
    const { phase } = this.#state;
    return phase.name === 'superseded' && phase.wasGuest === true && this.#spent?.record.salt !== undefined;
  }

  /**
   * The guest for a token that is made now and is good for `tokenLife` ms. If there is none, it makes one, whose cookie
   * the response must set. With `optional`, nothing is lost if that cookie is left off.
   */
  forNewToken(tokenLife: number, optional = false): Secrets {
    const { guests, askedToEnd, arrival } = this.#state;
    // A page that clears the session of a visitor who has none leaves their guests as they are.
    const spendsGuests = askedToEnd && (guests.logoutSpends || arrival?.record !== undefined);
    // A form that is shown after the session has started must not be able to join it.
    const mustBeNew = this.mayJoin || spendsGuests;
    return guests.forNewToken(tokenLife, { mustBeNew, keepIds: !spendsGuests, optional });
  }

  /**
   * Whether a guest's token, signed with `secrets` at `issuedAt`, is valid for this request. The guest may have started
   * a session moments ago, whose cookie the browser did not have when it sent this form. The request then joins that
   * session.
   */
  admit(secrets: Secrets, issuedAt: number): Promise<boolean> {
    const guest = this.#find(secrets);
    if (guest === undefined) return Promise.resolve(this.#starter()?.formSecret === secrets.formSecret);
    return this.#state.turns.take(async () => {
      await finishOpeningGuests(this.#state);
      return this.#state.record ? this.#admitToSession(guest, issuedAt) : this.#admitAlone(guest, issuedAt);
    });
  }

  /**
   * A guest whose ledger may hold keys and contents that this browser's present ledger lacks. A request without cookies
   * may have started a session beside the guest's, or the response that started the guest's session may have been lost.
   */
  get previous(): Secrets | undefined {
    const { current } = this;
    if (current) return this.spent ?? this.#arrived.find((guest) => guest !== current);
    const { record, hasGuests, edits } = this.#state;
    if (record === undefined || !hasGuests) return undefined;
    return this.#state.guests.cookies.candidates.find(({ scope }) => scope !== edits.secrets.scope);
  }

  /**
   * Whether the guest's ledger is still in use. It is if the guest is not spent, if the guest was spent on this
   * request's session, or if it started a live session whose cookie never reached the browser.
   */
  async ledgerIsInUse(guest: Secrets): Promise<boolean> {
    const { record, serverStore } = this.#state;
    const spent = await readGuest(serverStore, guest);
    if (spent === undefined) return true;
    return record ? spent.serial === record.header.serial : this.#startedSessionLives(spent);
  }

  /** Whether the anonymous session that this guest started is alive, and the browser has begun no other. */
  async startedSessionLives(guest: Secrets): Promise<boolean> {
    const own = await readGuest(this.#state.serverStore, guest);
    const first = this.#spent?.record;
    // A guest from a parallel first request belongs to the first guest's session, unless it was spent on something else.
    const spent = own === undefined || own.serial === first?.serial ? (first ?? own) : own;
    return spent !== undefined && this.#startedSessionLives(spent);
  }

  /**
   * For a duplicate that is about to be given the first request's session cookie. The duplicate's own guest is spent on
   * that session, as it would be had it started the session itself. Returns `false` if the browser has since begun
   * another session, whose cookie must not be overwritten.
   */
  async spendOn(sessionKey: string, serial: string | undefined): Promise<boolean> {
    const { hasGuests, serverStore: store } = this.#state;
    const { unspent, spent: first } = (hasGuests && this.#state.guests.found) || {};
    // The guest that started the session may since have been replaced, and is then no longer the request's first.
    const records = await Promise.all(this.#arrived.map((guest) => readGuest(store, guest)));
    if (records.some((record) => record?.sessionKey === sessionKey && record.isSuperseded)) return false;
    const spent = unspent
      ? await spendGuest(store, unspent, { sessionKey, serial })
      : first && records[this.#arrived.indexOf(first.guest)];
    if (spent?.sessionKey === undefined) return true;
    if (spent.sessionKey === sessionKey) return !spent.isSuperseded;
    return !isLive(await store.read(spent.sessionKey));
  }

  async #startedSessionLives({ salt, sessionKey, at }: GuestRecord): Promise<boolean> {
    const { config, serverStore } = this.#state;
    if (salt === undefined || sessionKey === undefined) return false;
    if (!config.inCookie) return isLive(await serverStore.read(sessionKey));
    const hasExpired = config.lifetime.deadline(undefined, at, at) <= config.clock();
    return !hasExpired && !(await hasEndNotice(serverStore, sessionKey));
  }

  /**
   * The request has a session, and a token of a guest that may not have started it. The guest's first form ties the
   * guest to this session, so that its tokens stop working when the session ends.
   */
  async #admitToSession(guest: Guest, issuedAt: number): Promise<boolean> {
    const { serverStore: store } = this.#state;
    const { serial } = this.#state.record!.header;
    const spent = (await readGuest(store, guest)) ?? (await spendGuest(store, guest, { serial }));
    if (spent === undefined || spent.serial === serial || isLaterThanFormat2Login(spent, issuedAt))
      return true;
    return this.#starter()?.formSecret === guest.formSecret;
  }

  async #admitAlone(guest: Guest, issuedAt: number): Promise<boolean> {
    const { guests, serverStore: store } = this.#state;
    const { current } = guests;
    let first = this.#spent;
    const isKnown = guest === current || guest === first?.guest;
    const record = isKnown ? (guest === current ? undefined : first!.record) : await readGuest(store, guest);
    if (record === undefined) {
      // The token's guest is not spent, but the browser's first guest may be. That happens if this guest's cookie
      // arrived after the browser had sent the request that started the session. A form from before that start joins
      // the session.
      const joined = first !== undefined && issuedAt <= first.record.at && (await this.#join(first));
      return joined || current !== undefined;
    }
    if (record.salt) return this.#join({ guest, record });
    if (record.serial === undefined) return isLaterThanFormat2Login(record, issuedAt);

    // The token's guest was spent on a session that another guest started. If that other guest is the browser's first,
    // the request joins the session. The session may have started since this request began, so the store is read again.
    const ofCurrent = first ? undefined : current && (await readGuest(store, current));
    if (ofCurrent) first = { guest: current!, record: ofCurrent };
    return first?.record.serial === record.serial && this.#join(first);
  }

  async #join({ guest, record: spent }: SpentGuest): Promise<boolean> {
    const state = this.#state;
    const { phase, edits, config } = state;
    if (phase.name !== 'new' && !(phase.name === 'superseded' && phase.wasGuest)) return false;
    const record = await openStartedSession(state, guest, spent, GRACE);
    const data = record && decodeData(state, record);
    if (record === undefined || data === undefined) return false;
    if (!edits.idChange) edits.addMissingData(data);
    await joinSession(state, guest, edits.idChange ? ownView(record, new Map()) : record);
    // With `cookieStore()` this request lacks the session's data, so only a write of its own sends a cookie.
    if (!config.inCookie && state.record) adoptRecord(state, state.record);
    return true;
  }

  get #arrived(): readonly Guest[] {
    return this.#state.hasGuests ? this.#state.guests.cookies.all : [];
  }

  get #spent(): SpentGuest | undefined {
    return this.#state.hasGuests ? this.#state.guests.found?.spent : undefined;
  }

  #find({ formSecret }: Secrets): Guest | undefined {
    return this.#arrived.find((guest) => guest.formSecret === formSecret);
  }

  /**
   * The guest that started this anonymous session. The session keeps the guest's id, so the guest's open forms still
   * work after the guest cookie has been removed.
   */
  #starter(): Secrets | undefined {
    const { record, edits } = this.#state;
    const field = record?.fields.get(GUEST);
    const id = field && guestIdIn(field, edits.secrets);
    return id ? guestWithId(id) : undefined;
  }
}

const isLaterThanFormat2Login = (record: GuestRecord, issuedAt: number): boolean =>
  record.isFormat2 && issuedAt > record.at;
