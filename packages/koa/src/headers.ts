import type { ServerResponse } from 'node:http';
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

const WRITERS = Symbol('coatcheck.headerWriters');

type Hooked = ServerResponse & { [WRITERS]?: (() => void)[] };

/**
 * Runs `write` once, just before the headers leave, so that no error handler or `Response` body can undo it. Koa's
 * own way, `error.headers`, would hand one visitor's cookie to the next if the app throws a shared error object.
 */
export function beforeHeaders(ctx: Context, write: () => void): void {
  const res: Hooked = ctx.res;
  if (res[WRITERS]) return void res[WRITERS].push(write);
  res[WRITERS] = [write];
  const writeHead = res.writeHead as (...args: unknown[]) => ServerResponse;
  const finishAndWrite = (...args: unknown[]): ServerResponse => {
    finishHeaders(ctx);
    return writeHead.apply(res, args);
  };
  res.writeHead = finishAndWrite;
}

/** Runs what `beforeHeaders` was given, for code that must see the headers as they will leave. */
export function finishHeaders(ctx: Context): void {
  const writers = (ctx.res as Hooked)[WRITERS];
  while (writers?.length) writers.shift()!();
}
