import { EventEmitter } from 'node:events';
import { type CheckResult, checkStore } from './check.js';
import { checkOptions, either, is, oneOf } from './check-options.js';
import { commit, detachedState } from './commit/commit.js';
import { openFromCookies, openSession } from './commit/open.js';
import { revokeAndLogOut } from './commit/revoke-own.js';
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

/** The options of `sessions.revokeUser()`. */
export interface RevokeUserOptions {
  /** The one session to keep, such as the current one, or its handle. */
  except?: Session | string | undefined;
}

/** The options of `sessions.close()`. */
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
    // A test that sets `clock` would not expect a sweep after ten real seconds, or at `close()`.
    const settings = { interval, sweepEarly: clock === undefined, timeout: this.#config.storeTimeout };
    this.#sweeper = new Sweeper(() => this.clearExpired(), settings);
  }

  /**
   * Makes a session outside a request. Nothing is stored until you pass it to `save()`.
   *
   * @example
   * ```ts
   * const cookie = await sessions.save(sessions.create({ theme: 'dark' }));
   * ```
   */
  create(data: Partial<SessionData> = {}): Session {
    const state = detachedState(this.#config);
    state.edits.replaceData(data);
    state.edits.requireRecord();
    return new Session(state);
  }

  /** Opens the session with this id. Gives `undefined` if it has ended or expired. */
  async open(id: string): Promise<Session | undefined> {
    this.#requireServerStore('open()');
    const parsed = this.#config.namespace.parseId(id);
    const state = detachedState(this.#config);
    return parsed && (await openSession(state, { id: parsed })) ? new Session(state) : undefined;
  }

  /**
   * Opens the session that a `Cookie` header names, as in a WebSocket upgrade. Gives `undefined` if there is none.
   * With several accounts in one browser, `account` is the number in the URL: 1 for `/u/1`.
   *
   * @example
   * ```ts
   * const current = await sessions.fromCookie(ctx.get('Cookie'));
   * ```
   */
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

  /**
   * Lists a user's live sessions, oldest first.
   *
   * @example
   * ```ts
   * const handles = (await sessions.listForUser(42)).map(({ handle }) => handle);
   * ```
   */
  async listForUser(userId: UserId): Promise<SessionInfo[]> {
    this.#requireServerStore('listForUser()');
    checkUserId('listForUser()', userId);
    return listForUser(this.#config, userId);
  }

  /** Describes the session with this handle. Gives `undefined` if it has ended or expired. */
  async inspect(handle: string): Promise<SessionInfo | undefined> {
    this.#requireServerStore('inspect()');
    return inspect(this.#config, handle);
  }

  /** Ends the session with this handle, whoever owns it. Gives `false` if it had already ended. */
  async revoke(handle: string): Promise<boolean> {
    this.#requireServerStore('revoke()');
    return revoke(this.#config, handle);
  }

  /**
   * Ends all of a user's sessions, as after a change of password. Gives the number that it ended.
   *
   * @example
   * ```ts
   * await sessions.revokeUser(42, { except: ctx.sessionControl.handle });
   * ```
   */
  async revokeUser(userId: UserId, options: RevokeUserOptions = {}): Promise<number> {
    this.#requireServerStore('revokeUser()');
    checkUserId('revokeUser()', userId);
    const isHandle = (value: unknown): boolean => this.#config.namespace.keyOf(value) !== undefined;
    checkOptions('revokeUser()', options, {
      except: either([(value) => Boolean(stateBehind(value)), 'a session'], [isHandle, 'its handle']),
    });
    const { except } = options;
    const spared = stateBehind(except)?.handle ?? (except as string | undefined);
    return revokeAndLogOut(this.#config, (records) => revokeUser(records, userId, spared));
  }

  /**
   * Deletes expired sessions and submissions, and gives their number. The background sweep calls this. A record that
   * is still live by the store's own clock is kept, unless the app has set `clock`.
   */
  clearExpired(): Promise<number> {
    return this.#config.store.purge();
  }

  /**
   * For a readiness probe. Writes a record to the store, reads it back and deletes it, and compares this process's
   * clock with the store's. Rejects with `STORE_UNAVAILABLE`, whose status is 503, if the store fails or is too slow.
   *
   * @example
   * ```ts
   * router.get('/ready', async (ctx) => {
   *   ctx.body = await sessions.check();
   * });
   * ```
   */
  check(): Promise<CheckResult> {
    return checkStore(this.#config.store);
  }

  /**
   * Prepares for shutdown. Waits until the submissions that are running on this store have finished and their outcomes
   * are recorded, including those whose client has gone, and stops the background sweep. If `timeout` passes first, it
   * warns and resolves. The store's client stays open: close it afterwards.
   *
   * @example
   * ```ts
   * const server = app.listen(3000);
   * process.once('SIGTERM', () => server.close(() => sessions.close().then(() => process.exit())));
   * ```
   */
  async close(options: CloseOptions = {}): Promise<void> {
    checkOptions('close()', options, { timeout: either(oneOf(0), is.delay) });
    const { timeout = CLOSE_TIMEOUT } = options;
    const [running] = await Promise.all([this.#config.store.waitForWork(timeout), this.#sweeper?.stop()]);
    this.#config.store.cancelClockCheck();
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

/**
 * Makes a session manager. Pass it to `session({ sessions })`, and use the same one in jobs, WebSocket handlers and
 * the `coatcheck` command.
 *
 * @example
 * ```ts
 * const manager = createSessions({ keys: [process.env.SESSION_KEY!], store: knexStore({ knex }) });
 * app.use(session({ sessions: manager }));
 * ```
 */
export function createSessions<Request = unknown>(options: SessionsOptions<Request> = {}): SessionManager {
  checkOptions('createSessions()', options, SESSIONS_RULES, {
    hints: { lazy: 'It belongs to the middleware: session({ sessions, lazy: true }).' },
  });
  return new SessionManager('createSessions()', options);
}
