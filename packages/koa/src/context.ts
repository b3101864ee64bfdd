import { CoatcheckError, type Session, type SessionData, type SessionMembers } from '@coatcheck/core';
import { warn } from '@coatcheck/core/internal';
import type { Context } from 'koa';
import type { Settings } from './options.js';
import { requireSession, sessionOf } from './request-session.js';
import { enterSite } from './site.js';

declare module 'koa' {
  interface ExtendableContext {
    /** The visitor's data. Assigning an object replaces it, and assigning `null` ends the session. */
    get session(): SessionData & SessionMembers;
    set session(value: Partial<SessionData> | null);
    /** Login, logout, expiry, flash messages and every other operation on the session. */
    readonly sessionControl: Session;
    /**
     * Reads the session from the store, at most once for each request. You need it only with
     * `session({ lazy: true })`.
     *
     * @example
     * ```ts
     * const { cart } = await ctx.loadSession();
     * ```
     */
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

/**
 * Code written for koa-session may use `ctx.sessionOptions`, and then fails with a TypeError that does not say why.
 * Reading it gives a warning. It does not throw, because an app may only be testing whether the member exists.
 */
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

const extended = new WeakSet<object>();

/** Adds the members to the app's context at its first request, so that later requests pay nothing for them. */
export function extendContext(ctx: Context, settings: Settings): void {
  const prototype = Object.getPrototypeOf(ctx) as object;
  if (!extended.has(prototype)) addMembers(ctx, prototype);
  enterSite(ctx, settings);
}

function addMembers(ctx: Context, prototype: object): void {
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
}
