import { adoptRecord } from './commit/adopt.js';
import type { SessionConfig } from './config.js';
import type { OutgoingCookie } from './cookies/header.js';
import { createUnder } from './records/create.js';
import { NOTE, REGENERATED, REVISION, type Secrets, secretsOf, USER, type UserId } from './records/layout.js';
import { ownView, type SessionRecord } from './records/records.js';
import { stateBehind } from './session/session.js';
import type { SessionState } from './session/state.js';
import type { GuardedStore } from './stores/guarded.js';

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

  constructor(state: SessionState) {
    this.#state = state;
  }

  get config(): SessionConfig {
    return this.#state.config;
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

  /** Another request has just changed the id, and its cookie is on the way to the browser. */
  get isSuperseded(): boolean {
    return this.#state.phase.name === 'superseded';
  }

  // What this request has done.

  get isLoggingIn(): boolean {
    return this.#state.edits.isLoggingIn;
  }

  get isLoggingOut(): boolean {
    return this.#state.askedToEnd;
  }

  /** Its saves have logged the visitor in or out. */
  get changedLogin(): boolean {
    if (this.#state.lastWrite !== 'saved' || this.newCookie === undefined) return false;
    const { saved } = this;
    return (
      saved?.secrets.formSecret !== this.arrival?.secrets()?.formSecret &&
      (this.isLoggingOut || saved?.loggedInAt !== undefined)
    );
  }

  /** Its saves leave a session that differs from the one that it came with, rather than none. */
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

  /** `secrets`, for something that is about to depend on them. The next save makes sure that they have a record. */
  lendSecrets(): Secrets {
    this.#state.edits.requireRecord();
    return this.secrets;
  }

  /** The scope of the session's ledger. A ledger needs a record to belong to, so one is saved first if need be. */
  async ledgerScope(): Promise<string> {
    const state = this.#state;
    if (state.edits.requireRecord()) await state.save('changes');
    if (state.isNew) throw state.interruption();
    return this.secrets.scope;
  }

  /** A session that starts in this request takes over the ledger that its visitor has used so far. */
  inheritLedger(scope: string): void {
    this.#state.edits.inheritScope(scope);
  }

  /**
   * Gives a new session a record under an id that the visitor's parallel requests agree on, through the store.
   * Whichever comes first makes the record, and the others join it, so that they keep each other's writes.
   */
  startShared(agreeOnId: (store: GuardedStore) => Promise<string | undefined>): Promise<void> {
    const state = this.#state;
    return state.turns.take(async () => {
      const id =
        state.phase.name === 'new' && state.config.namespace.parseId(await agreeOnId(state.records.store));
      const record = id && (await createUnder(state.records, id, this.secrets));
      if (record === 'superseded') throw state.interruption();
      if (typeof record !== 'object') return;
      adoptRecord(state, ownView(record, new Map()));
      state.edits.rebase();
    });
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
