// A guest is a visitor who has no session. Its tokens are bound to a signed cookie that holds random ids.
//
// Parallel first requests cannot know of each other, so each sets a cookie of a name of its own, and none overwrites
// another. A later request that finds many merges them into one.
import { hash } from 'node:crypto';
import { cookieLine, randomText, type Secrets } from '@coatcheck/core/internal';
import type { RequestSession } from '@coatcheck/koa/internal';

const ID_BYTES = 18;
const ID_CHARS = 24;
const VALUE = /^((?:[\w-]{24})+)\.([\w-]{20,128})$/;
const YEAR = 365 * 86_400_000;
const MERGE_FROM = 4;
/** The lines that remove them must fit a proxy's limit on headers. */
const MOST_MERGED_AT_ONCE = 12;
/** The ids of one cookie. Beyond that, the oldest go. */
const MOST_IDS = 64;
/** Bounds the work for a request that is no browser's. */
const MOST_COOKIES = 64;

interface GuestCookie {
  readonly name: string;
  readonly ids: readonly string[];
  readonly outdated: boolean;
}

const secretsOf = (id: string): Secrets => ({
  scope: hash('sha256', `guest ${id}`, 'base64url').slice(0, 20),
  formSecret: id,
});

/** One request's guest cookies: those that came, and the `Set-Cookie` lines that change them. */
export class GuestCookies {
  /** By the cookie's name. */
  readonly lines = new Map<string, string>();
  readonly #current: RequestSession;
  readonly #prefix: string;
  /** The names of cookies that are not genuine. */
  readonly #stale: string[] = [];
  #came: readonly GuestCookie[] | undefined;
  #arrived: readonly Secrets[] | undefined;
  #minted: Secrets | undefined;
  #tidied = false;

  constructor(current: RequestSession) {
    this.#current = current;
    this.#prefix = current.guestCookiePrefix;
  }

  /** The secrets that the browser holds, oldest first. */
  get arrived(): readonly Secrets[] {
    return (this.#arrived ??= [...new Set(this.#cookies.flatMap(({ ids }) => ids))]
      .slice(0, 2 * MOST_IDS)
      .map(secretsOf));
  }

  /** Whether a cookie of this kind came, genuine or not. */
  get anyCame(): boolean {
    return this.#current.ctx.req.headers.cookie?.includes(this.#prefix) === true;
  }

  /** The secrets for a token that is made now. After a logout, the browser starts anew. */
  forNewToken(): Secrets {
    const known = this.#current.shared.isLoggingOut ? undefined : this.arrived[0];
    if (known) this.#tidy();
    return known ?? (this.#minted ??= secretsOf(this.#set([randomText(ID_BYTES)])));
  }

  removeArrived(): void {
    for (const { name } of this.#cookies.slice(0, MOST_MERGED_AT_ONCE)) this.#write(name, '');
  }

  get #cookies(): readonly GuestCookie[] {
    if (this.#came) return this.#came;
    const { ctx, config } = this.#current;
    const pairs = this.anyCame
      ? ctx.req.headers.cookie!.split(';').map((pair) => pair.trim().split('='))
      : [];
    const ours = pairs.filter(([name]) => name!.startsWith(this.#prefix)).slice(0, MOST_COOKIES);
    return (this.#came = ours.flatMap(([name = '', value = '']) => {
      const [, ids, signature] = VALUE.exec(value) ?? [];
      const index =
        ids && name === this.#nameFor(signature!)
          ? config.keys.current().index(this.#signed(ids), signature!)
          : -1;
      if (index >= 0)
        return { name, ids: ids!.match(new RegExp(`.{${ID_CHARS}}`, 'g'))!, outdated: index > 0 };
      // It was signed with a key that has gone, and would otherwise stay for a year beside its replacement.
      if (/^[\w-]+$/.test(name.slice(this.#prefix.length))) this.#stale.push(name);
      return [];
    }));
  }

  /** Merges a pile of cookies, and signs anew those that have an older key. */
  #tidy(): void {
    if (this.#tidied) return;
    this.#tidied = true;
    const cookies = this.#cookies.slice(0, MOST_MERGED_AT_ONCE);
    if (cookies.length < MERGE_FROM && !cookies.some(({ outdated }) => outdated)) return;
    this.removeArrived();
    const [first, ...rest] = new Set(cookies.flatMap(({ ids }) => ids));
    // The first id stays, since it names the ledger of the browser's idempotency keys.
    this.#set([first!, ...rest.slice(1 - MOST_IDS)]);
  }

  /** Gives the first id. */
  #set(ids: readonly string[]): string {
    const text = ids.join('');
    const signature = this.#current.config.keys.current().sign(this.#signed(text));
    for (const name of this.#stale.slice(0, MERGE_FROM)) this.#write(name, '');
    this.#write(this.#nameFor(signature), `${text}.${signature}`);
    return ids[0]!;
  }

  #write(name: string, value: string): void {
    const { config, cookieAttributes: session } = this.#current;
    // Lax even beside a Strict session, or each arrival from another site would add a cookie.
    const attributes = {
      ...session,
      httpOnly: true,
      sameSite: session.sameSite === 'None' ? 'None' : 'Lax',
    } as const;
    const now = config.clock();
    const expiresAt = value === '' ? 0 : config.lifetime.endsWithBrowser(undefined) ? undefined : now + YEAR;
    this.lines.set(name, cookieLine(name, { value, expiresAt }, attributes, now));
  }

  #nameFor(signature: string): string {
    return this.#prefix + signature.slice(0, 6);
  }

  #signed(ids: string): string {
    return `coatcheck.g1.${ids}.${this.#current.config.namespace.name}`;
  }
}
