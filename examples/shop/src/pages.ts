import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Eta } from 'eta';
import type { Context, Next } from 'koa';

const PUBLIC = path.join(import.meta.dirname, '../public');
const files = new Map(readdirSync(PUBLIC).map((name) => [`/${name}`, readFileSync(path.join(PUBLIC, name))]));

// Eta escapes <%= %>. Only formField() and other templates go through <%~ %>, which does not.
const eta = new Eta({ views: path.join(import.meta.dirname, '../views'), cache: true });
const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
const dates = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short' });

export async function assets(ctx: Context, next: Next): Promise<void> {
  if (!files.has(ctx.path)) return next();
  ctx.type = path.extname(ctx.path);
  ctx.body = files.get(ctx.path);
}

/** For a page that needs no session, and so can be shown when the database is down. */
export function renderAlone(ctx: Context, view: string, status: number, data: object): void {
  ctx.status = status;
  ctx.set('Content-Security-Policy', "default-src 'self'; frame-ancestors 'none'");
  ctx.type = 'html';
  ctx.body = eta.render(view, { ...data, base: ctx.basePath });
}

export function render(ctx: Context, view: string, data: object, status = 200): void {
  renderAlone(ctx, view, status, {
    ...data,
    formField: ctx.state.formField,
    messages: ctx.sessionControl.takeFlash(),
    user: ctx.sessionControl.userId,
    items: Object.values(ctx.session.cart ?? {}).reduce((sum, quantity) => sum + quantity, 0),
    days: ctx.session.visits?.days ?? 1,
    money: (cents: number) => dollars.format(cents / 100),
    date: (iso: string) => dates.format(new Date(iso)),
  });
}

/** After a POST, so that a refresh loads a page and sends nothing. */
export function seeOther(ctx: Context, route: string): void {
  ctx.status = 303;
  ctx.redirect(ctx.basePath + route);
}

export const wantsPage = (ctx: Context): boolean => ctx.accepts('text', 'html') === 'html';
export const wantsJson = (ctx: Context): boolean => ctx.accepts('html', 'json') === 'json';

/** A posted field. A client can send a list or an object under any name, and those count as empty. */
export function field(ctx: Context, name: string): string {
  const value = (ctx.request.body as Record<string, unknown>)[name];
  return typeof value === 'string' ? value : '';
}
