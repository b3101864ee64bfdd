import { cookieLine, cookieValues, invalidOption, retryInBackground, warn } from '@coatcheck/core/internal';
import Keygrip from 'keygrip';
import type { RequestSession } from '../request-session.js';
import { setCookie } from '../cookies.js';
import type { MigrateFromOptions, OldData, OldStore } from './options.js';

export interface OldCookie {
  /** The data, or its key in the old store. */
  readonly value: string;
  readonly signature: string;
}

export interface OldRecord {
  readonly data: OldData;
  /** Absent with `maxAge: 'session'`. */
  readonly expiresAt: number | undefined;
}

function signerOf({ ctx }: RequestSession, options: MigrateFromOptions): Pick<Keygrip, 'index'> {
  const keys = (options.keys ?? ctx.app.keys ?? []) as NonNullable<MigrateFromOptions['keys']>;
  if ('index' in keys) return keys;
  const secrets = keys.filter(Boolean) as string[];
  // As Koa's cookies do it, with SHA-1.
  if (secrets.length > 0) return new Keygrip(secrets);
  throw invalidOption('session() migrateFrom', 'set "keys" or app.keys to the keys that koa-session used.');
}

/** The request's koa-session cookie, if it is genuine. `ctx.cookies.get()` would also re-sign or clear it. */
export function oldCookieOf(current: RequestSession, options: MigrateFromOptions): OldCookie | undefined {
  const header = current.ctx.req.headers.cookie;
  const [value] = cookieValues(header, options.cookie);
  if (value === undefined) return undefined;
  if (options.signed === false) return { value, signature: '' };
  const [signature] = cookieValues(header, `${options.cookie}.sig`);
  if (signature === undefined) return undefined;
  const genuine = signerOf(current, options).index(`${options.cookie}=${value}`, signature) >= 0;
  return genuine ? { value, signature } : undefined;
}

const OTHER_DEFAULT = new Map([
  ['koa.sess', { name: 'koa:sess', versions: '5 and earlier' }],
  ['koa:sess', { name: 'koa.sess', versions: '6 and later' }],
]);
const warnedAbout = new WeakSet<MigrateFromOptions>();

/** The two default names differ by one character, and the wrong one would silently log everyone out. */
export function warnOnceOfOtherCookie({ ctx }: RequestSession, options: MigrateFromOptions): void {
  const other = OTHER_DEFAULT.get(options.cookie);
  if (!other || warnedAbout.has(options) || cookieValues(ctx.req.headers.cookie, other.name).length === 0)
    return;
  warnedAbout.add(options);
  warn(
    'COATCHECK_OTHER_COOKIE',
    `A visitor sent the cookie "${other.name}" of koa-session ${other.versions}, but only "${options.cookie}" is ` +
      `adopted. If the app used that version, write migrateFrom: { cookie: '${other.name}' }.`,
  );
}

/** Tells the browser to delete the old cookie. With `remove` false, takes that instruction off the response again. */
export function removeOldCookie(current: RequestSession, options: MigrateFromOptions, remove: boolean): void {
  const { cookie, path = '/', domain, partitioned = false } = options;
  const secure = current.cookieAttributes.secure || partitioned || /^__(Host|Secure)-/i.test(cookie);
  const attributes = { ...current.cookieAttributes, path, domain, partitioned, secure };
  for (const name of [cookie, `${cookie}.sig`]) {
    // An app may keep the name, and then the new cookie replaces the old.
    if (name === current.cookieName) continue;
    setCookie(
      current.ctx,
      name,
      remove ? cookieLine(name, { value: '', expiresAt: 0 }, attributes, 0) : undefined,
    );
  }
}

/** Gives a call to the old store the time limit, the 503 and the event that a call to ours has. */
async function callOldStore(
  { ctx, settings: { config } }: RequestSession,
  store: NonNullable<MigrateFromOptions['store']>,
  key: string,
  call: (store: OldStore) => unknown,
): Promise<unknown> {
  const read = async (): Promise<unknown> => {
    try {
      return await call(typeof store === 'function' ? store(ctx) : store);
    } catch (error) {
      // eslint-disable-next-line preserve-caught-error -- A client's error may hold its command, and so the key.
      throw new Error(`migrateFrom.store: ${String(error).replaceAll(key, '(key)')}`);
    }
  };
  return config.store.call(read);
}

const fromBase64 = (value: string): unknown => JSON.parse(Buffer.from(value, 'base64').toString());

async function decoded(value: string, decode = fromBase64): Promise<unknown> {
  try {
    return await decode(value);
  } catch {
    return undefined;
  }
}

/** `undefined` if the session is gone, damaged or expired. */
export async function readOld(
  current: RequestSession,
  { store, decode }: MigrateFromOptions,
  { value }: OldCookie,
): Promise<OldRecord | undefined> {
  const { ctx, config } = current;
  const data = await (store
    ? callOldStore(current, store, value, (old) =>
        old.get(value, undefined as never, { ctx, rolling: false }),
      )
    : decoded(value, decode));
  if (typeof data !== 'object' || data === null || Array.isArray(data)) return undefined;
  const { _expire: expire } = data as OldData;
  if (expire === undefined) return { data: data as OldData, expiresAt: undefined };
  const expiresAt = Math.floor(Number(expire));
  return expiresAt > config.clock() ? { data: data as OldData, expiresAt } : undefined;
}

/** The adoption record already stops a second adoption, so a failure here is retried and fails no request. */
export async function destroyOld(
  current: RequestSession,
  { store }: MigrateFromOptions,
  { value }: OldCookie,
): Promise<void> {
  if (store === undefined) return;
  const destroy = (): Promise<unknown> =>
    callOldStore(current, store, value, (old) => old.destroy(value, { ctx: current.ctx }));
  await destroy().catch(() => retryInBackground(destroy));
}
