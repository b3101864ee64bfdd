import type { OutgoingCookie } from './cookies/header.js';
import type { Ledger } from './ledger.js';
import {
  headerOf,
  NOTE,
  REGENERATED,
  REVISION,
  type Secrets,
  secretsOf,
  USER,
  type UserId,
} from './records/layout.js';
import { isLive, type SessionRecord } from './records/records.js';
import { stateBehind } from './session/session.js';
import type { SessionState } from './session/state.js';
import { SharedGuests } from './shared-guests.js';

/** A session's record, as far as a token or a claim can depend on it. */
export interface SavedSession {
  readonly id: string;
  readonly secrets: Secrets;
  /** When its login began, if it has one. */
  readonly loggedInAt: number | undefined;
}

/** All that the packages beside the adapter may know of a session, or do to it. */
export class SharedState {
  readonly #state: SessionState;
  #guests: SharedGuests | undefined;

  constructor(state: SessionState) {
    this.#state = state;
  }

  get guests(): SharedGuests {
    return (this.#guests ??= new SharedGuests(this.#state));
  }

  /** Notes that the response depends on the session. */
  access(): this {
    this.#state.edits.access();
    return this;
  }

  // Notes: small values that a package keeps in the session, apart from the app's data.

  note(name: string): string | undefined {
    return this.#state.edits.field(NOTE + name);
  }

  setNote(name: string, value: string | null): void {
    this.#state.edits.setField(NOTE + name, value);
  }

  // Who the visitor is.

  /** The session that the request came with. `undefined` if no cookie of its name came, and no `id` unless genuine. */
  get arrival():
    | { readonly id?: string; readonly revision?: string; readonly secrets: () => Secrets | undefined }
    | undefined {
    const { arrival } = this.#state;
    const record = arrival?.record;
    const secrets = (): Secrets | undefined => record && this.#secretsOf(record);
    return arrival && { id: arrival.cookie?.id.text, revision: record?.fields.get(REVISION), secrets };
  }

  /** The session as it is saved, whatever this request means to do to it. */
  get saved(): SavedSession | undefined {
    const { record, edits } = this.#state;
    if (record === undefined) return undefined;
    const { fields, header, id } = record;
    const hasLogin =
      fields.has(USER) || fields.has(REGENERATED) || (!edits.isLoggingIn && edits.userId !== undefined);
    return {
      id: id.text,
      secrets: this.#secretsOf(record),
      loggedInAt: hasLogin ? header.startedAt : undefined,
    };
  }

  /** Reading it here does not count as use of the session. */
  get userId(): UserId | undefined {
    return this.#state.edits.userId;
  }

  /** The secrets that the session will have once this request is saved. */
  get secrets(): Secrets {
    return this.#state.edits.secrets;
  }

  /** Another request has just changed the id or started this guest's session, and its cookie is on the way to the browser. */
  get isSuperseded(): boolean {
    return this.#state.phase.name === 'superseded';
  }

  /** Like `isSuperseded`, but only for a request that came with the session's old id, and not with a guest's. */
  get hasOldId(): boolean {
    const { phase } = this.#state;
    return phase.name === 'superseded' && !phase.wasGuest;
  }

  // What this request has done.

  get isLoggingIn(): boolean {
    return this.#state.edits.isLoggingIn;
  }

  get isLoggingOut(): boolean {
    return this.#state.askedToEnd;
  }

  /**
   * Whether this request leaves the visitor with a changed session. `false` if it changes nothing, or only ends the
   * session.
   */
  get leavesNewData(): boolean {
    const { record, edits, modified } = this.#state;
    return (
      this.#state.unsaved().changed ||
      (record !== undefined && edits.idChange?.kind !== 'restart' && modified)
    );
  }

  /** A write came after the session had ended or changed its id. */
  get wasInterrupted(): boolean {
    return this.#state.lastWrite === 'interrupted';
  }

  /** The cookie that its saves have issued, unless that only repeats the visitor's id. */
  get newCookie(): OutgoingCookie | undefined {
    const action = this.#state.cookie;
    return action?.kind === 'repeat' ? undefined : action?.cookie;
  }

  // Starting a session for a token or a claim.

  /**
   * Returns `secrets` for signing a token, and makes the next save create the session's record if there is none.
   * Without a record, the secrets would be lost and the token could not be checked.
   */
  lendSecrets(): Secrets {
    this.#state.edits.requireRecord();
    return this.secrets;
  }

  /** The session's ledger. A ledger needs a record to belong to, so one is saved first if need be. */
  async ledger(): Promise<Ledger> {
    const state = this.#state;
    if (state.edits.requireRecord()) await state.save('changes');
    if (state.isNew) throw state.interruption();
    return state.config.shared.sessionLedger(this.secrets.scope);
  }

  /** Whether a session cookie that an earlier response carried may be set again. It must not replace a newer one. */
  async mayResend({ value }: OutgoingCookie): Promise<boolean> {
    const { config } = this.#state;
    if (value === '' || config.inCookie) return true;
    const cookie = config.codec.decode(value);
    const stored = cookie && (await config.store.read(cookie.id.key));
    if (cookie === undefined || !isLive(stored)) return false;
    const { fields } = stored!;
    const isAnonymous = !fields.has(USER) && !fields.has(REGENERATED);
    return this.guests.spendOn(cookie.id.key, isAnonymous ? headerOf(fields)?.serial : undefined);
  }

  #secretsOf(record: SessionRecord): Secrets {
    const { edits } = this.#state;
    return record === this.#state.record && !edits.isLoggingIn
      ? edits.secrets
      : secretsOf(record.header, record.id);
  }
}

/** For a `Session` or its data object. */
export function stateOf(value: unknown): SharedState | undefined {
  const state = stateBehind(value);
  return state && new SharedState(state);
}
