import { GRACE, hasCode, invalidOption, is, persistently, unavailable } from '@coatcheck/core/internal';
import {
  dropNote,
  importSession,
  isUserId,
  openFromCookies,
  resendCookie,
} from '@coatcheck/core/internal-adapter';
import type { SessionPlugin } from '../plugin.js';
import type { RequestSession } from '../request-session.js';
import {
  destroyOld,
  type OldCookie,
  oldCookieOf,
  type OldRecord,
  readOld,
  removeOldCookie,
  warnOnceOfOtherCookie,
} from './old-session.js';
import type { MigrateFromOptions } from './options.js';
import { Receipt, type Redeemed } from './receipt.js';

/** A note that holds the receipt's key, until the browser has come back with the new cookie. */
const AWAITED = 'adopted';
const DAY = 86_400_000;
const FOR_GOOD = 100 * 365 * DAY;
/** Milliseconds for which a cookie that other visitors may hold too leads to the session made from it. */
const SHARED_COOKIE_WINDOW = 60_000;

/** Adopts the visitor's koa-session session, if they have one, once our own cookie has been looked up. */
export function migration(current: RequestSession, options: MigrateFromOptions): SessionPlugin {
  return {
    async afterLoad() {
      // koa-session had one session a browser, which becomes account 0.
      if (current.cookieName !== current.config.cookie.name) return;
      const receiptKey = current.shared.note(AWAITED);
      if (receiptKey !== undefined) await acknowledge(current, receiptKey);
      const cookie = oldCookieOf(current, options);
      if (cookie) await new Adoption(current, options, cookie).run();
      else warnOnceOfOtherCookie(current, options);
    },
  };
}

/** The browser has the new cookie, so the old one need no longer lead to it. */
async function acknowledge({ state, config }: RequestSession, receiptKey: string): Promise<void> {
  // No logout can end a copy of a cookieStore() session, so none is handed out from here on.
  await Receipt.close(config, receiptKey, config.clock() + (config.inCookie ? 0 : GRACE));
  await dropNote(state, AWAITED);
}

/**
 * The successor is written first, then the receipt, and only then is the old record removed. Wherever that
 * stops, the old cookie still leads to the data. All of it comes before the handler, which sees a saved session.
 */
class Adoption {
  readonly #current: RequestSession;
  readonly #options: MigrateFromOptions;
  readonly #cookie: OldCookie;

  constructor(current: RequestSession, options: MigrateFromOptions, cookie: OldCookie) {
    this.#current = current;
    this.#options = options;
    this.#cookie = cookie;
  }

  async run(): Promise<void> {
    const current = this.#current;
    const options = this.#options;
    const { state } = current;
    const hasSession = state.phase.name !== 'new';
    state.config.checkLedger();
    // Before the receipt: a parallel request removes the record only after it has written that.
    const old = hasSession && options.store ? undefined : await readOld(current, options, this.#cookie);
    if (old === undefined && !options.store) return;

    const receipt = this.#receipt(old);
    let redeemed = await receipt.redeem();
    if (hasSession) {
      // Left usable, the old cookie would log the visitor in again after a logout.
      if (redeemed === undefined) await receipt.issue(this.#keepUntil(old));
    } else {
      redeemed ??= old && (await this.#adopt(old, receipt));
      if (redeemed === undefined) return;
      await this.#follow(redeemed);
    }
    await destroyOld(current, options, this.#cookie);
    this.#replaceCookie(receipt, hasSession);
  }

  /** Without an expiry in it, the cookie is only its data, and visitors with equal data have equal cookies. */
  #mayBeShared(old: OldRecord | undefined): boolean {
    return !this.#options.store && old?.expiresAt === undefined;
  }

  #receipt(old: OldRecord | undefined): Receipt {
    const { ctx, state } = this.#current;
    const { value, signature } = this.#cookie;
    const client = this.#mayBeShared(old) ? `${ctx.ip} ${ctx.get('User-Agent')}` : '';
    return new Receipt(state.config, value, `${signature} ${client}`);
  }

  /** Only an expiry inside the cookie is final. An old process may still renew a record in the old store. */
  #keepUntil(old: OldRecord | undefined): number {
    const expiresAt = this.#options.store ? undefined : old?.expiresAt;
    return Math.min((expiresAt ?? Infinity) + DAY, this.#current.config.clock() + FOR_GOOD);
  }

  async #adopt(old: OldRecord, receipt: Receipt): Promise<Redeemed | undefined> {
    const { ctx, state } = this.#current;
    const { config } = state;
    const { valid, userId: userIdOf } = this.#options;
    if (valid && !(await valid(ctx, old.data))) return undefined;
    const userId = (await userIdOf?.(old.data)) ?? undefined;
    if (userId !== undefined && !isUserId(userId)) {
      throw invalidOption(
        'session() migrateFrom',
        '"userId" must return a number, a string that is not empty, or undefined.',
      );
    }

    let successor;
    try {
      const { _session: endsWithBrowser, _maxAge: age } = old.data;
      successor = await importSession(config, {
        // koa-session saves no key of the app's that starts with "_". Those are its own.
        data: Object.fromEntries(Object.entries(old.data).filter(([key]) => key[0] !== '_')),
        userId,
        maxAge: endsWithBrowser ? 'session' : is.age[0](age) ? (age as number) : undefined,
        expiresAt: old.expiresAt,
        note: [AWAITED, receipt.key],
      });
    } catch (error) {
      if (!hasCode(error, 'SESSION_TOO_LARGE') && !hasCode(error, 'VALUE_NOT_STORABLE')) throw error;
      // Every request would fail alike, and lock the visitor out. The old session stays as it is.
      ctx.app.emit('error', error, ctx);
      return undefined;
    }
    const { cookie } = successor;
    const until = this.#mayBeShared(old) ? config.clock() + SHARED_COOKIE_WINDOW : successor.expiresAt;
    if (await receipt.issue(this.#keepUntil(old), { cookie, until })) return { cookie };

    const winner = await receipt.redeem();
    // A client that resent the claim after a reconnect is told "exists" about its own work.
    if (winner?.cookie !== cookie) await successor.discard();
    if (winner === undefined) throw unavailable('took back the adoption of a koa-session cookie');
    return winner;
  }

  /** Goes on as if the request had come with the new cookie, whose session may have moved or ended since. */
  async #follow(redeemed: Redeemed): Promise<void> {
    const { state } = this.#current;
    if (redeemed.cookie !== undefined) await openFromCookies(state, [redeemed.cookie]);
    else if (redeemed.recently && state.config.inCookie) state.enter({ name: 'superseded', key: undefined });
  }

  #replaceCookie(receipt: Receipt, hadSession: boolean): void {
    const current = this.#current;
    const { state } = current;
    const { config } = state;
    const handsOver = !hadSession && !state.isNew;
    let open = handsOver && config.inCookie;
    const { handle } = state;
    current.shared.access();
    const besideCookie = (sent: boolean): void => {
      // No logout or login can end a copy of a cookieStore() session, so they stop it being handed out.
      if (open && state.handle !== handle) {
        open = false;
        persistently(() => Receipt.close(config, receipt.key, config.clock()));
      }
      // The old cookie goes only together with the new one, or the visitor would have neither.
      removeOldCookie(current, this.#options, sent || !handsOver);
    };
    current.use({ besideCookie });
    if (handsOver) {
      resendCookie(state);
      current.writeHeaders(true);
    }
    current.sendCookie();
  }
}
