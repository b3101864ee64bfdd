import type { SessionConfig } from '../config.js';
import type { GenuineCookie } from '../cookies/codec.js';
import { guestCookiePrefix, GuestCookies } from '../cookies/guest-cookies.js';
import { CoatcheckError, interrupted } from '../errors.js';
import type { Carried } from '../records/in-cookie.js';
import { EXPIRY, parseUser, USER } from '../records/layout.js';
import { policyOf } from '../records/lifetime.js';
import type { Records, SessionRecord } from '../records/records.js';
import type { GuardedStore } from '../stores/guarded.js';
import { Turns } from '../turns.js';
import { runAsRequestOf } from './awaiting-request.js';
import type { DataOwner } from './data.js';
import { Edits, type Unsaved } from './edits.js';
import { Guests } from './guests.js';
import type { CookieAction, Phase, SavePart } from './phase.js';
import { UnawaitedFailures } from './unawaited.js';

/**
 * The session cookie that came with the request, and its record if the session was live. Both are absent if the cookie
 * was forged or malformed.
 */
export interface Arrival {
  readonly cookie?: GenuineCookie;
  readonly record?: SessionRecord;
}

/** The request that a session is opened for, as far as its guests depend on it. */
export interface GuestSource {
  readonly cookieName: string;
  readonly cookieHeader: string | undefined;
  /** Whether a logout spends a guest that has no session. */
  readonly logoutSpends: boolean;
}

/** `abandoned` is a rollback that did not wait for the handler. */
export type TransactionEnd = 'committed' | 'rolled back' | 'abandoned';

/** One session for one request or job: its phase, and the edits that wait for `commit()`. It calls no store. */
export class SessionState implements DataOwner {
  readonly config: SessionConfig;
  readonly edits: Edits = new Edits(this);
  /** A session's operations never overlap. */
  readonly turns = new Turns();
  /** Supplied by whoever opened the session, since only they can deliver its cookie. */
  readonly #save: (part: SavePart) => Promise<unknown>;

  #phase: Phase = { name: 'new' };
  #arrival: Arrival | undefined;
  #cookie: CookieAction | undefined;
  #lastWrite: 'saved' | 'interrupted' | undefined;
  #askedToEnd = false;
  #abandoned = false;
  #justCommitted = false;
  #records: Records;
  #serverStore: GuardedStore;
  readonly #guestSource: GuestSource | undefined;
  #guests: Guests | undefined;
  /** With `cookieStore()`, the record that came in the cookie. */
  readonly #carried: Carried | undefined;
  #unawaited: UnawaitedFailures | undefined;

  constructor(config: SessionConfig, save: SessionState['save'], guestSource?: GuestSource) {
    this.config = config;
    this.#serverStore = config.store;
    this.#guestSource = guestSource;
    if (guestSource?.cookieHeader?.includes(guestCookiePrefix(guestSource.cookieName))) void this.guests;
    this.#carried = config.inCookie ? { records: new Map(), since: config.clock() } : undefined;
    this.#save = save;
    this.#records = config.inCookie ? config.recordsOn(config.store, this.#carried) : config;
  }

  get phase(): Phase {
    return this.#phase;
  }

  get record(): SessionRecord | undefined {
    return this.#phase.name === 'live' ? this.#phase.record : undefined;
  }

  get isNew(): boolean {
    return this.#phase.name !== 'live';
  }

  get handle(): string | undefined {
    return this.record && this.config.namespace.handleOf(this.record.id.key);
  }

  get records(): Records {
    return this.#records;
  }

  /** Where guests' records are. It is the store of `records`, except with `cookieStore()`. */
  get serverStore(): GuardedStore {
    return this.#serverStore;
  }

  /** Whether a guest cookie came, or has been made. Most requests have none, and skip all work on guests. */
  get hasGuests(): boolean {
    return this.#guests !== undefined;
  }

