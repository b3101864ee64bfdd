import { hasCode } from '@coatcheck/core/internal';
import type { Context } from 'koa';
import { bindingOf } from './binding.js';
import { escapeHtml, forbidFraming, sendPage } from './page.js';

/** Why a request was not carried out, in words for the visitor. */
export interface Refusal {
  readonly status: number;
  /** Stable, such as `'TOKEN_INVALID'`. */
  readonly code: string;
  readonly title: string;
  readonly detail: string;
  /** A URL on this site that leads back to where the visitor came from. */
  readonly back?: string | undefined;
  /** Offered when the visitor may choose to send the same content as a new submission. */
  readonly sendAgain?:
    | {
        readonly token: string;
        /** A complete, escaped `<form>`. Absent when the request did not come from a form. */
        readonly html: string | undefined;
      }
    | undefined;
}

/** `ctx.status` is already set. If the handler sets no body and does not redirect, the built-in answer follows. */
export type RefusalHandler = (ctx: Context, refusal: Refusal) => unknown;

const SESSION_REFUSALS: readonly Refusal[] = [
  {
    status: 409,
    code: 'SESSION_INTERRUPTED',
    title: 'Your session changed',
    detail:
      'You were signed in or out while this page was loading, perhaps in another tab. Load the page again.',
  },
  {
    status: 503,
    code: 'STORE_UNAVAILABLE',
    title: 'Please try again shortly',
    detail:
      'We cannot reach your session at the moment. You have not been signed out. Reload this page to try again.',
  },
];

/** They make the answer readable for a front end on another origin, so a refusal needs them too. */
const CORS_HEADER = /^(access-control-|vary$)/;

/** The status that Koa would answer a thrown value with. */
export function statusOf(error: unknown): number {
  if (!(error instanceof Error) && Object.prototype.toString.call(error) !== '[object Error]') return 500;
  const { status, statusCode } = error as { status?: unknown; statusCode?: unknown };
  const code = status || statusCode;
  return typeof code === 'number' && code >= 200 && code < 600 ? code : 500;
}

const prefersHtml = (ctx: Context): boolean => ctx.accepts('json', 'html') === 'html';

function sendRefusal(ctx: Context, refusal: Refusal, members: object): void {
  const { status, code, title, detail, back, sendAgain } = refusal;
  if (!prefersHtml(ctx)) {
    ctx.type = 'application/problem+json';
    ctx.body = JSON.stringify({ status, code, title, detail, sendAgainToken: sendAgain?.token, ...members });
    return;
  }
  const link = back === undefined ? '' : `<p><a href="${escapeHtml(back)}">Go back</a></p>`;
  sendPage(ctx, {
    title,
    main: `<h1>${escapeHtml(title)}</h1><p>${escapeHtml(detail)}</p>${sendAgain?.html ?? ''}${link}
<p class="note">Code: <code>${escapeHtml(code)}</code></p>`,
  });
}

/** Answers with a page or with problem JSON, to which `members` are added, unless the app's handler answers. */
export async function refuse(
  ctx: Context,
  refusal: Refusal,
  handler: RefusalHandler | undefined = bindingOf(ctx)?.settings.onRefusal,
  members: object = {},
): Promise<void> {
  ctx.status = refusal.status;
  ctx.set('Cache-Control', 'no-store');
  ctx.vary('Accept');
  forbidFraming(ctx);
  const { body } = ctx;
  await handler?.(ctx, refusal);
  if (ctx.body === body && ctx.status === refusal.status) sendRefusal(ctx, refusal, members);
}

/** Replaces the response if the session or its store failed, and throws any other error on. */
export async function answerSessionError(
  ctx: Context,
  error: unknown,
  handler?: RefusalHandler,
): Promise<void> {
  const refusal = SESSION_REFUSALS.find(({ code }) => hasCode(error, code));
  if (refusal === undefined || ctx.res.headersSent) throw error;
  if (refusal.status === 503) ctx.app.emit('error', error, ctx);

  const keep = bindingOf(ctx)?.outerHeaders;
  for (const name of ctx.res.getHeaderNames()) {
    if (keep && !keep.includes(name) && !CORS_HEADER.test(name)) ctx.remove(name);
  }
  ctx.respond = true;
  if (refusal.status === 503) ctx.set('Retry-After', '5');
  await refuse(ctx, refusal, handler);
}
