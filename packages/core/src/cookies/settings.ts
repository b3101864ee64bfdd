import { checkOptions, either, invalidOption, is, oneOf, type Rule } from '../check-options.js';
import { warn } from '../errors.js';
import type { CookieAttributes } from './header.js';

/** The session cookie's name and attributes: the `cookie` option of `session()` and `createSessions()`. */
export interface CookieOptions<Request = unknown> {
  /** Default: `'sessionid'`. With `__Host-` in front, no other host and no plain-HTTP page can set it. */
  name?: string;
  /** The browser sends the cookie only to this path and those below it. Default: `'/'`. */
  path?: string;
  /** Shares the cookie with subdomains. Default: this host alone. A function gets the request (Koa's `ctx`). */
  domain?: string | ((request: Request) => string | undefined);
  /** Hides the cookie from scripts. Default: `true`. With `false`, any script in the page can take the session. */
  httpOnly?: boolean;
  /**
   * Whether requests that come from other sites carry the cookie. Default: `'lax'`. `'none'` makes the cookie Secure.
   */
  sameSite?: 'lax' | 'strict' | 'none';
  /**
   * Whether the browser sends the cookie only over HTTPS. Default: `'auto'`, which sets Secure when the request came
   * over HTTPS. `true` always sets it, also behind a proxy that Koa does not trust.
   */
  secure?: boolean | 'auto';
  /** Default: `false`. `true` keeps a separate cookie for each site that embeds the app, and makes it Secure. */
  partitioned?: boolean;
}

const SAME_SITE = { lax: 'Lax', strict: 'Strict', none: 'None' } as const;
const DOMAIN = /^\.?[a-z\d_](?:[a-z\d_.-]{0,251}[a-z\d])?$/i;
const matches = (form: RegExp, expected: string): Rule => [
  (value) => typeof value === 'string' && form.test(value),
  expected,
];

const RULES = {
  name: matches(/^[\w!#$%&'*+.^`|~-]{1,100}$/, 'a cookie name: no spaces, quotes, separators or "="'),
  path: matches(/^\/[!-:<-~]{0,500}$/, 'a URL-encoded path that starts with "/" and has no ";"'),
  domain: either(matches(DOMAIN, 'a host name such as "example.com", without scheme or port'), is.function),
  httpOnly: is.boolean,
  sameSite: matches(/^(lax|strict|none)$/i, "'lax', 'strict' or 'none'"),
  secure: oneOf(true, false, 'auto'),
  partitioned: is.boolean,
};
const HINTS = {
  maxAge: 'Put "maxAge" beside "cookie", not in it: the server enforces it too.',
  expires: 'Use the "maxAge" option, or setExpiry(date) for one session.',
  signed: 'The cookie is always signed.',
};

/** The `cookie` option, checked, and turned into the attributes for each request. */
export class CookieSettings {
  readonly name: string;
  readonly path: string;
  readonly #domainOf: ((request: never) => string | undefined) | undefined;
  readonly #secure: CookieAttributes;
  /** What a request over plain HTTP gets. */
  readonly #plain: CookieAttributes;
  #checkedSecure = false;

  constructor(where: string, options: CookieOptions<never> = {}) {
    const place = `${where} cookie`;
    checkOptions(place, options, RULES, { hints: HINTS });
    const { name = 'sessionid', path = '/', domain, httpOnly = true, partitioned = false } = options;
    const sameSite = SAME_SITE[(options.sameSite ?? 'lax').toLowerCase() as keyof typeof SAME_SITE];

    if (/^__Host-/i.test(name) && (path !== '/' || domain !== undefined)) {
      throw invalidOption(place, 'a name that starts with "__Host-" needs path "/" and no domain.');
    }
    const mustBeSecure = /^__(Host|Secure)-/i.test(name) || sameSite === 'None' || partitioned;
    if (mustBeSecure && options.secure === false) {
      throw invalidOption(
        place,
        'browsers drop a "__Host-", "__Secure-", partitioned or sameSite "none" cookie unless it is Secure. ' +
          'Remove "secure: false".',
      );
    }

    this.name = name;
    this.path = path;
    this.#domainOf = typeof domain === 'function' ? domain : undefined;
    const shared = {
      path,
      domain: typeof domain === 'string' ? domain : undefined,
      httpOnly,
      sameSite,
      partitioned,
    };
    this.#secure = { ...shared, secure: options.secure !== false };
    this.#plain = { ...shared, secure: options.secure === true || mustBeSecure };
  }

  /** Whether `domain` is a function of the request. */
  get domainVaries(): boolean {
    return this.#domainOf !== undefined;
  }

  /** With `accounts()`, a browser has a cookie for each account. The first account's has the plain name. */
  nameFor(account: number): string {
    return account === 0 ? this.name : `${this.name}.u${account}`;
  }

  /** With no `request` to pass to a `domain` function, the cookie gets no domain, and so is for one host only. */
  attributes(overHttps: boolean, request?: unknown): CookieAttributes {
    const attributes = overHttps ? this.#secure : this.#plain;
    const domain = request === undefined ? undefined : this.#domainOf?.(request as never);
    if (!domain) return attributes;
    if (typeof domain !== 'string' || !DOMAIN.test(domain)) {
      throw invalidOption(
        'cookie.domain',
        'the function must return a host name without a port, or undefined.',
      );
    }
    return { ...attributes, domain };
  }

  warnOnceIfNotSecure({ secure }: CookieAttributes, environment: { readonly inProduction: boolean }): void {
    if (secure || this.#checkedSecure) return;
    this.#checkedSecure = true;
    if (!environment.inProduction) return;
    warn(
      'COATCHECK_INSECURE_COOKIE',
      'The session cookie is not Secure. Behind a TLS proxy, set app.proxy = true or cookie: { secure: true }.',
    );
  }
}
