import { invalidOption } from '@coatcheck/core/internal';

/** Throws for `app.use(session)` in place of `app.use(session())`, where Koa passes a `ctx` as the options. */
export function checkCalled(where: string, options: unknown, call = where): void {
  if (typeof (options as { throw?: unknown } | null)?.throw !== 'function') return;
  throw invalidOption(where, `call it to get the middleware: app.use(${call}).`);
}
