import type { SessionConfig } from '../config.js';
import type { GenuineCookie } from '../cookies/codec.js';
import { CoatcheckError, interrupted } from '../errors.js';
import {
  EXPIRY,
  newSecrets,
  NOTE,
  REGENERATED,
  parseUser,
  type Secrets,
  secretsOf,
  USER,
  type UserId,
} from '../records/layout.js';
import { policyOf } from '../records/lifetime.js';
import type { Changes, Records, SessionRecord } from '../records/records.js';
import type { Fields, StoredRecord } from '../stores/contract.js';
import { withChanges } from '../stores/fields.js';
import type { GuardedStore } from '../stores/guarded.js';
import { Turns } from '../turns.js';
import {
  checkKey,
  type DataObject,
  type DataOwner,
  emptyData,
  findChanges,
  type SessionData,
} from './data.js';
import type { CookieAction, IdChange, Phase, SavePart } from './phase.js';
import { UnheardFailures } from './unheard.js';

/** What a request's cookie led to. Both are absent for a cookie that is not genuine. */
export interface Arrival {
  readonly cookie?: GenuineCookie;
  readonly record?: SessionRecord;
}

/** All that a save has to write, as it stood when the save began. */
export interface Unsaved {
  readonly changes: Changes;
  readonly idChange: IdChange | undefined;
  /** There are changes, or a save was forced. */
  readonly changed: boolean;
  /** A session without a record gets one, changed or not. */
  readonly recordRequired: boolean;
}

const NO_FIELDS: Fields = new Map();

/** Collects what one request or job wants of its session. It calls no store: `commit()` carries that out. */
export class SessionState implements DataOwner {
  readonly config: SessionConfig;
  /** A session's operations never overlap. */
  readonly turns = new Turns();
  /** Supplied by whoever opened the session, since only they can deliver its cookie. */
  readonly save: (part: SavePart) => Promise<unknown>;

  #records: Records;
  /** With `cookieStore()`, the record that came in the cookie. */
  readonly #carried: Map<string, StoredRecord> | undefined;
  #phase: Phase = { name: 'new' };
  #idChange: IdChange | undefined;
  #arrival: Arrival | undefined;
  #cookie: CookieAction | undefined;

  #data: DataObject = emptyData(this);
  /** Unsaved changes to the fields that are ours rather than the app's, such as the user and flash messages. */
  #ownChanges: Changes | undefined;
  #secrets: Secrets | undefined;
  #firstScope: string | undefined;
  /** A user whom another library knows of, but the record does not. */
  #assumedUser: UserId | undefined;
  #saveUnchanged: 'forced' | 'if-new' | undefined;

  /** How far the request has gone: only data that was handed out can have changed. */
  #use: 'none' | 'session' | 'data' = 'none';
  #lastWrite: 'saved' | 'interrupted' | undefined;
  #left: 'ended' | 'restarted' | undefined;
  #unheard: UnheardFailures | undefined;

  constructor(config: SessionConfig, save: SessionState['save']) {
    this.config = config;
    this.#carried = config.inCookie ? new Map() : undefined;
    this.#records = config.inCookie ? config.recordsOn(config.store, this.#carried) : config;
    this.save = save;
  }

  // What is known.

  get records(): Records {
    return this.#records;
  }

