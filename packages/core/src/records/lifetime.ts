import { is } from '../check-options.js';
import { CoatcheckError } from '../errors.js';

/** What `setExpiry()` takes: milliseconds, a moment, `'session'` for browser close, or `null` for the default. */
export type Expiry = number | Date | 'session' | null;

const DAY = 86_400_000;
const LAST_MOMENT = Date.UTC(9999, 11, 31);
const POLICY = /^(session|\d{4,15}|@\d{1,15})$/;

/** A session's own policy as it is stored; `null` for the app's default. */
export function policyOf(expiry: Expiry, where = 'setExpiry()'): string | null {
  if (expiry === null || expiry === 'session') return expiry;
  if (expiry instanceof Date && expiry.getTime() <= LAST_MOMENT) return `@${Math.max(0, expiry.getTime())}`;
  if (typeof expiry === 'number' && is.age[0](Math.floor(expiry))) return String(Math.floor(expiry));
  throw new CoatcheckError(
    'INVALID_ARGUMENT',
    `${where} takes milliseconds (at least 1000; Django's are seconds), a valid Date, ` +
      "'session' for browser close, or null for the default. To end it now, set the session to null.",
  );
}

export const isPolicy = (policy: string | undefined): boolean => policy === undefined || POLICY.test(policy);

interface LifetimeOptions {
  readonly maxAge?: number;
  readonly absoluteMaxAge?: number;
  readonly rolling?: boolean;
  readonly expireAtBrowserClose?: boolean;
}

/** Works out deadlines from the app's options and a session's own policy. */
export class Lifetime {
  readonly #maxAge: number;
  readonly #absoluteMaxAge: number;
  readonly #rolling: boolean;
  readonly #atBrowserClose: boolean;

  constructor(options: LifetimeOptions) {
    this.#maxAge = options.maxAge ?? 14 * DAY;
    this.#absoluteMaxAge = options.absoluteMaxAge ?? Infinity;
    this.#rolling = options.rolling ?? false;
    this.#atBrowserClose = options.expireAtBrowserClose ?? false;
  }

  /** The moment at which `absoluteMaxAge` ends a session, however active it is. */
  ceiling(startedAt: number): number {
    return startedAt + this.#absoluteMaxAge;
  }

  /** When a session that changes `now` will expire. */
  deadline(policy: string | undefined, startedAt: number, now: number): number {
    const own = policy?.[0] === '@' ? Number(policy.slice(1)) : now + this.#age(policy);
    return Math.min(own, this.ceiling(startedAt));
  }

  endsWithBrowser(policy: string | undefined): boolean {
    return policy === undefined ? this.#atBrowserClose : policy === 'session';
  }

  /** Milliseconds that a session may go without a change before a request refreshes it. */
  refreshInterval(policy: string | undefined): number {
    return !this.#rolling || policy?.[0] === '@' ? Infinity : Math.min(60_000, this.#age(policy) / 10);
  }

  #age(policy: string | undefined): number {
    return policy === undefined || policy === 'session' ? this.#maxAge : Number(policy);
  }
}
