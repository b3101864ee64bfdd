// A guest is a visitor who has been shown a form, but has no session. Its tokens are bound to a signed cookie that
// holds a random id. records/guest-record.ts says when a guest is "spent".
//
// Parallel first requests cannot know of each other, so each sets a cookie with a name of its own, and none overwrites
// another. A browser sends its oldest cookie first, so its requests agree on which guest they are: the first one that
// is not spent. The other ids only keep their open forms working.
import { hash } from 'node:crypto';
import type { SessionConfig } from '../config.js';
import { randomText } from '../crypto/random.js';
import { type Guest, guestWithId } from '../records/guest-record.js';
import { type OutgoingCookie, REMOVED } from './header.js';

const DAY = 86_400_000;
const SHORTEST_LIFETIME = 30 * DAY;
const RENEW_AFTER = DAY;
const FORMAT_2_MAX_AGE = 365 * DAY;
const ID_BYTES = 18;
const ID = /.{24}/g;
/** `<kind>~<ids>~<set at>~<lifetime>.<signature>`, or in format 2 `<ids>.<signature>`. */
const VALUE =
  /^(?:([gm])~((?:[\w-]{24})+)~([0-9a-z]{1,11})~([0-9a-z]{1,11})|((?:[\w-]{24})+))\.([\w-]{20,128})$/;
const MERGE_FROM = 4;
/** The most cookies that one response removes. More `Set-Cookie` lines could exceed a proxy's limit on headers. */
const MOST_REMOVED = 12;
/** A merged cookie drops its oldest ids beyond this. */
const MOST_IDS = 64;
/** How many ids a new cookie takes over from the spent ones that it replaces. */
const MOST_KEPT_IDS = 7;
/** The most guest cookies that are read, so that a made-up header cannot cost many signature checks. */
const MOST_COOKIES = 64;

interface Content {
  /** `g`: the first id is a guest. `m`: a merged cookie, whose ids only check tokens. */
  readonly kind: 'g' | 'm';
  readonly ids: readonly string[];
  /** Format 2 has none. */
  readonly validity: { readonly setAt: number; readonly lifetime: number } | undefined;
}

interface ArrivedCookie extends Content {
  readonly name: string;
  readonly guests: readonly Guest[];
  readonly hasOldKey: boolean;
}

export interface GuestCookieChange extends OutgoingCookie {
  /** Nothing on this response depends on the change, so it can wait for another response. */
  readonly optional?: boolean;
}

export const guestCookiePrefix = (sessionCookie: string): string => `${sessionCookie}.form.`;

/** One request's guest cookies: those that came, and the changes that its response is to make. It calls no store. */
export class GuestCookies {
  /** Every id that came, oldest first. */
  readonly all: readonly Guest[];
  /** The first id of each cookie that is not a merged one. The request may act as one of these. */
  readonly candidates: readonly Guest[];
  /** Whether a cookie of this kind came, genuine or not. */
  readonly anyCame: boolean;
  readonly #config: SessionConfig;
  readonly #prefix: string;
  readonly #arrived: ArrivedCookie[] = [];
  /** The names of cookies that have expired, or whose key has gone. */
  readonly #invalid: string[] = [];
  /** Merges and renewals, by the cookie's name. */
  readonly #upkeep = new Map<string, GuestCookieChange>();
  /** The new guest's cookie, and the removal of those that it replaces. */
  readonly #replacement = new Map<string, GuestCookieChange>();

