// What happens on a request's connection without passing through `res`. Nothing here patches anything.
import type { Context } from 'koa';

const errorOf = ({ req }: Context): unknown =>
  req.socket?.errored ?? (req as { stream?: { errored: unknown } }).stream?.errored;

/**
 * Koa calls its error handler once when the connection breaks, and the app's handler goes on. The app may then throw
 * that same error, as `pipeline(rows, ctx.res)` does when `rows` fails. The returned function is true for the first
 * call only, so that the second counts as the end of the request.
 */
export function detectBrokenConnection(ctx: Context): (error: unknown) => boolean {
  let wasReported = Boolean(errorOf(ctx));
  return (error) => {
    if (wasReported || error !== errorOf(ctx)) return false;
    return (wasReported = true);
  };
}

/** For a request to open a WebSocket: a function that tells whether the app has written to the socket itself. */
export function detectUpgrade({ req }: Context): (() => boolean) | undefined {
  if (req.headers.upgrade?.toLowerCase() !== 'websocket') return undefined;
  const before = req.socket.bytesWritten;
  return () => req.socket.bytesWritten > before;
}
