// Patches to Node's response, so that the app's code does not notice that the response is held back or was replaced.
import { finished } from 'node:stream';
import type { Context } from 'koa';
import type { HeldCalls } from './held-calls.js';
import { inherited } from './koa-signals.js';

const HELD = Symbol('coatcheck.heldCalls');

type Slot = { [HELD]?: () => HeldCalls | undefined };

// All responses share these getters. With a new getter for each, V8 could not give the responses one shape.
const HEADERS_SENT: PropertyDescriptor & ThisType<Slot> = {
  configurable: true,
  get(): unknown {
    return this[HELD]!()?.isEmpty === false || inherited(this, 'headersSent');
  },
};
const WRITABLE_ENDED: PropertyDescriptor & ThisType<Slot> = {
  configurable: true,
  get(): unknown {
    return this[HELD]!()?.ended || inherited(this, 'writableEnded');
  },
};

/**
 * A held response looks as it would without the hold. Otherwise Koa, or a handler that has outlived a timeout, would
 * change it, and code such as `if (!res.writableEnded) await next()` would take the wrong branch.
 */
export function lookSentWhileHeld({ res }: Context, held: () => HeldCalls | undefined): void {
  (res as Slot)[HELD] = held;
  Object.defineProperty(res, 'headersSent', HEADERS_SENT);
  Object.defineProperty(res, 'writableEnded', WRITABLE_ENDED);
}

/**
 * After we have replaced a response, the app's callbacks may still set headers on it. Node would throw
 * ERR_HTTP_HEADERS_SENT there, which nothing catches and which ends the process. So those calls do nothing.
 */
export function ignoreLateHeaders({ res }: Context): void {
  const ignore = (): typeof res => res;
  Object.assign(res, { setHeader: ignore, setHeaders: ignore, appendHeader: ignore, removeHeader: ignore });
}

/**
 * After we have replaced a response, its handler may still be waiting for `drain`, while it holds a cursor or a file.
 * It gets an error instead, which ends `await once(res, 'drain')`. A `drain` would make an endless writer spin.
 */
export function failWaitingWriters({ res }: Context): void {
  const fail = (): void => {
    if (res.listenerCount('drain') > 0)
      res.emit('error', new Error('The response was replaced by an error.'));
  };
  // `finished()` leaves a listener for errors on the response, so the error cannot end the process.
  finished(res, () => {
    fail();
    res.on('newListener', (event) => event === 'drain' && setImmediate(fail));
  });
}

/** Ends the response so that the client sees a failure. On HTTP/2, closing without an error looks like a clean end. */
export function breakOff({ req, res }: Context): void {
  res.destroy(req.httpVersionMajor > 1 ? new Error('The response was broken off.') : undefined);
}
