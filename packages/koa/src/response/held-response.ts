// The patches that keep up appearances on Node's response while it is held back, and after it has been replaced.
import type { Context } from 'koa';
import type { HeldCalls } from './held-calls.js';
import { inherited } from './koa-signals.js';

/**
 * A held response looks as it would without the hold. Otherwise Koa, or a handler that has outlived a timeout, would
 * change it, and code such as `if (!res.writableEnded) await next()` would take the wrong branch.
 */
export function lookSentWhileHeld({ res }: Context, held: () => HeldCalls | undefined): void {
  const headersSent = (): unknown => held()?.isEmpty === false || inherited(res, 'headersSent');
  const writableEnded = (): unknown => held()?.ended || inherited(res, 'writableEnded');
  Object.defineProperty(res, 'headersSent', { configurable: true, get: headersSent });
  Object.defineProperty(res, 'writableEnded', { configurable: true, get: writableEnded });
}

/** The app does not know that its response was replaced. Node would throw at its callbacks, and end the process. */
export function ignoreLateHeaders({ res }: Context): void {
  const ignore = (): typeof res => res;
  Object.assign(res, { setHeader: ignore, setHeaders: ignore, appendHeader: ignore, removeHeader: ignore });
}

/** Ends the response so that the client sees a failure. On HTTP/2, closing without an error looks like a clean end. */
export function breakOff({ req, res }: Context): void {
  res.destroy(req.httpVersionMajor > 1 ? new Error('The response was broken off.') : undefined);
}
