import type { Context } from 'koa';

/** Adds a `Set-Cookie` line, in place of any earlier one for the same name. */
export function setCookie({ res }: Context, name: string, line: string): void {
  const present = res.getHeader('set-cookie');
  const others = present === undefined ? [] : [present].flat().map(String);
  res.setHeader('Set-Cookie', [...others.filter((other) => !other.startsWith(`${name}=`)), line]);
}

export function varyOnCookie(ctx: Context): void {
  const present = ctx.res.getHeader('vary');
  if (present === undefined) ctx.res.setHeader('Vary', 'Cookie');
  else if (present !== 'Cookie') ctx.vary('Cookie');
}

/**
 * Runs `restore` just before the response ends. Koa's error handler removes every header, and the alternative,
 * `error.headers`, would hand one visitor's cookie to the next if the app throws a shared error object.
 */
export function beforeEnd({ res }: Context, restore: () => void): void {
  const end = res.end as (...args: unknown[]) => typeof res;
  res.end = (...args: unknown[]) => {
    restore();
    return end.apply(res, args);
  };
}
