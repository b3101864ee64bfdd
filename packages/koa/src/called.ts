import { invalidOption } from '@coatcheck/core/internal';

/** A factory that was passed to `app.use()` uncalled gets a `ctx` for its options. */
export function checkCalled(where: string, options: unknown, call = where): void {
  if (typeof (options as { throw?: unknown } | null)?.throw !== 'function') return;
  throw invalidOption(where, `call it to get the middleware: app.use(${call}).`);
}
