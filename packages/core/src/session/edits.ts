import { CoatcheckError } from '../errors.js';
import { newSecrets, parseUser, type Secrets, secretsOf, USER, type UserId } from '../records/layout.js';
import type { Changes, SessionRecord } from '../records/records.js';
import type { Serializer } from '../records/serializer.js';
import type { Fields } from '../stores/contract.js';
import { withChanges } from '../stores/fields.js';
import {
  checkKey,
  type DataObject,
  type DataOwner,
  decodeInto,
  emptyData,
  findChanges,
  type SessionData,
} from './data.js';
import type { IdChange } from './phase.js';

/** All that a save has to write, as it stood when the save began. */
export interface Unsaved {
  readonly changes: Changes;
  readonly idChange: IdChange | undefined;
  /** There are changes, or a save was forced. */
  readonly changed: boolean;
  /** A session without a record gets one, changed or not. */
  readonly recordRequired: boolean;
}

interface EditedSession extends DataOwner {
  readonly record: SessionRecord | undefined;
  /** The ledger that the visitor has used as a guest, which the session takes over. */
  readonly guestScope: string | undefined;
}

const NO_FIELDS: Fields = new Map();

/** What a handler has asked of its session and no save has written yet, and how the session looks with that. */
export class Edits {
  readonly #session: EditedSession;
  #data: DataObject | undefined;
  /** What the request has used. Only if it has been handed the data does a save look for changes in that. */
  #use: 'none' | 'session' | 'data' = 'none';
  /** Changes to the fields that are ours rather than the app's, such as the user and flash messages. */
  #ownChanges: Changes | undefined;
  #idChange: IdChange | undefined;
  #saveUnchanged: 'forced' | 'if-new' | undefined;
  #secrets: Secrets | undefined;
  #assumedUser: UserId | undefined;

  constructor(session: EditedSession) {
    this.#session = session;
  }

  /** Starts from the data of a record that has just been loaded. */
  load(data: DataObject): void {
    this.#data = data;
    this.forgetSecrets();
  }

