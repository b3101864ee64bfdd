import { CoatcheckError, type Session, type SessionData, type SessionMembers } from '@coatcheck/core';
import { warn } from '@coatcheck/core/internal';
import type { Context, Middleware } from 'koa';
import { accountOf } from './account.js';
import type { Settings } from './options.js';
import { RequestSession, requireSession, sessionOf } from './request-session.js';

declare module 'koa' {
  interface ExtendableContext {
    /** The visitor's data. Assigning an object replaces it, and assigning `null` ends the session. */
    get session(): SessionData & SessionMembers;
    set session(value: Partial<SessionData> | null);
    /** Login, logout, expiry, flash messages and every other operation on the session. */
    readonly sessionControl: Session;
    /** Reads the session from the store, once. Only `lazy` needs it. */
    loadSession(): Promise<SessionData & SessionMembers>;
  }
}

const MEMBERS: PropertyDescriptorMap & ThisType<Context> = {
  session: {
    configurable: true,
    get(this: Context): unknown {
      return sessionOf(this)?.session.data;
    },
    set(this: Context, value: Partial<SessionData> | null): void {
      requireSession(this, 'Setting ctx.session').session.data = value;
    },
  },
  sessionControl: {
    configurable: true,
    get(this: Context): unknown {
      return sessionOf(this)?.session;
    },
  },
  loadSession: {
    configurable: true,
    writable: true,
    async value(this: Context): Promise<unknown> {
      const current = requireSession(this, 'ctx.loadSession()');
      await current.load();
      return current.session.data;
    },
  },
};

/** Using koa-session's member fails with a TypeError that does not name it. This warns, as an app may test for it. */
function warnAboutSessionOptions(prototype: object): void {
  let warned = false;
  Object.defineProperty(prototype, 'sessionOptions', {
    configurable: true,
    get(): undefined {
      if (warned) return;
      warned = true;
      warn(
        'COATCHECK_SESSION_OPTIONS',
        "ctx.sessionOptions is koa-session's, and is undefined here. For one session's lifetime, set " +
          'ctx.session.maxAge. For the cookie, use session({ cookie }), whose "domain" may be a function of ctx.',
      );
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, 'sessionOptions', {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    },
  });
}

/** `openSession` gives a request that never reached `session()` one that is not loaded. */
type Extension = (ctx: Context, openSession: (ctx: Context) => RequestSession) => void;

const extensions = new WeakMap<object, Extension>();
const extended = new WeakSet<object>();

/** Has `extend` run once, at the first request that `session()` sees in an app that uses this middleware. */
export function extendsApp(middleware: Middleware, extend: Extension): void {
  extensions.set(middleware, extend);
}

/** Adds the members to the app's context, once, so that a request pays nothing for them. */
export function extendContext(ctx: Context, settings: Settings): void {
  const prototype = Object.getPrototypeOf(ctx) as object;
  if (extended.has(prototype)) return;
  if (Reflect.has(ctx, 'session')) {
    throw new CoatcheckError(
      'MIDDLEWARE_ORDER',
      'Another library already provides ctx.session. Remove it; "migrateFrom" takes over koa-session\'s cookies. ' +
        'If a library such as @adminjs/koa adds koa-session itself, give that library its own Koa app, and hand it ' +
        'its requests before session(). See "AdminJS" in docs/ecosystem.md.',
    );
  }
  Object.defineProperties(prototype, MEMBERS);
  if (!('sessionOptions' in prototype)) warnAboutSessionOptions(prototype);
  extended.add(prototype);
  const openSession = (each: Context): RequestSession =>
    sessionOf(each) ?? new RequestSession(each, settings, accountOf(each)?.index ?? 0);
  ctx.app.middleware.map((middleware) => extensions.get(middleware)).find(Boolean)?.(ctx, openSession);
}
