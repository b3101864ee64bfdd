import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { Eta } from 'eta';
import type { Context, Next } from 'koa';

const ASSETS = ['/portal.css', '/icon.svg'];

// Eta escapes <%= %>. Only formField() and other templates go through <%~ %>, which does not.
const eta = new Eta({ views: `${import.meta.dirname}/../views`, cache: true });
const moments = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

export async function assets(ctx: Context, next: Next): Promise<void> {
  if (!ASSETS.includes(ctx.path)) return next();
  ctx.type = extname(ctx.path);
  ctx.body = await readFile(`${import.meta.dirname}/../public${ctx.path}`);
}

export async function render(ctx: Context, view: string, data: object = {}, status = 200): Promise<void> {
  const page = eta.render(view, {
    // url(), formField(), accounts, subProfile and subProfiles.
    ...ctx.state,
    path: ctx.path,
    user: ctx.sessionControl.profile,
    signedIn: await ctx.accounts.list(),
    messages: ctx.sessionControl.takeFlash(),
    when: (time: string | Date) => moments.format(new Date(time)),
    ...data,
  });
  ctx.status = status;
  ctx.set('Cache-Control', 'private, no-cache');
  ctx.set('Content-Security-Policy', "default-src 'self'; script-src 'none'; frame-ancestors 'none'");
  ctx.body = page;
}

/** After a POST, so that a refresh sends nothing again. accounts() adds this tab's prefix. */
export function seeOther(ctx: Context, url: string): void {
  ctx.status = 303;
  ctx.redirect(url);
}

/** A posted field as text. A list or an object under that name counts as empty. */
export function field(ctx: Context, name: string): string {
  const { [name]: value } = ctx.request.body as Record<string, unknown>;
  // A browser counts a line break as one character for `maxlength`, and then sends two.
  return typeof value === 'string' ? value.replaceAll('\r\n', '\n').trim() : '';
}
