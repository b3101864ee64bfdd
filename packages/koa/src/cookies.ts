// Every cookie that Coatcheck sets goes through here, so that no shared cache can hand it to another visitor.
import type { Context } from 'koa';
import { isDeclaredPublic, keepFromSharedCaches } from './caching.js';
import { beforeHeaders } from './response/hooks.js';

/**
 * The cookies that were set on this response, by name, each with whether it is optional. The map exists from the first
 * `setCookie()` until `checkCaching()` runs.
 */
const UNCHECKED = Symbol('coatcheck.uncheckedCookies');

type Slot = { [UNCHECKED]?: Map<string, boolean> | undefined };

function linesOf({ res }: Context): readonly string[] {
  const lines = res.getHeader('set-cookie') ?? [];
  return Array.isArray(lines) ? lines.map(String) : [String(lines)];
}

/**
 * Replaces any `Set-Cookie` line for this name with `line`, or with nothing. The response will leave as private. But
 * if the app has declared it public and all of its cookies are `optional`, it stays public and leaves without them.
 */
export function setCookie(ctx: Context, name: string, line: string | undefined, optional = false): void {
  const slot = ctx as Slot;
  // Middleware further out may yet declare the response public, so the check waits until the headers leave.
  if (slot[UNCHECKED] === undefined) beforeHeaders(ctx, () => checkCaching(ctx));
  (slot[UNCHECKED] ??= new Map()).set(name, optional);
  replaceLine(ctx, name, line);
}

function replaceLine(ctx: Context, name: string, line: string | undefined): void {
  const present = ctx.res.getHeader('set-cookie');
  if (present === undefined && line !== undefined) return void ctx.res.setHeader('Set-Cookie', [line]);
  if (Array.isArray(present) && present.includes(line!)) return;
  const lines = linesOf(ctx).filter((other) => !other.startsWith(`${name}=`));
  if (line !== undefined) lines.push(line);
  ctx.res.setHeader('Set-Cookie', lines);
}

function checkCaching(ctx: Context): void {
  const cookies = (ctx as Slot)[UNCHECKED]!;
  (ctx as Slot)[UNCHECKED] = undefined;
  const lines = linesOf(ctx);
  const present = [...cookies].filter(([name]) => lines.some((line) => line.startsWith(`${name}=`)));
  if (present.length === 0) return;
  if (present.some(([, optional]) => !optional) || !isDeclaredPublic(ctx)) return keepFromSharedCaches(ctx);
  for (const [name] of present) replaceLine(ctx, name, undefined);
}
