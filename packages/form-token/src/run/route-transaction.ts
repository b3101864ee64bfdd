import { type RequestSession, sessionOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { ANSWERED_EARLY, type Attempt, rolledBack } from '../claims/attempt.js';
import type { Facts } from './decide.js';

/**
 * Makes a request's session and cookies follow its attempt's transaction: they take effect with the commit, and a
 * rollback takes them back.
 */
export class RouteTransaction {
  /** The session, if it is kept in the store that has the transaction. */
  readonly session: RequestSession | undefined;
  readonly #ctx: Context;
  readonly #attempt: Attempt;
  readonly #cookiesBefore: string | string[] | number | undefined;
  #leaveSession: ReturnType<RequestSession['joinTransaction']> | undefined;
  #abandoned = false;

  constructor(ctx: Context, attempt: Attempt) {
    const current = sessionOf(ctx);
    this.#ctx = ctx;
    this.#attempt = attempt;
    this.session = current?.config.keepsSessionsIn(attempt.store) ? current : undefined;
    this.#cookiesBefore = structuredClone(ctx.res.getHeader('set-cookie'));
  }

  get state(): Facts['transaction'] {
    const { phase } = this.#attempt;
    if (phase === 'rolled back') return this.#abandoned ? 'abandoned' : 'rolled back';
    return phase === 'committing' || phase === 'committed' ? 'committed' : 'open';
  }

  get sessionJoined(): boolean {
    return this.#leaveSession !== undefined;
  }

  async begin(): Promise<void> {
    await this.session?.load();
    const { store } = await this.#attempt.begin();
    if (this.state !== 'open') throw rolledBack(ANSWERED_EARLY);
    this.#leaveSession = this.session?.joinTransaction(store);
  }

  async commit(outcome: Buffer): Promise<void> {
    try {
      await this.#attempt.commit(outcome, true);
    } finally {
      this.#leaveSession?.(this.#attempt.phase === 'committed' ? 'committed' : 'rolled back');
    }
  }

  /** For a route that has ended. It does nothing after a commit. */
  rollBack(): Promise<void> {
    if (this.state === 'open') this.#leaveSession?.('rolled back');
    return this.#attempt.close();
  }

  /**
   * For a request that is answered while its route is still running. The response may be leaving at this moment, so
   * the cookies go back before anything is awaited. It does nothing once the commit or a rollback has begun.
   */
  abandon(): Promise<void> {
    if (this.state === 'open') {
      this.#abandoned = true;
      this.takeBackCookies();
      this.#leaveSession?.('abandoned');
    }
    return this.#attempt.close();
  }

  takeBackCookies(): void {
    const { res } = this.#ctx;
    if (res.headersSent) return;
    if (this.#cookiesBefore === undefined) res.removeHeader('set-cookie');
    else res.setHeader('set-cookie', this.#cookiesBefore);
    this.session?.writeHeaders();
  }
}
