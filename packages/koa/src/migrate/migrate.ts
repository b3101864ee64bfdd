import type { Awaitable } from '@coatcheck/core';
import {
  GRACE,
  hasCode,
  invalidOption,
  isUserId,
  load,
  persistently,
  unavailable,
} from '@coatcheck/core/internal';
import type { Binding } from '../binding.js';
import {
  destroyOld,
  type OldCookie,
  oldCookieOf,
  type OldRecord,
  readOld,
  removeOldCookie,
} from './old-session.js';
import type { MigrateFromOptions } from './options.js';
import { Receipt, type Redeemed } from './receipt.js';
import { amend, AWAITED, cookieFor, createSuccessor } from './successor.js';

const DAY = 86_400_000;
const FOR_GOOD = 100 * 365 * DAY;
/** Milliseconds for which a cookie that other visitors may hold too leads to the session made from it. */
const SHARED_COOKIE_WINDOW = 60_000;

/** Runs once our own cookie has been looked up. It returns nothing for a visitor who has no old session. */
export function migrate(binding: Binding, options: MigrateFromOptions): Awaitable<void> {
  const receiptKey = binding.state.saved?.fields.get(AWAITED);
  const cookie = oldCookieOf(binding, options);
  const adopt = cookie && (() => new Adoption(binding, options, cookie).run());
  return receiptKey === undefined ? adopt?.() : acknowledge(binding, receiptKey).then(adopt);
}

/** The browser has the new cookie, so the old one need no longer lead to it. */
async function acknowledge(binding: Binding, receiptKey: string): Promise<void> {
  const { state } = binding;
  const { runtime } = state;
  // No logout can end a copy of a cookieStore() session, so none is handed out from here on.
  await Receipt.close(runtime, receiptKey, runtime.clock() + (runtime.inCookie ? 0 : GRACE));
  await amend(state, { set: new Map([[AWAITED, null]]) });
  if (runtime.inCookie) binding.sendCookie((state.cookie = cookieFor(state)), false);
}

/**
 * The successor is written first, then the receipt, and only then is the old record removed. Wherever that
 * stops, the old cookie still leads to the data. All of it comes before the handler, which sees a saved session.
 */
class Adoption {
  readonly #binding: Binding;
  readonly #options: MigrateFromOptions;
  readonly #cookie: OldCookie;

  constructor(binding: Binding, options: MigrateFromOptions, cookie: OldCookie) {
    this.#binding = binding;
    this.#options = options;
    this.#cookie = cookie;
  }

  async run(): Promise<void> {
    const binding = this.#binding;
    const options = this.#options;
    const { state } = binding;
    const hasSession = state.saved !== undefined || state.superseded;
    state.runtime.checkLedger();
    // Before the receipt: a parallel request removes the record only after it has written that.
    const old = hasSession && options.store ? undefined : await readOld(binding, options, this.#cookie);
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
    await destroyOld(binding, options, this.#cookie);
    this.#replaceCookie(receipt, hasSession);
  }

  /** Without an expiry in it, the cookie is only its data, and visitors with equal data have equal cookies. */
  #mayBeShared(old: OldRecord | undefined): boolean {
    return !this.#options.store && old?.expiresAt === undefined;
  }

  #receipt(old: OldRecord | undefined): Receipt {
    const { ctx, state } = this.#binding;
    const { value, signature } = this.#cookie;
    const client = this.#mayBeShared(old) ? `${ctx.ip} ${ctx.get('User-Agent')}` : '';
    return new Receipt(state.runtime, value, `${signature} ${client}`);
  }

  /** Only an expiry inside the cookie is final. An old process may still renew a record in the old store. */
  #keepUntil(old: OldRecord | undefined): number {
    const expiresAt = this.#options.store ? undefined : old?.expiresAt;
    return Math.min((expiresAt ?? Infinity) + DAY, this.#binding.state.runtime.clock() + FOR_GOOD);
  }

  async #adopt(old: OldRecord, receipt: Receipt): Promise<Redeemed | undefined> {
    const { ctx, state } = this.#binding;
    const { runtime } = state;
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
      successor = await createSuccessor(runtime, old, userId, receipt.key);
    } catch (error) {
      if (!hasCode(error, 'SESSION_TOO_LARGE') && !hasCode(error, 'VALUE_NOT_STORABLE')) throw error;
      // Every request would fail alike, and lock the visitor out. The old session stays as it is.
      ctx.app.emit('error', error, ctx);
      return undefined;
    }
    const cookie = cookieFor(successor).value;
    const until = this.#mayBeShared(old)
      ? runtime.clock() + SHARED_COOKIE_WINDOW
      : successor.saved!.expiresAt;
    if (await receipt.issue(this.#keepUntil(old), { cookie, until })) return { cookie };

    const winner = await receipt.redeem();
    // A client that resent the claim after a reconnect is told "exists" about its own work.
    if (winner?.cookie !== cookie) await successor.session.flush();
    if (winner === undefined) throw unavailable('took back the adoption of a koa-session cookie');
    return winner;
  }

  /** Goes on as if the request had come with the new cookie, whose session may have moved or ended since. */
  async #follow(redeemed: Redeemed): Promise<void> {
    const { state } = this.#binding;
    if (redeemed.cookie !== undefined) await load(state, [redeemed.cookie]);
    else state.superseded = redeemed.recently && state.runtime.inCookie;
  }

  #replaceCookie(receipt: Receipt, hadSession: boolean): void {
    const binding = this.#binding;
    const { state } = binding;
    const { runtime } = state;
    const handsOver = !hadSession && state.saved !== undefined;
    let open = handsOver && runtime.inCookie;
    state.accessed = true;
    const besideCookie = (sent: boolean): void => {
      // No logout or login can end a copy of a cookieStore() session, so they stop it being handed out.
      if (open && state.saved?.ticket !== state.arrivedWith) {
        open = false;
        persistently(() => Receipt.close(runtime, receipt.key, runtime.clock()));
      }
      // The old cookie goes only together with the new one, or the visitor would have neither.
      removeOldCookie(binding, this.#options, sent || !handsOver);
    };
    binding.besideCookie = besideCookie;
    if (!handsOver) return binding.writeHeaders();
    binding.sendCookie((state.cookie = cookieFor(state)), true);
    state.doubtCookie();
  }
}
