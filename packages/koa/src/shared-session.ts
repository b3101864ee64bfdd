// A request's session as the other packages see it: without its state, the store and the keys, and without the
// steps that `session()` takes.
import type { Context } from 'koa';
import * as own from './request-session.js';

export type RequestSession = Omit<
  own.RequestSession,
  | 'state'
  | 'settings'
  | 'save'
  | 'finish'
  | 'fail'
  | 'keepsChanges'
  | 'dropChanges'
  | 'hasUnsavedChanges'
  | 'sendCookie'
> & { readonly settings: Omit<own.RequestSession['settings'], 'config'> };

export const sessionOf: (ctx: object) => RequestSession | undefined = own.sessionOf;
export const requireSession: (ctx: Context, where: string) => RequestSession = own.requireSession;
