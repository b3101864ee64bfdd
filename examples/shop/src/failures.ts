import type { Context, Middleware, Next } from 'koa';
import { renderAlone, wantsPage } from './pages.js';

/** Shows a thrown error as a page. Other clients get Koa's own answer. */
export async function errorPage(ctx: Context, next: Next): Promise<void> {
  try {
    await next();
  } catch (error) {
    if (!wantsPage(ctx)) throw error;
    ctx.app.emit('error', error, ctx);
    // Only what ctx.throw() meant for the visitor. A payment provider's error may have a status too.
    const { expose, status, message } = error as { expose?: boolean; status: number; message: string };
    renderAlone(ctx, 'error', expose ? status : 500, {
      title: 'Something went wrong',
      message: expose ? message : 'If you were paying, look at your orders before you try again.',
    });
  }
}

/**
 * Answers when a request takes too long. Its handler runs on, so a duplicate is told that the outcome is unknown.
 * The status is 503, because Chromium sends a post again by itself after a 408.
 */
export function timeLimit(ms: number): Middleware {
  return async function timeLimit(ctx: Context, next: Next): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const working = next();
    const late = new Promise((resolve) => (timer = setTimeout(resolve, ms, 'late')));
    if ((await Promise.race([working, late]).finally(() => clearTimeout(timer))) !== 'late') return;
    working.catch((error) => ctx.app.emit('error', error, ctx));
    ctx.throw(503, 'This is taking too long. It may still go through.', { expose: true });
  };
}
