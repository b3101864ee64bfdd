import { EventEmitter } from 'node:events';
import { checkOptions, either, is, oneOf } from './check-options.js';
import { commit, detachedState } from './commit/commit.js';
import { openFromCookies, openSession } from './commit/open.js';
import { SessionConfig } from './config.js';
import { cookieLine, cookieValues } from './cookies/header.js';
import { CoatcheckError, warn } from './errors.js';
import type { SessionEvents } from './events.js';
import { SESSIONS_RULES, type SessionsOptions } from './options.js';
import type { UserId } from './records/layout.js';
import { revokeUser } from './records/logins.js';
import type { SessionData } from './session/data.js';
import { checkUserId, Session, stateBehind } from './session/session.js';
import { Sweeper } from './sweeper.js';
import { inspect, listForUser, revoke, type SessionInfo } from './users.js';

export interface RevokeUserOptions {
  /** The session to spare, or its handle. */
  except?: Session | string | undefined;
}

export interface CloseOptions {
  /** Milliseconds to wait for running submissions. Default: 20 seconds. Keep it below your platform's grace period. */
  timeout?: number | undefined;
}

const CLOSE_TIMEOUT = 20_000;

const configs = new WeakMap<object, SessionConfig>();

export const configOf = (sessions: unknown): SessionConfig | undefined => configs.get(sessions as object);

/** Opens, lists and ends the sessions of one app. */
export class SessionManager extends EventEmitter<SessionEvents> {
  readonly #config: SessionConfig;
  readonly #sweeper: Sweeper | undefined;

  /** @internal */
  constructor(where: string, options: SessionsOptions<never>) {
    super();
    this.#config = new SessionConfig(where, options, (name, ...args) =>
      (this as EventEmitter).emit(name, ...args),
    );
    configs.set(this, this.#config);
    const { sweepInterval: interval, clock } = options;
    if (interval === false) return;
    // An app that sets the clock decides for itself when time passes.
    const settings = { interval, early: clock === undefined, timeout: this.#config.storeTimeout };
    this.#sweeper = new Sweeper(() => this.clearExpired(), settings);
  }

  /** A new session, which exists once it is saved. */
  create(data: Partial<SessionData> = {}): Session {
    const state = detachedState(this.#config);
    state.edits.replaceData(data);
    state.edits.requireRecord();
    return new Session(state);
  }

  /** The live session with this id. */
  async open(id: string): Promise<Session | undefined> {
    this.#requireServerStore('open()');
    const parsed = this.#config.namespace.parseId(id);
    const state = detachedState(this.#config);
    return parsed && (await openSession(state, { id: parsed })) ? new Session(state) : undefined;
  }

  /** The live session that a `Cookie` header leads to, as in a WebSocket upgrade. `account` is the 1 of `/u/1`. */
  async fromCookie(
    header: string | undefined | null,
    options: { account?: number } = {},
  ): Promise<Session | undefined> {
    checkOptions('fromCookie()', options, { account: either(oneOf(0), is.count) });
    const state = detachedState(this.#config);
    await openFromCookies(
      state,
      cookieValues(header ?? undefined, this.#config.cookie.nameFor(options.account ?? 0)),
    );
    return state.record && new Session(state);
  }

  /** Saves a session. Returns the `Set-Cookie` value that a browser would need, if the save issued one. */
  async save(session: Session): Promise<string | undefined> {
    const state = stateBehind(session);
    if (state?.config !== this.#config) {
      throw new CoatcheckError(
        'INVALID_ARGUMENT',
        'save() takes a session that this manager created or opened.',
      );
    }
    const action = await commit(state, 'changes');
    const { cookie, clock } = this.#config;
    return action && cookieLine(cookie.name, action.cookie, cookie.attributes(true), clock());
  }

  /** A user's live sessions, oldest first. */
  async listForUser(userId: UserId): Promise<SessionInfo[]> {
    this.#requireServerStore('listForUser()');
    checkUserId('listForUser()', userId);
    return listForUser(this.#config, userId);
  }

  /** The live session with this handle. */
  async inspect(handle: string): Promise<SessionInfo | undefined> {
    this.#requireServerStore('inspect()');
    return inspect(this.#config, handle);
  }

  /** Ends one session, whoever owns it, and says whether it was alive. */
  async revoke(handle: string): Promise<boolean> {
    this.#requireServerStore('revoke()');
    return revoke(this.#config, handle);
  }

  /** Ends a user's sessions, and counts them. */
  async revokeUser(userId: UserId, options: RevokeUserOptions = {}): Promise<number> {
    this.#requireServerStore('revokeUser()');
    checkUserId('revokeUser()', userId);
    const isHandle = (value: unknown): boolean => this.#config.namespace.keyOf(value) !== undefined;
    checkOptions('revokeUser()', options, {
      except: either([(value) => Boolean(stateBehind(value)), 'a session'], [isHandle, 'its handle']),
    });
    const { except } = options;
    return revokeUser(this.#config, userId, stateBehind(except)?.handle ?? (except as string | undefined));
  }

  /** Frees expired sessions and ledger entries, and counts them. The background sweep calls this. */
  clearExpired(): Promise<number> {
    return this.#config.store.purge();
  }

  /**
   * Prepares for shutdown. Waits until the submissions that are running on this store have finished and their outcomes
   * are recorded, including those whose client has gone, and stops the background sweep. If `timeout` passes first, it
   * warns and resolves. The store's client stays open: close it afterwards.
   *
   * @example
   * process.once('SIGTERM', () => server.close(() => sessions.close().then(() => process.exit())));
   */
  async close(options: CloseOptions = {}): Promise<void> {
    checkOptions('close()', options, { timeout: either(oneOf(0), is.delay) });
    const { timeout = CLOSE_TIMEOUT } = options;
    const [running] = await Promise.all([this.#config.store.waitForWork(timeout), this.#sweeper?.stop()]);
    if (running === 0 || timeout === 0) return;
    warn(
      'COATCHECK_CLOSE_TIMEOUT',
      `sessions.close() stopped waiting after ${timeout} ms. Submissions that were still running, or whose ` +
        `outcome was not yet recorded: ${running}. If the process exits now, their outcomes will be unknown.`,
    );
  }

  #requireServerStore(method: string): void {
    if (!this.#config.inCookie) return;
    throw new CoatcheckError(
      'NOT_SUPPORTED',
      `${method} needs a server-side store. With cookieStore(), the server has no record of a session.`,
    );
  }
}

/** Makes the manager that `session({ sessions })` shares with jobs, sockets and the `coatcheck` command. */
export function createSessions<Request = unknown>(options: SessionsOptions<Request> = {}): SessionManager {
  checkOptions('createSessions()', options, SESSIONS_RULES, {
    hints: { lazy: 'It belongs to the middleware: session({ sessions, lazy: true }).' },
  });
  return new SessionManager('createSessions()', options);
}
