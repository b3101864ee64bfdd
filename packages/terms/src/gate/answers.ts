import { hasCode } from '@coatcheck/core/internal';
import { prefersHtml, type RefusalCode, refuse } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { GatedRequest } from './gated-request.js';
import { isRead } from './urls.js';

/** No handler has run, so a form guard further out must let the same token through again. */
const leaveTokenUnspent = (ctx: Context): void => (ctx as Partial<Context>).submission?.release();

export function refuseWith(
  { ctx, settings }: GatedRequest,
  code: RefusalCode,
  back?: string,
  members?: object,
): Promise<void> {
  leaveTokenUnspent(ctx);
  return refuse(ctx, code, {
    back,
    members,
    handler: settings.onRefusal,
    offersSignIn: code === 'SIGN_IN_REQUIRED',
  });
}

/** Answers 503 if the store of acceptances failed, and rethrows any other error. */
export function answerUnavailable(request: GatedRequest, error: unknown): Promise<void> {
  if (!hasCode(error, 'ACCEPTANCES_UNAVAILABLE')) throw error;
  request.ctx.app.emit('error', error, request.ctx);
  request.ctx.set('Retry-After', '5');
  return refuseWith(request, 'ACCEPTANCES_UNAVAILABLE');
}

export function seeOther(ctx: Context, url: string): void {
  ctx.set('Cache-Control', 'no-store');
  ctx.status = 303;
  ctx.redirect(url);
}

/** Whether the client would show a page to a person. If its headers do not say, it is taken for a browser. */
function showsPages(ctx: Context): boolean {
  if (prefersHtml(ctx)) return true;
  if (ctx.accepts('html', 'json') === 'json' || ctx.get('Sec-Fetch-Dest') === 'empty') return false;
  if (ctx.get('X-Requested-With') === 'XMLHttpRequest' || ctx.get('Upgrade')) return false;
  return isRead(ctx) || (ctx.method === 'POST' && !ctx.is('json', '+json'));
}

/** Sends the user to the terms page, in the way that their client can follow. */
export async function askToAccept(request: GatedRequest): Promise<void> {
  const { ctx, urls } = request;
  const htmx = ctx.get('HX-Request') === 'true';
  const page = !htmx && showsPages(ctx);
  const partOfPage = ctx.get('Turbo-Frame') !== '' || (!page && ctx.get('HX-Boosted') !== 'true');
  const url = urls.pageUrl(urls.destination(partOfPage));
  if (page) {
    leaveTokenUnspent(ctx);
    return seeOther(ctx, url);
  }
  if (htmx) ctx.set('HX-Redirect', url);
  return refuseWith(request, 'TERMS_REQUIRED', url, { url });
}
