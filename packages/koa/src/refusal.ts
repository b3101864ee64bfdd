import { hasCode } from '@coatcheck/core/internal';
import type { Context } from 'koa';
import { originalPath } from './location.js';
import { sessionOf } from './request-session.js';
import type { Refusal, RefusalHandler } from './on-refusal.js';
import { escapeHtml, forbidFraming, prefersHtml, sendPage } from './page.js';
import { siteOf } from './site.js';
import { englishText, fill, type WholeText } from './text.js';
import { type RefusalCode, REFUSALS } from './wording.js';

/** What a package knows about a refusal, beyond its code. */
export interface Particulars {
  /** Default: the one given to `session()`. */
  readonly handler?: RefusalHandler | undefined;
  readonly back?: string | undefined;
  /** Words in place of the code's own, and what follows them on the page. */
  readonly compose?: (text: WholeText) => Composed;
  /** For the `{name}` marks in the words. */
  readonly values?: Readonly<Record<string, string | number>>;
  /** More members for the problem JSON. */
  readonly members?: object | undefined;
  /** More members for the `refused` event. */
  readonly evidence?: object | undefined;
}

type Composed = Partial<Pick<Refusal, 'title' | 'detail' | 'sendAgain' | 'typedHtml'>>;

const SESSION_REFUSALS = ['SESSION_INTERRUPTED', 'STORE_UNAVAILABLE'] as const;

/** They make the answer readable for a front end on another origin, so a refusal needs them too. */
const CORS_HEADER = /^(access-control-|vary$)/;

/** A refusal is sent even if its translation fails, as it will if that needs a session which is out of reach. */
async function textFor(ctx: Context): Promise<WholeText> {
  try {
    return (await siteOf(ctx)?.text(ctx)) ?? englishText;
  } catch (error) {
    if (sessionOf(ctx)?.isLoaded)
      ctx.app.emit('error', error instanceof Error ? error : new Error(String(error)), ctx);
    return englishText;
  }
}

function sendProblem(
  ctx: Context,
  { status, code, title, detail, sendAgain }: Refusal,
  members?: object,
): void {
  ctx.type = 'application/problem+json';
  ctx.body = JSON.stringify({ status, code, title, detail, sendAgainToken: sendAgain?.token, ...members });
}

function sendRefusalPage(ctx: Context, refusal: Refusal, text: WholeText): void {
  const { code, title, detail, back, sendAgain, typedHtml = '' } = refusal;
  // Turbo shows only the frame that it asked for, and the page to go back to is the one around that frame.
  const frame = ctx.get('Turbo-Frame');
  const target = frame ? ' data-turbo-frame="_top"' : '';
  const link =
    back === undefined ? '' : `<p><a href="${escapeHtml(back)}"${target}>${escapeHtml(text.back)}</a></p>`;
  const main = `<h1>${escapeHtml(title)}</h1><p>${escapeHtml(detail)}</p>${typedHtml}${sendAgain?.html ?? ''}${link}
<p class="note">${escapeHtml(text.code)} <code>${escapeHtml(code)}</code></p>`;
  sendPage(ctx, {
    title,
    lang: text.lang,
    dir: text.dir,
    hasButton: sendAgain?.html !== undefined,
    main: frame ? `<turbo-frame id="${escapeHtml(frame)}">${main}</turbo-frame>` : main,
  });
}

/** Tells the manager's listeners, and answers with a page or with problem JSON unless the app's handler answers. */
export async function refuse(ctx: Context, code: RefusalCode, particulars: Particulars = {}): Promise<void> {
  const {
    handler = sessionOf(ctx)?.settings.onRefusal,
    back,
    compose,
    values = {},
    members,
    evidence,
  } = particulars;
  const { status } = REFUSALS[code];
  const path = originalPath(ctx);
  siteOf(ctx)?.config.emit('refused', { code, status, method: ctx.method, path, ...evidence });

  const text = await textFor(ctx);
  const words = { title: fill(text[code].title, values), detail: fill(text[code].detail, values) };
  const refusal: Refusal = { status, code, back, ...words, ...compose?.(text) };
  ctx.status = status;
  ctx.set('Cache-Control', 'no-store');
  ctx.vary('Accept');
  if (refusal.sendAgain?.html !== undefined) forbidFraming(ctx);
  const { body } = ctx;
  await handler?.(ctx, refusal);
  if (ctx.body !== body || ctx.status !== status) return;
  if (prefersHtml(ctx)) sendRefusalPage(ctx, refusal, text);
  else sendProblem(ctx, refusal, members);
}

/** Replaces the response if the session or its store failed, and throws any other error on. */
export async function answerSessionError(
  ctx: Context,
  error: unknown,
  handler?: RefusalHandler,
): Promise<void> {
  const code = SESSION_REFUSALS.find((each) => hasCode(error, each));
  if (code === undefined || ctx.res.headersSent) throw error;
  if (code === 'STORE_UNAVAILABLE') ctx.app.emit('error', error, ctx);

  const keep = sessionOf(ctx)?.outerHeaders;
  for (const name of ctx.res.getHeaderNames()) {
    if (keep && !keep.includes(name) && !CORS_HEADER.test(name)) ctx.remove(name);
  }
  ctx.respond = true;
  if (code === 'STORE_UNAVAILABLE') ctx.set('Retry-After', '5');
  await refuse(ctx, code, { handler });
}