  get unheard(): UnheardFailures {
    return (this.#unheard ??= new UnheardFailures());
  }

  /** Throws the failure of a save that nobody awaited. */
  throwUnheard(): void {
    this.#unheard?.throwFirst();
  }

  get phase(): Phase {
    return this.#phase;
  }

  get idChange(): IdChange | undefined {
    return this.#idChange;
  }

  /** `undefined` if no cookie of our name came. */
  get arrival(): Arrival | undefined {
    return this.#arrival;
  }

  /** What the saves so far ask of the response. */
  get cookie(): CookieAction | undefined {
    return this.#cookie;
  }

  get record(): SessionRecord | undefined {
    return this.#phase.name === 'live' ? this.#phase.record : undefined;
  }

  get isNew(): boolean {
    return this.#phase.name !== 'live';
  }

  get isSuperseded(): boolean {
    return this.#phase.name === 'superseded';
  }

  /** The scope in `secrets` is that of a saved record. */
  get hasLedger(): boolean {
    return this.base !== NO_FIELDS;
  }

  get handle(): string | undefined {
    return this.record && this.config.namespace.handleOf(this.record.id.key);
  }

  /** The fields that the unsaved changes are changes to. */
  get base(): Fields {
    return (this.#idChange?.kind === 'restart' ? undefined : this.record?.fields) ?? NO_FIELDS;
  }

  get userId(): UserId | undefined {
    return parseUser(this.field(USER)) ?? this.#assumedUser;
  }

  /** The secrets in force, which a login changes at once. */
  get secrets(): Secrets {
    const { record } = this;
    return (this.#secrets ??= record ? secretsOf(record.header, record.id) : newSecrets(this.#firstScope));
  }

  /** The next save starts a new login, with new secrets. */
  get isLoggingIn(): boolean {
    return this.#idChange !== undefined && this.#idChange.kind !== 'cycle';
  }

  /** The request has turned away from the session that it came with: by a logout, or to start another. */
  get hasLeft(): boolean {
    return this.#left !== undefined;
  }

  /** The saves so far have logged the visitor in or out. */
  get changedLogin(): boolean {
    if (this.#lastWrite !== 'saved' || this.#cookie?.kind === 'repeat') return false;
    const renewed = this.savedSecrets?.formSecret !== this.arrivalSecrets?.formSecret;
    return renewed && (this.hasLeft || this.loggedInAt !== undefined);
  }

  /** When the saved session's login began, if it has one. */
  get loggedInAt(): number | undefined {
    const { record } = this;
    const hasLogin =
      record?.fields.has(USER) || record?.fields.has(REGENERATED) || this.#assumedUser !== undefined;
    return hasLogin ? record?.header.startedAt : undefined;
  }

  /** The secrets of the record as it is saved, whatever this request means to do. */
  get savedSecrets(): Secrets | undefined {
    const { record } = this;
    return record && (this.isLoggingIn ? secretsOf(record.header, record.id) : this.secrets);
  }

  /** The secrets of the session that the request came with. */
  get arrivalSecrets(): Secrets | undefined {
    const record = this.#arrival?.record;
    return record && (record === this.record ? this.savedSecrets : secretsOf(record.header, record.id));
  }

  get accessed(): boolean {
    return this.#use !== 'none';
  }

  get modified(): boolean {
    const { idChange, changed } = this.unsaved();
    return changed || idChange !== undefined || this.#lastWrite === 'saved' || this.#phase.name === 'ending';
  }

  /** The request's saves leave a session that differs from the one it came with, rather than none. */
  get leavesNewData(): boolean {
    return (
      this.unsaved().changed ||
      (this.record !== undefined && this.#idChange?.kind !== 'restart' && this.modified)
    );
  }

  /** This save would give an anonymous visitor their first record. */
  wouldStart(part: SavePart): boolean {
    if (this.#phase.name !== 'new' || this.isLoggingIn || part === 'end') return false;
    return part !== 'changes' || this.unsaved().changed;
  }

  get saveIsForced(): boolean {
    return this.#saveUnchanged === 'forced';
  }

  /** A write came after the session had ended or changed its id. */
  get wasInterrupted(): boolean {
    return this.#lastWrite === 'interrupted';
  }

  field(name: string): string | undefined {
    const own = this.#ownChanges?.get(name);
    return own === undefined ? this.base.get(name) : (own ?? undefined);
  }

  /** Reads a key without that counting as use of the session. */
  peek(key: string): unknown {
    return this.#data[key];
  }

  fieldNames(): string[] {
    return [...withChanges(this.base, this.#ownChanges).keys()];
  }

  /** What another Coatcheck package has noted under this name. */
  note(name: string): string | undefined {
    return this.field(NOTE + name);
  }

  /** When the session would expire if it changed now. */
  deadline(now = this.config.clock()): number {
    const startedAt = (this.isLoggingIn ? undefined : this.record?.header.startedAt) ?? now;
    return this.config.lifetime.deadline(this.field(EXPIRY), startedAt, now);
  }

  expiryAge(): number {
    const now = this.config.clock();
    return Math.max(0, this.access().deadline(now) - now);
  }

  // What a handler asks for.

  /** Notes that the response depends on the session. */
  access(): this {
    if (this.#use === 'none') this.#use = 'session';
    return this;
  }

  get data(): DataObject {
    this.#use = 'data';
    return this.#data;
  }

  replaceData(value: Partial<SessionData>): void {
    if (typeof value !== 'object' || Array.isArray(value)) {
      throw new CoatcheckError(
        'INVALID_ARGUMENT',
        'The session can be set to an object, or to null to end it.',
      );
    }
    const { data } = this;
    const entries = Object.entries(value);
    for (const [key] of entries) if (key !== 'maxAge') checkKey(key);
    for (const key of Object.keys(data)) delete data[key];
    for (const [key, item] of entries) data[key] = item;
  }

  setField(name: string, value: string | null): void {
    (this.access().#ownChanges ??= new Map()).set(name, value);
  }

  setNote(name: string, value: string | null): void {
    this.setField(NOTE + name, value);
  }

  get maxAge(): number | 'session' {
    return this.config.lifetime.endsWithBrowser(this.access().field(EXPIRY)) ? 'session' : this.expiryAge();
  }

  set maxAge(age: number | 'session') {
    this.setField(EXPIRY, policyOf(age));
  }

  forceSave(forced: boolean): void {
    if (forced || this.saveIsForced) this.#saveUnchanged = forced ? 'forced' : undefined;
  }

  /** The next save makes a record even if there is no data, because something else depends on the secrets. */
  requireRecord(): void {
    if (this.access().base === NO_FIELDS) this.#saveUnchanged ??= 'if-new';
  }

  saveNow(force: boolean): Promise<void> {
    if (force) this.forceSave(true);
    return this.unheard.watch(
      this.access()
        .save('changes')
        .then(() => {}),
    );
  }

  /** A session that starts now takes over the ledger that its visitor has used so far. */
  inheritLedger(scope: string): void {
    this.#firstScope = scope;
  }

  cycle(): void {
    this.access().#idChange ??= { kind: 'cycle', updates: new Map() };
  }

  /** Keeps an anonymous visitor's or the same user's data and ledger, and leaves another user's behind. */
  signIn(userId: UserId): void {
    if (this.userId !== undefined && String(this.userId) !== String(userId)) this.#restart();
    this.#secrets = newSecrets(this.secrets.scope);
    const { kind, updates = new Map() } = this.#idChange ?? {};
    this.#idChange = { kind: kind === 'restart' ? kind : 'login', updates };
    this.setField(USER, JSON.stringify(userId));
  }

  /** The data stays, under a new id that has no user. */
  dropUser(): void {
    this.#assumedUser = undefined;
    this.cycle();
    this.setField(USER, null);
  }

  /** Makes `userId` right without a write. A record's owner never changes, so only a change of id saves the user. */
  assumeUser(userId: UserId): void {
    this.#assumedUser = userId;
  }

  cancelIdChange(): void {
    this.#idChange = undefined;
  }

  /** `regenerate()`. The old data object stays whole, since Passport copies from it afterwards. */
  startOver(): void {
    this.#data = emptyData(this);
    this.#restart();
  }

  /** Ends the session here and now. The store is told before anything else is saved. */
  end(): void {
    this.#restart();
    this.#idChange = undefined;
    this.#left = 'ended';
    if (this.#phase.name !== 'ending') this.#phase = { name: 'ending', was: this.#phase };
  }

  #restart(): void {
    this.replaceData({});
    this.#ownChanges = this.#assumedUser = this.#saveUnchanged = undefined;
    this.#left ??= 'restarted';
    this.#secrets = newSecrets();
    this.#idChange = { kind: 'restart', updates: new Map() };
  }

  // What opening and committing report back.

  arrived(arrival: Arrival, phase: Phase, data = this.#data): void {
    this.#arrival = arrival;
    this.#phase = phase;
    this.#data = data;
    this.#secrets = undefined;
  }

  unsaved(): Unsaved {
    const { base } = this;
    const idChange = this.#idChange;
    const changes: Changes =
      this.#use === 'data' ? findChanges(this.#data, base, this.config.serializer) : new Map();
    for (const [name, value] of this.#ownChanges ?? NO_FIELDS) {
      if (value !== (base.get(name) ?? null)) changes.set(name, value);
    }
    if (idChange && this.#assumedUser !== undefined && !changes.has(USER)) {
      changes.set(USER, JSON.stringify(this.#assumedUser));
    }
    const changed = changes.size > 0 || this.saveIsForced;
    return { changes, idChange, changed, recordRequired: this.#saveUnchanged !== undefined };
  }

  /** Forgets what has been written. Whatever the handler asked for while the store was at work stays unsaved. */
  settle({ changes, idChange }: Unsaved): void {
    if (this.#idChange === idChange) this.#idChange = undefined;
    this.#saveUnchanged = undefined;
    for (const [name, value] of this.#ownChanges ?? NO_FIELDS) {
      if (value === (changes.has(name) ? changes.get(name) : (this.base.get(name) ?? null)))
        this.#ownChanges!.delete(name);
    }
  }

  /** If the handler ended the session while `record` was being written, that is the record to end. */
  enter(phase: Phase): void {
    // A record that another request made has secrets of its own.
    if (this.#phase.name === 'new') this.#secrets = undefined;
    this.#phase =
      this.#phase.name === 'ending' && phase.name === 'live' ? { name: 'ending', was: phase } : phase;
  }

  wrote(): void {
    this.#lastWrite ??= 'saved';
  }

  sendCookie(cookie: CookieAction | undefined): void {
    this.#cookie = cookie;
  }

  /**
   * Saves go through a transaction's store until the returned function is told whether that committed. Events wait
   * for the commit. After a rollback the session stands as before, except that a logout has to be saved again.
   */
  joinTransaction(store: GuardedStore): (committed: boolean) => void {
    const [records, phase, cookie] = [this.#records, this.#phase, this.#cookie];
    const events: (() => void)[] = [];
    const emit: Records['emit'] = (name, ...args) => void events.push(() => records.emit(name, ...args));
    this.#records = { ...this.config.recordsOn(store, this.#carried), emit };
    return (committed) => {
      this.#records = records;
      if (committed) return events.forEach((send) => send());
      this.#phase = this.#left === 'ended' && phase.name === 'live' ? { name: 'ending', was: phase } : phase;
      this.#cookie = cookie;
      this.#idChange = this.#ownChanges = this.#secrets = undefined;
    };
  }

  /** Reports a write that came too late, and gives the error to throw. */
  interruption(): CoatcheckError {
    this.#lastWrite = 'interrupted';
    const key = (this.record ?? this.#arrival?.cookie)?.id.key ?? '';
    const userId = parseUser(this.record?.fields.get(USER));
    this.records.emit('interrupted', { handle: this.config.namespace.handleOf(key), userId });
    return interrupted();
  }
}
