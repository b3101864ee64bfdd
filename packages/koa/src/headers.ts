import type { Context } from 'koa';

/** Replaces any `Set-Cookie` line for this name with `line`, or with nothing. */
export function setCookie({ res }: Context, name: string, line: string | undefined): void {
  const present = res.getHeader('set-cookie');
  if (present === undefined && line !== undefined) return void res.setHeader('Set-Cookie', [line]);
  if (Array.isArray(present) && present.includes(line!)) return;
  const lines = [present ?? []]
    .flat()
    .map(String)
    .filter((other) => !other.startsWith(`${name}=`));
  if (line !== undefined) lines.push(line);
  res.setHeader('Set-Cookie', lines);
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
  const restoreAndEnd = (...args: unknown[]): typeof res => {
    restore();
    return end.apply(res, args);
  };
  res.end = restoreAndEnd;
}
