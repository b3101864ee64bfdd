import { hasCode } from '@coatcheck/core/internal';
import type { Refusal } from '@coatcheck/koa';
import { refuse } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { isRead } from './place.js';
import type { Visit } from './visit.js';

const REFUSALS = {
  TERMS_REQUIRED: [
    403,
    'Please review our terms',
    'You need to accept the current terms first. Nothing was done.',
  ],
  SIGN_IN_REQUIRED: [403, 'Please sign in', 'This page is for people who are signed in.'],
  TERMS_FORM_INVALID: [
    400,
    'Your answer was not recorded',
    'The form was incomplete, or was shown to someone else. Open the terms again and answer there.',
  ],
  ACCEPTANCES_UNAVAILABLE: [
    503,
    'Please try again shortly',
    'We cannot reach our record of who has accepted the terms. You have not been signed out.',
  ],
} as const;

/** No handler has run, so a form guard further out must let the same token through again. */
const leaveTokenUnspent = (ctx: Context): void => (ctx as Partial<Context>).submission?.release();

export function refuseWith(
  { ctx, settings }: Visit,
  code: keyof typeof REFUSALS,
  back?: Refusal['back'],
  members?: object,
): Promise<void> {
  const [status, title, detail] = REFUSALS[code];
  leaveTokenUnspent(ctx);
  return refuse(ctx, { status, code, title, detail, back }, settings.onRefusal, members);
}

/** Answers 503 if the acceptances are out of reach, and throws any other error on. */
export function answerUnavailable(visit: Visit, error: unknown): Promise<void> {
  if (!hasCode(error, 'ACCEPTANCES_UNAVAILABLE')) throw error;
  visit.ctx.app.emit('error', error, visit.ctx);
  visit.ctx.set('Retry-After', '5');
  return refuseWith(visit, 'ACCEPTANCES_UNAVAILABLE');
}

export function seeOther(ctx: Context, url: string): void {
  ctx.set('Cache-Control', 'no-store');
  ctx.status = 303;
  ctx.redirect(url);
}

/** Whether a redirect to a page would be shown to someone. A client that gives no sign either way gets one. */
function showsPages(ctx: Context): boolean {
  if (ctx.accepts('json', 'html') === 'html') return true;
  if (ctx.accepts('html', 'json') === 'json' || ctx.get('Sec-Fetch-Dest') === 'empty') return false;
  if (ctx.get('X-Requested-With') === 'XMLHttpRequest' || ctx.get('Upgrade')) return false;
  return isRead(ctx) || (ctx.method === 'POST' && !ctx.is('json', '+json'));
}

/** Sends the user to the terms page, in the way that their client can follow. */
export async function askToAccept(visit: Visit): Promise<void> {
  const { ctx, place } = visit;
  const htmx = ctx.get('HX-Request') === 'true';
  const page = !htmx && showsPages(ctx);
  const url = place.pageUrl(place.destination(!page && ctx.get('HX-Boosted') !== 'true'));
  if (page) {
    leaveTokenUnspent(ctx);
    return seeOther(ctx, url);
  }
  if (htmx) ctx.set('HX-Redirect', url);
  return refuseWith(visit, 'TERMS_REQUIRED', url, { url });
}
