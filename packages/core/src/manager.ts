import { EventEmitter } from 'node:events';
import { checkOptions, either, is, oneOf } from './check-options.js';
import { cookieLine, cookieValues } from './cookies/header.js';
import { CoatcheckError } from './errors.js';
import type { SessionEvents } from './events.js';
import { SESSIONS_RULES, type SessionsOptions } from './options.js';
import type { UserId } from './records/layout.js';
import { Runtime } from './runtime.js';
import type { SessionData } from './session/data.js';
import { load, loadTicket } from './session/load.js';
import { checkUserId, type Session, stateOf } from './session/session.js';
import { SessionState } from './session/state.js';
import { inspect, listForUser, requireServerStore, revoke, revokeUser, type SessionInfo } from './users.js';

export interface RevokeUserOptions {
  /** The session to spare, or its handle. */
  except?: Session | string | undefined;
}

const SWEEP_INTERVAL = 600_000;
const runtimes = new WeakMap<object, Runtime>();

export const runtimeOf = (sessions: unknown): Runtime | undefined => runtimes.get(sessions as object);

/** Opens, lists and ends the sessions of one app. */
export class SessionManager extends EventEmitter<SessionEvents> {
  readonly #runtime: Runtime;
  readonly #timer: NodeJS.Timeout | undefined;
  #sweep: Promise<unknown> | undefined;

  /** @internal */
  constructor(where: string, options: SessionsOptions<never>) {
    super();
    this.#runtime = new Runtime(where, options, this as EventEmitter);
    runtimes.set(this, this.#runtime);
    const { sweepInterval = SWEEP_INTERVAL } = options;
    if (sweepInterval === false) return;
    this.#timer = setInterval(() => {
      // A failure has been emitted as `storeError`, and the next sweep tries again.
      this.#sweep ??= this.clearExpired()
        .catch(() => {})
        .finally(() => (this.#sweep = undefined));
    }, sweepInterval).unref();
  }

  /** A new session, which exists once it is saved. */
  create(data: Partial<SessionData> = {}): Session {
    const state = new SessionState(this.#runtime);
    state.session.data = data;
    state.needed = true;
    return state.session;
  }

  /** The live session with this id. */
  async open(id: string): Promise<Session | undefined> {
    const runtime = this.#runtime;
    requireServerStore(runtime, 'open()');
    const address = runtime.namespace.addressOf(id);
    if (address === undefined) return undefined;
    const state = new SessionState(runtime);
    return (await loadTicket(state, { address, store: runtime.store })) ? state.session : undefined;
  }

  /** The live session that a `Cookie` header leads to, as in a WebSocket upgrade. `account` is the 1 of `/u/1`. */
  async fromCookie(
    header: string | undefined | null,
    options: { account?: number } = {},
  ): Promise<Session | undefined> {
    checkOptions('fromCookie()', options, { account: either(oneOf(0), is.count) });
    const state = new SessionState(this.#runtime);
    await load(state, cookieValues(header ?? undefined, this.#runtime.cookie.nameFor(options.account ?? 0)));
    return state.saved && state.session;
  }

  /** Saves a session. Returns the `Set-Cookie` value that a browser would need, if the save issued one. */
  async save(session: Session): Promise<string | undefined> {
    const state = stateOf(session);
    if (state?.runtime !== this.#runtime) {
      throw new CoatcheckError(
        'INVALID_ARGUMENT',
        'save() takes a session that this manager created or opened.',
      );
    }
    await state.session.commit();
    const { cookie, clock } = this.#runtime;
    return state.cookie && cookieLine(cookie.name, state.cookie, cookie.attributes(true), clock());
  }

  /** A user's live sessions, oldest first. */
  async listForUser(userId: UserId): Promise<SessionInfo[]> {
    requireServerStore(this.#runtime, 'listForUser()');
    checkUserId('listForUser()', userId);
    return listForUser(this.#runtime, userId);
  }

  /** The live session with this handle. */
  async inspect(handle: string): Promise<SessionInfo | undefined> {
    requireServerStore(this.#runtime, 'inspect()');
    return inspect(this.#runtime, handle);
  }

  /** Ends one session, whoever owns it, and says whether it was alive. */
  async revoke(handle: string): Promise<boolean> {
    requireServerStore(this.#runtime, 'revoke()');
    return revoke(this.#runtime, handle);
  }

  /** Ends a user's sessions, and counts them. */
  async revokeUser(userId: UserId, options: RevokeUserOptions = {}): Promise<number> {
    requireServerStore(this.#runtime, 'revokeUser()');
    checkUserId('revokeUser()', userId);
    const isHandle = (value: unknown): boolean => this.#runtime.namespace.keyOf(value) !== undefined;
    checkOptions('revokeUser()', options, {
      except: either([(value) => Boolean(stateOf(value)), 'a session'], [isHandle, 'its handle']),
    });
    const { except } = options;
    return revokeUser(
      this.#runtime,
      userId,
      stateOf(except)?.session.handle ?? (except as string | undefined),
    );
  }

  /** Frees expired sessions and ledger entries, and counts them. The background sweep calls this. */
  clearExpired(): Promise<number> {
    return this.#runtime.store.purge();
  }

  /** Stops the background sweep, and waits for one that is under way. The store's client stays open. */
  async close(): Promise<void> {
    clearInterval(this.#timer);
    await this.#sweep;
  }
}

/** Makes the manager that `session({ sessions })` shares with jobs, sockets and the `coatcheck` command. */
export function createSessions<Request = unknown>(options: SessionsOptions<Request> = {}): SessionManager {
  checkOptions('createSessions()', options, SESSIONS_RULES, {
    hints: { lazy: 'It belongs to the middleware: session({ sessions, lazy: true }).' },
  });
  return new SessionManager('createSessions()', options);
}