  get guests(): Guests {
    if (this.#guests) return this.#guests;
    const { cookieName = '', cookieHeader, logoutSpends = true } = this.#guestSource ?? {};
    return (this.#guests = new Guests(new GuestCookies(this.config, cookieName, cookieHeader), logoutSpends));
  }

  get guestScope(): string | undefined {
    return this.#guests?.found && this.#guests.current?.scope;
  }

  /** `undefined` if no cookie of our name came. */
  get arrival(): Arrival | undefined {
    return this.#arrival;
  }

  /** What the saves so far ask of the response. */
  get cookie(): CookieAction | undefined {
    return this.#cookie;
  }

  /** `interrupted` if any write of this request came after the session had ended or changed its id. */
  get lastWrite(): 'saved' | 'interrupted' | undefined {
    return this.#lastWrite;
  }

  get askedToEnd(): boolean {
    return this.#askedToEnd;
  }

  /** A transaction was rolled back while its handler was still running. Only a logout may be saved any more. */
  get isAbandoned(): boolean {
    return this.#abandoned;
  }

  /**
   * A transaction that wrote the session has committed in this turn of the event loop. Its write held the record's lock
   * until then, so the session is known to be live as surely as after a save, and need not be read again.
   */
  get isJustCommitted(): boolean {
    return this.#justCommitted;
  }

  get modified(): boolean {
    const { idChange, changed } = this.unsaved();
    return changed || idChange !== undefined || this.#lastWrite === 'saved' || this.#phase.name === 'ending';
  }

  unsaved(): Unsaved {
    return this.edits.unsaved(this.config.serializer);
  }

  /** When the session would expire if it changed now. */
  deadline(now = this.config.clock()): number {
    const startedAt = (this.edits.access().isLoggingIn ? undefined : this.record?.header.startedAt) ?? now;
    return this.config.lifetime.deadline(this.edits.field(EXPIRY), startedAt, now);
  }

  expiryAge(): number {
    const now = this.config.clock();
    return Math.max(0, this.deadline(now) - now);
  }

  get maxAge(): number | 'session' {
    return this.config.lifetime.endsWithBrowser(this.edits.access().field(EXPIRY))
      ? 'session'
      : this.expiryAge();
  }

  set maxAge(age: number | 'session') {
    this.edits.setField(EXPIRY, policyOf(age, 'session.maxAge'));
  }

  /** Runs the request's handlers. If they revoke this session, that counts as its logout. */
  runHandlers(next: () => Promise<unknown>): Promise<void> {
    return runAsRequestOf(this, next);
  }

  save(part: SavePart): Promise<unknown> {
    return this.#abandoned && part !== 'end' ? Promise.reject(tooLateForTransaction()) : this.#save(part);
  }

  saveNow(force: boolean): Promise<void> {
    if (force) this.edits.forceSave(true);
    this.edits.access();
    return this.watched(this.save('changes').then(() => {}));
  }

  /** `regenerate()`. The old data object stays whole, since Passport copies from it afterwards. */
  startOver(): void {
    this.edits.restart(true);
  }

  /** Ends the session here and now. The store is told before anything else is saved. */
  end(): void {
    this.edits.restart();
    this.edits.cancelIdChange();
    this.#askedToEnd = true;
    if (this.#phase.name !== 'ending') this.#phase = { name: 'ending', was: this.#phase };
  }

  /**
   * For a save that the app might not await. If the save fails and nothing has awaited it, `throwUnawaitedFailure()`
   * throws its error.
   */
  watched<T>(save: Promise<T>): Promise<T> {
    return (this.#unawaited ??= new UnawaitedFailures()).watch(save);
  }

  throwUnawaitedFailure(): void {
    this.#unawaited?.throwFirst();
  }

  // The code in commit/ calls the methods below, to report what it has read from the store or written to it.

  arrived(arrival: Arrival, phase: Phase): void {
    this.#arrival = arrival;
    this.#phase = phase;
  }

  /**
   * Sets the phase. If the handler ended the session while a save was writing its record, the phase stays `ending`, and
   * the record that was just written is the one to delete.
   */
  enter(phase: Phase): void {
    this.#phase =
      this.#phase.name === 'ending' && phase.name === 'live' ? { name: 'ending', was: phase } : phase;
  }

  wrote(): void {
    this.#lastWrite ??= 'saved';
  }

  sendCookie(cookie: CookieAction | undefined): void {
    this.#cookie = cookie;
  }

  /** Reports a write that came too late, and gives the error to throw. */
  interruption(): CoatcheckError {
    this.#lastWrite = 'interrupted';
    const key = (this.record ?? this.#arrival?.cookie)?.id.key ?? '';
    const userId = parseUser(this.record?.fields.get(USER));
    this.records.emit('interrupted', { handle: this.config.namespace.handleOf(key), userId });
    return interrupted();
  }

  /**
   * Saves go through a transaction's store until the returned function is told how that ended. Events wait for the
   * commit. After a rollback the session stands as before, except that a logout has to be saved again.
   */
  joinTransaction(store: GuardedStore): (end: TransactionEnd) => void {
    const [records, serverStore, putBack] = [this.#records, this.#serverStore, this.#checkpoint()];
    const recordBefore = this.record;
    const events: (() => void)[] = [];
    const emit: Records['emit'] = (name, ...args) =>
      name === 'interrupted'
        ? records.emit(name, ...args)
        : void events.push(() => records.emit(name, ...args));
    this.#records = { ...this.config.recordsOn(store, this.#carried), emit };
    this.#serverStore = store;
    return (end) => {
      this.#records = records;
      this.#serverStore = serverStore;
      if (end === 'committed') {
        this.#justCommitted = this.record !== recordBefore;
        if (this.#justCommitted) setImmediate(() => (this.#justCommitted = false));
        return events.forEach((send) => send());
      }
      this.#abandoned ||= end === 'abandoned' || !this.turns.isIdle;
      putBack();
    };
  }

  #checkpoint(): () => void {
    const [phase, cookie, lastWrite, askedToEnd] = [
      this.#phase,
      this.#cookie,
      this.#lastWrite,
      this.#askedToEnd,
    ];
    const [carried, revertEdits] = [
      new Map(this.#carried?.records),
      this.edits.checkpoint(this.config.serializer),
    ];
    const guestOutcome = this.#guests?.outcome;
    return () => {
      if (this.#guests) this.#guests.outcome = guestOutcome;
      const loggedOut = this.#askedToEnd && !askedToEnd;
      [this.#phase, this.#lastWrite] = [phase, lastWrite];
      if (!loggedOut || this.#cookie?.cookie.value !== '') this.#cookie = cookie;
      this.#carried?.records.clear();
      for (const [key, record] of carried) this.#carried!.records.set(key, record);
      revertEdits();
      if (loggedOut) this.end();
    };
  }
}

const tooLateForTransaction = (): CoatcheckError =>
  new CoatcheckError(
    'TRANSACTION_ENDED',
    'The session was not saved, because the transaction had been rolled back while the handler was still running.',
  );