  constructor(config: SessionConfig, sessionCookie: string, header = '') {
    this.#config = config;
    this.#prefix = guestCookiePrefix(sessionCookie);
    const pairs = header.includes(this.#prefix)
      ? header.split(';').map((pair) => pair.trim().split('='))
      : [];
    const ours = pairs.filter(([name]) => name!.startsWith(this.#prefix)).slice(0, MOST_COOKIES);
    for (const [name = '', value = ''] of ours) {
      const cookie = this.#decode(name, value);
      if (cookie) this.#arrived.push(cookie);
      else if (/^[\w-]+$/.test(name.slice(this.#prefix.length))) this.#invalid.push(name);
    }
    const byId = new Map<string, Guest>();
    const unique = (guest: Guest): Guest =>
      byId.get(guest.formSecret) ?? (byId.set(guest.formSecret, guest), guest);
    this.all = [...new Set(this.#arrived.flatMap(({ guests }) => guests.map(unique)))].slice(0, 2 * MOST_IDS);
    this.candidates = this.#arrived.flatMap(({ kind, guests }) => (kind === 'g' ? unique(guests[0]!) : []));
    this.anyCame = ours.length > 0;
  }

  /** Makes a new guest, whose cookie replaces those that came. The open forms of `earlier` are still known. */
  create(tokenLife: number, earlier: readonly Guest[]): Guest {
    const id = randomText(ID_BYTES);
    const kept = earlier.slice(0, MOST_KEPT_IDS).map(({ formSecret }) => formSecret);
    const validity = this.#validityFor(tokenLife);
    const names = [...this.#arrived.map(({ name }) => name), ...this.#invalid];
    for (const name of names.slice(0, MOST_REMOVED)) this.#replacement.set(name, REMOVED);
    this.#replacement.set(...this.#encode({ kind: 'g', ids: [id, ...kept], validity }));
    this.#upkeep.clear();
    return guestWithId(id, validity.lifetime);
  }

  /** Extends a guest's cookie, once a day at most. Only for a guest that this request has found not to be spent. */
  renew(guest: Guest, tokenLife: number): void {
    const cookie = this.#cookieOf(guest);
    const validity = this.#validityFor(tokenLife);
    if (cookie?.validity === undefined) return;
    const { setAt, lifetime } = cookie.validity;
    if (validity.setAt >= setAt + RENEW_AFTER || validity.lifetime > lifetime)
      this.#rewrite([cookie], { ...cookie, validity });
  }

  /**
   * Merges the other guest cookies into one once several have collected, and signs again those that were signed with an
   * old key. The cookie of `guest` is not merged, so the browser goes on sending it first.
   */
  tidy(guest: Guest | undefined): void {
    const own = guest && this.#cookieOf(guest);
    const others = this.#arrived.filter((cookie) => cookie !== own).slice(0, MOST_REMOVED);
    if (own?.hasOldKey) this.#rewrite([own], own);
    if (others.length === 0) return;
    if (this.#arrived.length < MERGE_FROM && !this.#arrived.some(({ hasOldKey }) => hasOldKey)) return;
    const ids = [...new Set(others.flatMap((cookie) => cookie.ids))].slice(-MOST_IDS);
    const lifetime = Math.max(SHORTEST_LIFETIME, ...others.map(({ validity }) => validity?.lifetime ?? 0));
    this.#rewrite(others, { kind: 'm', ids, validity: { setAt: this.#config.clock(), lifetime } });
  }

  /** Turns a guest's cookie into a merged one. Its ids still check tokens, but no request acts as that guest again. */
  keepOnlyForTokens(guest: Guest): void {
    const cookie = this.#cookieOf(guest)!;
    this.#rewrite([cookie], { kind: 'm', ids: cookie.ids, validity: this.#validityFor(0) });
  }

  /**
   * The changes by the cookie's name. `remove` is the guest whose cookie is no longer needed, or `'all'`. A new guest's
   * cookie is optional unless `needsNewGuest`.
   */
  changes(remove: Guest | 'all' | undefined, needsNewGuest: boolean): Map<string, GuestCookieChange> {
    const changes = new Map(remove === 'all' ? [] : this.#upkeep);
    for (const [name, { value, expiresAt }] of this.#replacement)
      changes.set(name, { value, expiresAt, optional: !needsNewGuest });
    const unneeded =
      remove === 'all' ? this.#arrived.slice(0, MOST_REMOVED) : [remove && this.#cookieOf(remove)];
    // A cookie that has taken over other ids stays for their open forms.
    for (const cookie of unneeded)
      if (cookie && (remove === 'all' || cookie.ids.length === 1)) changes.set(cookie.name, REMOVED);
    return changes;
  }

  #cookieOf({ formSecret }: Guest): ArrivedCookie | undefined {
    return this.#arrived.find(({ kind, ids }) => kind === 'g' && ids[0] === formSecret);
  }

  /** A guest lasts at least as long as an anonymous session would, and as the tokens that it is given. */
  #validityFor(tokenLife: number): NonNullable<Content['validity']> {
    const sessionLife = this.#config.lifetime.deadline(undefined, 0, 0);
    const lifetime = Math.max(SHORTEST_LIFETIME, Math.max(tokenLife, sessionLife) + RENEW_AFTER);
    return { setAt: this.#config.clock(), lifetime: Math.min(Math.ceil(lifetime), 400 * DAY) };
  }

  #rewrite(old: readonly ArrivedCookie[], content: Content): void {
    for (const { name } of old) this.#upkeep.set(name, { ...REMOVED, optional: true });
    const [name, cookie] = this.#encode(content);
    this.#upkeep.set(name, { ...cookie, optional: true });
  }

  #encode(content: Content): [name: string, cookie: OutgoingCookie] {
    const { keys, lifetime, clock } = this.#config;
    const { kind, ids, validity } = content;
    const text = validity
      ? [kind, ids.join(''), validity.setAt.toString(36), validity.lifetime.toString(36)].join('~')
      : ids.join('');
    const signature = keys.current().sign(this.#signed(text));
    const endsAt = validity ? validity.setAt + validity.lifetime : clock() + FORMAT_2_MAX_AGE;
    const expiresAt = lifetime.endsWithBrowser(undefined) ? undefined : endsAt;
    return [this.#nameFor(content, signature), { value: `${text}.${signature}`, expiresAt }];
  }

  #decode(name: string, value: string): ArrivedCookie | undefined {
    const [, kind = 'g', newIds, setAt, lifetime, oldIds, signature] = VALUE.exec(value) ?? [];
    if (signature === undefined) return undefined;
    const ids = (newIds ?? oldIds)!.match(ID)!;
    const validity = newIds ? { setAt: parseInt(setAt!, 36), lifetime: parseInt(lifetime!, 36) } : undefined;
    const content = { kind: kind as Content['kind'], ids, validity };
    // The record that says that a guest is spent expires some time after the guest's cookie. A copy of the cookie would
    // then work again, so the server checks the cookie's age itself.
    if (validity && validity.setAt + validity.lifetime <= this.#config.clock()) return undefined;
    if (name !== this.#nameFor(content, signature)) return undefined;
    const text = value.slice(0, -signature.length - 1);
    const keyIndex = this.#config.keys.current().index(this.#signed(text), signature);
    if (keyIndex < 0) return undefined;
    const guests = ids.map((id) => guestWithId(id, validity?.lifetime));
    return { name, guests, hasOldKey: keyIndex > 0, ...content };
  }

  /** The name follows from the ids, so a renewed cookie overwrites the old one and keeps its place in the order. */
  #nameFor({ kind, ids, validity }: Content, signature: string): string {
    return (
      this.#prefix + (validity ? hash('sha256', kind + ids.join(''), 'base64url') : signature).slice(0, 6)
    );
  }

  #signed(text: string): string {
    return `coatcheck.g1.${text}.${this.#config.namespace.name}`;
  }
}
