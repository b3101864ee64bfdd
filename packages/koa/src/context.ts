import { CoatcheckError, type Session, type SessionData, type SessionMembers } from '@coatcheck/core';
import type { Context } from 'koa';
import { sessionOf, requireSession } from './request-session.js';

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

const extended = new WeakSet<object>();

/** Adds the members to the app's context, once, so that a request pays nothing for them. */
export function extendContext(ctx: Context): void {
  const prototype = Object.getPrototypeOf(ctx) as object;
  if (extended.has(prototype)) return;
  if ('session' in ctx) {
    throw new CoatcheckError(
      'MIDDLEWARE_ORDER',
      'Another library already provides ctx.session. Remove it; "migrateFrom" takes over koa-session\'s cookies.',
    );
  }
  Object.defineProperties(prototype, MEMBERS);
  extended.add(prototype);
}