  /** For a request that joins a session. What it has assigned so far stays, as a change to that session. */
  addMissingData(data: DataObject): void {
    const own = (this.#data ??= data);
    for (const key of Object.keys(data)) if (!Object.hasOwn(own, key)) own[key] = data[key];
  }

  /** The session has a new record, so its secrets are read from that. */
  forgetSecrets(): void {
    this.#secrets = undefined;
  }

  /** Notes that the response depends on the session. */
  access(): this {
    if (this.#use === 'none') this.#use = 'session';
    return this;
  }

  get accessed(): boolean {
    return this.#use !== 'none';
  }

  get data(): DataObject {
    this.#use = 'data';
    return (this.#data ??= emptyData(this.#session));
  }

  /** Reads a key without that counting as use of the session. */
  peek(key: string): unknown {
    return this.#data?.[key];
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

  /** The saved fields that the edits are changes to. */
  get base(): Fields {
    return (this.#idChange?.kind === 'restart' ? undefined : this.#session.record?.fields) ?? NO_FIELDS;
  }

  field(name: string): string | undefined {
    const own = this.#ownChanges?.get(name);
    return own === undefined ? this.base.get(name) : (own ?? undefined);
  }

  fieldNames(): string[] {
    return [...withChanges(this.base, this.#ownChanges).keys()];
  }

  setField(name: string, value: string | null): void {
    (this.access().#ownChanges ??= new Map()).set(name, value);
  }

  get saveIsForced(): boolean {
    return this.#saveUnchanged === 'forced';
  }

  forceSave(forced: boolean): void {
    if (forced || this.saveIsForced) this.#saveUnchanged = forced ? 'forced' : undefined;
  }

  /**
   * Makes the next save create a record even if there is no data. Returns `true` if the session has no record yet, or
   * is about to replace its record with an empty one.
   */
  requireRecord(): boolean {
    const missing = this.access().base === NO_FIELDS;
    if (missing) this.#saveUnchanged ??= 'if-new';
    return missing;
  }

  get userId(): UserId | undefined {
    return parseUser(this.field(USER)) ?? this.#assumedUser;
  }

  /** The secrets in force, which a login changes at once. */
  get secrets(): Secrets {
    const { record } = this.#session;
    return (this.#secrets ??= record
      ? secretsOf(record.header, record.id)
      : newSecrets(this.#session.guestScope));
  }

  get idChange(): IdChange | undefined {
    return this.#idChange;
  }

  /** The next save starts a new login, with new secrets. */
  get isLoggingIn(): boolean {
    return this.#idChange !== undefined && this.#idChange.kind !== 'cycle';
  }

  cycle(): void {
    this.access().#idChange ??= { kind: 'cycle', updates: new Map() };
  }

  cancelIdChange(): void {
    this.#idChange = undefined;
  }

  /** Keeps an anonymous visitor's or the same user's data and ledger, and leaves another user's behind. */
  signIn(userId: UserId): void {
    if (this.userId !== undefined && String(this.userId) !== String(userId)) this.restart();
    this.#secrets = newSecrets(this.secrets.scope);
    const { kind, updates = new Map() } = this.#idChange ?? {};
    this.#idChange = { kind: kind === 'restart' ? kind : 'login', updates };
    this.setField(USER, JSON.stringify(userId));
  }

  /**
   * For a session in which Passport has a user that our record lacks. A store cannot change a record's owner, so the
   * user is saved only with the next change of id.
   */
  assumeUser(userId: UserId): void {
    this.#assumedUser = userId;
  }

  /** The data stays, under a new id that has no user. */
  dropUser(): void {
    this.#assumedUser = undefined;
    this.cycle();
    this.setField(USER, null);
  }

  /** The next save starts an empty session. With `newObject`, the old data object is replaced rather than emptied. */
  restart(newObject = false): void {
    if (newObject) this.#data = undefined;
    this.replaceData({});
    this.#ownChanges = this.#assumedUser = this.#saveUnchanged = undefined;
    this.#secrets = newSecrets();
    this.#idChange = { kind: 'restart', updates: new Map() };
  }

  unsaved(serializer: Serializer): Unsaved {
    const { base } = this;
    const idChange = this.#idChange;
    const changes: Changes = this.#use === 'data' ? findChanges(this.data, base, serializer) : new Map();
    for (const [name, value] of this.#ownChanges ?? NO_FIELDS) {
      if (value !== (base.get(name) ?? null)) changes.set(name, value);
    }
    if (idChange && this.#assumedUser !== undefined && !changes.has(USER))
      changes.set(USER, JSON.stringify(this.#assumedUser));
    const changed = changes.size > 0 || this.saveIsForced;
    return { changes, idChange, changed, recordRequired: this.#saveUnchanged !== undefined };
  }

  /**
   * Call it after a save, to clear the edits that the save has written. Edits that the handler made during the save
   * stay, for the next save to write.
   */
  settle({ changes, idChange }: Unsaved): void {
    if (this.#idChange === idChange) this.#idChange = undefined;
    this.#saveUnchanged = undefined;
    for (const [name, value] of this.#ownChanges ?? NO_FIELDS) {
      const written = changes.has(name) ? changes.get(name) : (this.base.get(name) ?? null);
      if (value === written) this.#ownChanges!.delete(name);
    }
  }

  /**
   * Returns a function that undoes every edit made after this call, as for a rollback. The edits are relative to the
   * session's record, so the caller must restore that record too.
   */
  checkpoint(serializer: Serializer): () => void {
    const fields = withChanges(this.base, this.unsaved(serializer).changes);
    const [data, saveUnchanged, secrets] = [this.#data, this.#saveUnchanged, this.#secrets];
    const assumedUser = this.#assumedUser;
    const ownChanges = new Map(this.#ownChanges);
    const idChange = this.#idChange && { ...this.#idChange, updates: new Map(this.#idChange.updates) };
    return () => {
      [this.#saveUnchanged, this.#secrets, this.#idChange] = [saveUnchanged, secrets, idChange];
      this.#assumedUser = assumedUser;
      this.#ownChanges = new Map(ownChanges);
      this.#data = data ?? this.#data;
      if (this.#data === undefined) return;
      for (const key of Object.keys(this.#data)) delete this.#data[key];
      decodeInto(this.#data, fields, serializer);
    };
  }
}
