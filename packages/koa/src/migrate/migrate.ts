import { CoatcheckError } from '@coatcheck/core';
import { GRACE, hasCode, invalidOption, is, retryInBackground } from '@coatcheck/core/internal';
import { dropNote, importSession, openFromCookies, resendCookie } from '@coatcheck/core/internal-adapter';
import type { SessionPlugin } from '../plugin.js';
import type { RequestSession } from '../request-session.js';
import { type Adopted, AdoptionRecord } from './adoption-record.js';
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

/** A note in the new session. It holds the adoption record's key until the browser sends the new cookie. */
const ADOPTION_NOTE = 'adopted';
const DAY = 86_400_000;
const CENTURY = 100 * 365 * DAY;
/**
 * Two visitors can have identical old cookies (see `#mayBeShared()`). Such a cookie leads to the session that was made
 * from it for only this many milliseconds.
 */
const SHARED_COOKIE_WINDOW = 60_000;

/** Adopts the visitor's koa-session session, if they have one, once our own cookie has been looked up. */
export function migration(current: RequestSession, options: MigrateFromOptions): SessionPlugin {
  return {
    async afterLoad() {
      // koa-session kept one session for each browser. With accounts(), that one becomes account 0.
      if (current.cookieName !== current.settings.config.cookie.name) return;
      const recordKey = current.shared.note(ADOPTION_NOTE);
      if (recordKey !== undefined) await acknowledge(current, recordKey);
      const cookie = oldCookieOf(current, options);
      if (cookie) await new Adoption(current, options, cookie).run();
      else warnOnceOfOtherCookie(current, options);
    },
  };
}

/** The browser has the new cookie, so the old one need no longer lead to it. */
async function acknowledge({ state }: RequestSession, recordKey: string): Promise<void> {
  const { config } = state;
  // A logout cannot end a copy of a cookieStore() session, so with that store the old cookie stops working at once.
  await AdoptionRecord.close(config, recordKey, config.clock() + (config.inCookie ? 0 : GRACE));
  await dropNote(state, ADOPTION_NOTE);
}

/**
 * Turns a koa-session session into one of ours. The new session is written first, then the adoption record, and only
 * then is the old session removed. If the process stops between two steps, the old cookie still leads to the data.
 * All of this happens before the handler, which sees a saved session.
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
    // A parallel request writes the adoption record, and then removes the old session. Reading them in the opposite
    // order finds at least one of the two.
    const old = hasSession && options.store ? undefined : await readOld(current, options, this.#cookie);
    if (old === undefined && !options.store) return;

    const record = this.#adoptionRecord(old);
    let adopted = await record.read();
    if (hasSession) {
      // Left usable, the old cookie would log the visitor in again after a logout.
      if (adopted === undefined) await record.create(this.#keepUntil(old));
    } else {
      adopted ??= old && (await this.#adopt(old, record));
      if (adopted === undefined) return;
      await this.#follow(adopted);
    }
    await destroyOld(current, options, this.#cookie);
    this.#replaceCookie(record, hasSession);
  }

  /**
   * Whether another visitor may have the very same old cookie. Without a store and without an expiry, koa-session's
   * cookie holds only the data, so visitors with equal data have equal cookies.
   */
  #mayBeShared(old: OldRecord | undefined): boolean {
    return !this.#options.store && old?.expiresAt === undefined;
  }

  #adoptionRecord(old: OldRecord | undefined): AdoptionRecord {
    const { ctx, state } = this.#current;
    const { value, signature } = this.#cookie;
    const client = this.#mayBeShared(old) ? `${ctx.ip} ${ctx.get('User-Agent')}` : '';
    return new AdoptionRecord(state.config, value, `${signature} ${client}`);
  }

  /**
   * The adoption record must last as long as the old cookie could work. Only an expiry inside that cookie is final:
   * a process that still runs koa-session may renew a session in the old store.
   */
  #keepUntil(old: OldRecord | undefined): number {
    const expiresAt = this.#options.store ? undefined : old?.expiresAt;
    return Math.min((expiresAt ?? Infinity) + DAY, this.#current.config.clock() + CENTURY);
  }

  async #adopt(old: OldRecord, record: AdoptionRecord): Promise<Adopted | undefined> {
    const { ctx, state } = this.#current;
    const { config } = state;
    const { valid, userId: userIdOf } = this.#options;
    if (valid && !(await valid(ctx, old.data))) return undefined;
    const userId = (await userIdOf?.(old.data)) ?? undefined;
    if (userId !== undefined && !is.userId[0](userId)) {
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
        note: [ADOPTION_NOTE, record.key],
      });
    } catch (error) {
      if (!hasCode(error, 'SESSION_TOO_LARGE') && !hasCode(error, 'VALUE_NOT_STORABLE')) throw error;
      // The old data cannot be stored. Throwing would fail every request of this visitor's, so they go on without a
      // session, and the old one stays as it is.
      ctx.app.emit('error', error, ctx);
      return undefined;
    }
    const { cookie } = successor;
    const until = this.#mayBeShared(old) ? config.clock() + SHARED_COOKIE_WINDOW : successor.expiresAt;
    if (await record.create(this.#keepUntil(old), { cookie, until })) return { cookie };

    const winner = await record.read();
    // A store's client may repeat a write after a reconnect, and then report that our own record exists already.
    if (winner?.cookie !== cookie) await successor.discard();
    if (winner === undefined) {
      const message = 'The session store took back the adoption of a koa-session cookie.';
      throw new CoatcheckError('STORE_UNAVAILABLE', message, { status: 503 });
    }
    return winner;
  }

  /** Goes on as if the request had come with the new cookie, whose session may have moved or ended since. */
  async #follow(adopted: Adopted): Promise<void> {
    const { state } = this.#current;
    if (adopted.cookie !== undefined) await openFromCookies(state, [adopted.cookie]);
    else if (adopted.recently && state.config.inCookie) state.enter({ name: 'superseded', key: undefined });
  }

  #replaceCookie(record: AdoptionRecord, hadSession: boolean): void {
    const current = this.#current;
    const { state } = current;
    const { config } = state;
    const handsOver = !hadSession && !state.isNew;
    let open = handsOver && config.inCookie;
    const { handle } = state;
    current.shared.access();
    const besideCookie = (sent: boolean): void => {
      // This request has logged in or out. That cannot end copies of a cookieStore() session, so the old cookie must
      // stop leading to one.
      if (open && state.handle !== handle) {
        open = false;
        retryInBackground(() => AdoptionRecord.close(config, record.key, config.clock()));
      }
      // The old cookie is removed only by a response that sets the new one, or the visitor would have neither.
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
