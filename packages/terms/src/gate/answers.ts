import { hasCode } from '@coatcheck/core/internal';
import { keepDraft } from '@coatcheck/form-token/internal';
import { prefersHtml, type RefusalCode, refuse } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { GatedRequest } from './gated-request.js';
import { isRead } from './urls.js';

/** No handler has run, so a form guard further out must let the same token through again. */
const leaveTokenUnspent = (ctx: Context): void => (ctx as Partial<Context>).submission?.release();

/** A form that the gate has stopped. */
export type Draft = NonNullable<Awaited<ReturnType<typeof keepDraft>>>;

interface Details {
  readonly back?: string;
  readonly members?: object;
  /** The form whose text the refusal shows, in place of the request's own. `null` shows none. */
  readonly draft?: Draft | null | undefined;
}

export function refuseWith(
  { ctx, settings }: GatedRequest,
  code: RefusalCode,
  details: Details = {},
): Promise<void> {
  const { draft, ...rest } = details;
  leaveTokenUnspent(ctx);
  return refuse(ctx, code, {
    ...rest,
    handler: settings.onRefusal,
    offersSignIn: code === 'SIGN_IN_REQUIRED',
    compose: (text) => (draft === undefined ? {} : { typedHtml: draft?.typedHtml(text) }),
  });
}

/** Answers 503 if the store of acceptances failed, and rethrows any other error. */
export function answerUnavailable(request: GatedRequest, error: unknown, details?: Details): Promise<void> {
  if (!hasCode(error, 'ACCEPTANCES_UNAVAILABLE')) throw error;
  request.ctx.app.emit('error', error, request.ctx);
  request.ctx.set('Retry-After', '5');
  return refuseWith(request, 'ACCEPTANCES_UNAVAILABLE', details);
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
  // If the visitor is about to be sent to the terms page, their form is stored as a draft. A form that a script sent
  // stays on its page, and needs no draft.
  const draft = page || htmx ? await keepDraft(ctx, (await request.user())!) : undefined;
  const url = urls.pageUrl(urls.destination(partOfPage), draft?.id);
  // A redirect would lose a form that could not be stored, so it is refused where it is.
  const mayLeave = draft === undefined || draft.id !== undefined;
  if (page && mayLeave) {
    leaveTokenUnspent(ctx);
    return seeOther(ctx, url);
  }
  if (htmx && mayLeave) ctx.set('HX-Redirect', url);
  return refuseWith(request, 'TERMS_REQUIRED', { back: url, members: { url }, draft });
}
