import type { Ticket } from '../cookies/carrier.js';
import type { OutgoingCookie } from '../cookies/header.js';
import { CoatcheckError, interrupted } from '../errors.js';
import {
  EXPIRY,
  type Header,
  newSecrets,
  parseUser,
  type Secrets,
  secretsOf,
  USER,
  type UserId,
} from '../records/layout.js';
import type { Runtime } from '../runtime.js';
import type { Fields } from '../stores/contract.js';
import { type DataObject, type DataOwner, emptyData, findChanges } from './data.js';
import { Session } from './session.js';

export type Changes = Map<string, string | null>;

/** A record as this request knows it: what it read and what it wrote, but not what others wrote since. */
export interface Saved {
  readonly ticket: Ticket;
  readonly header: Header;
  fields: Fields;
  expiresAt: number;
}

/** The response that a session's cookie leaves with. */
export interface Transport {
  readonly headersSent: boolean;
  /** Throws what `sendCookie` would, so that it can be called before anything is written. */
  prepareCookie(): void;
  /** Notes that the response depends on the cookie. */
  vary(): void;
  /** `decisive` is set when the visitor's old cookie has stopped working. */
  sendCookie(cookie: OutgoingCookie, decisive: boolean): void;
}

/** A change of id that the next save will make. Until then the old session is untouched. */
export interface Move {
  /** The new record starts from the old one's latest fields. */
  readonly carry: boolean;
  /** It counts as a new login, for `absoluteMaxAge` and `maxSessionsPerUser`. */
  readonly restart: boolean;
}

export type Updater = (value: unknown) => unknown;

const NO_FIELDS: Fields = new Map();

/** All that one request knows about its session, and all that it has yet to save. */
export class SessionState implements DataOwner {
  readonly runtime: Runtime;
  readonly session: Session;
  transport: Transport | undefined;
  data: DataObject;
  saved: Saved | undefined = undefined;
  /** The id that came with the request, live or not, if its cookie was genuine. */
  arrivedWith: Ticket | undefined = undefined;
  /** The request carried a cookie of our name, genuine or not. */
  cookieCame = false;
  /** The id changed moments ago. This request may neither write nor touch the cookie. */
  superseded = false;

  /** Unsaved changes to our own fields. */
  notes: Changes | undefined = undefined;
  move: Move | undefined = undefined;
  /** Updates made while a move waits. It applies them again if the key has changed meanwhile. */
  updates: Map<string, { readonly steps: Updater[]; readonly result: string | null }> | undefined = undefined;
  /** An end that the store has not confirmed yet. */
  ending: { readonly saved: Saved | undefined } | undefined = undefined;
  /** The record that this request ended. */
  ended: Saved | undefined = undefined;
  /** The last cookie that this request issued. */
  cookie: OutgoingCookie | undefined = undefined;
  /** That cookie, if it repeats the visitor's id and the handler went on afterwards: a login may overtake it. */
  provisional: OutgoingCookie | undefined = undefined;

  accessed = false;
  /** The data object has been handed out, so it may have changed. */
  exposed = false;
  forced = false;
  /** A token depends on this session, so it needs a record even without data. */
  needed = false;
  /** This request has saved a change. */
  wrote = false;
  /** A write of this request came too late. */
  interrupted = false;
  /** The middleware has made its last save. */
  closed = false;
  /** The request is a duplicate that was handed another request's cookie. Nothing of its own is saved. */
  handedOver = false;
  /** Runs before changes are looked for. For bridges that keep the user in step with another library. */
  beforeSave: (() => void) | undefined = undefined;
  /** The store operation under way. A session's operations run one at a time. */
  busy: Promise<unknown> | undefined = undefined;
  #secrets: Secrets | undefined = undefined;

  constructor(runtime: Runtime, transport?: Transport) {
    this.runtime = runtime;
    this.transport = transport;
    this.data = emptyData(this);
    this.session = new Session(this);
  }

  get isNew(): boolean {
    return this.saved === undefined;
  }

