import { cookieLine } from '@coatcheck/core/internal';
import { type CookieAttributes } from '@coatcheck/core/internal-adapter';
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

/** Removes the request's cookies whose names start with `prefix`. */
export function removeCookies(ctx: Context, prefix: string, attributes: CookieAttributes): void {
  const names = ctx
    .get('Cookie')
    .split(';')
    .map((pair) => pair.split('=', 1)[0]!.trim());
  for (const name of names.filter(
    (each) => each.startsWith(prefix) && /^[\w-]+$/.test(each.slice(prefix.length)),
  )) {
    setCookie(ctx, name, cookieLine(name, { value: '', expiresAt: 0 }, attributes, 0));
  }
}

export function varyOn(ctx: Context, header: string): void {
  const present = ctx.res.getHeader('vary');
  if (present === undefined) ctx.res.setHeader('Vary', header);
  else if (present !== header) ctx.vary(header);
}