  /** The fields that the data and notes are changes to. */
  get base(): Fields {
    return this.saved === undefined || this.move?.carry === false ? NO_FIELDS : this.saved.fields;
  }

  get userId(): UserId | undefined {
    return parseUser(this.field(USER));
  }

  get policy(): string | undefined {
    return this.field(EXPIRY);
  }

  /** The secrets in force, which a login changes at once. */
  get secrets(): Secrets {
    const { saved } = this;
    if (saved === undefined) return (this.#secrets ??= newSecrets());
    const { memo, address } = saved.ticket;
    return (this.#secrets ??= memo ? memo.secrets(saved.header, address) : secretsOf(saved.header, address));
  }

  /** The secrets, for a token that is about to leave. Makes sure that the session will have a record. */
  lendSecrets(): Secrets {
    this.accessed = true;
    if (this.saved === undefined && !this.superseded) {
      if (this.closed) {
        throw new CoatcheckError(
          'HEADERS_SENT',
          'A new visitor needs a cookie for this token, but the session middleware has finished. ' +
            'Make the token in the handler, before the body is streamed.',
        );
      }
      this.needed = true;
    }
    return this.secrets;
  }

  field(name: string): string | undefined {
    const note = this.notes?.get(name);
    return note === undefined ? this.base.get(name) : (note ?? undefined);
  }

  setField(name: string, value: string | null): void {
    this.accessed = true;
    (this.notes ??= new Map()).set(name, value);
  }

  /** What a save would write. */
  changes(): Changes {
    const changes: Changes = new Map();
    const { base } = this;
    if (this.exposed) findChanges(this.data, base, this.runtime.serializer, changes, this.saved?.ticket.memo);
    if (this.notes === undefined) return changes;
    for (const [name, value] of this.notes) if (value !== (base.get(name) ?? null)) changes.set(name, value);
    return changes;
  }

  clearData(): void {
    this.accessed = this.exposed = true;
    for (const key of Object.keys(this.data)) delete this.data[key];
  }

  cycle(): void {
    this.accessed = true;
    this.move ??= { carry: true, restart: false };
  }

  /** Keeps the data and the ledger. The caller first drops what belongs to another user. */
  signIn(userId: UserId): void {
    this.#secrets = newSecrets(this.secrets.scope);
    this.move = { carry: this.move?.carry ?? true, restart: true };
    this.setField(USER, JSON.stringify(userId));
  }

  /** Leaves the old session behind at the next save. */
  abandon(): void {
    this.#forget();
    this.move = { carry: false, restart: true };
  }

  /** `regenerate()`. The old data object stays whole, since Passport copies from it afterwards. */
  startOver(): void {
    this.data = emptyData(this);
    this.abandon();
  }

  /** Ends the session here and now. The store is told before anything else is saved. */
  end(): void {
    this.ending = { saved: this.saved ?? this.ending?.saved };
    this.saved = this.move = undefined;
    this.#forget();
  }

  get cookieInDoubt(): boolean {
    return this.provisional !== undefined && this.provisional === this.cookie;
  }

  /** After a save in mid-request. */
  doubtCookie(): void {
    const repeated = this.saved !== undefined && this.saved.ticket === this.arrivedWith;
    if (repeated && this.transport && !this.runtime.inCookie) this.provisional = this.cookie;
  }

  /** Runs `work` after the operations that came before it. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.busy ? this.busy.then(work, work) : work();
    const done = (): void => {
      if (this.busy === turn) this.busy = undefined;
    };
    // Added before the caller's own reaction, so the caller finds the session free.
    (this.busy = turn).then(done, done);
    return turn;
  }

  interruption(): CoatcheckError {
    this.interrupted = true;
    const key = (this.saved?.ticket ?? this.arrivedWith)?.address.key ?? '';
    this.runtime.emit('interrupted', {
      handle: this.runtime.namespace.handleOf(key),
      userId: parseUser(this.saved?.fields.get(USER)),
    });
    return interrupted();
  }

  #forget(): void {
    this.clearData();
    this.notes = this.updates = undefined;
    this.forced = this.needed = false;
    this.#secrets = newSecrets();
  }
}
