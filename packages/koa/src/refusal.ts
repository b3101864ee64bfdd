import { hasCode } from '@coatcheck/core/internal';
import type { Context } from 'koa';
import { EXPLANATIONS } from './explanations.js';
import { formHooks } from './form-hooks.js';
import { basePathOf, mountOf, referringPage } from './location.js';
import type { Refusal, RefusalHandler } from './on-refusal.js';
import { forbidFraming, prefersHtml } from './page.js';
import { originalPath } from './paths.js';
import { sendProblem, sendRefusalPage } from './refusal-page.js';
import { sessionOf } from './request-session.js';
import { siteOf } from './site.js';
import { englishText, fill, type WholeText } from './text.js';
import { type RefusalCode, REFUSALS } from './wording.js';

/** What a package knows about a refusal, beyond its code. */
export interface RefusalDetails {
  /** Default: the one given to `session()`. */
  readonly handler?: RefusalHandler | undefined;
  /** Default: the page that made the request, or else the home page. */
  readonly back?: string | undefined;
  /** Gives the parts of the refusal that need the visitor's language, in place of the usual ones. */
  readonly compose?: (text: WholeText) => Composed;
  /** For the `{name}` placeholders in the words. */
  readonly values?: Readonly<Record<string, string | number>>;
  /** The reference of the submission, to show to the visitor. */
  readonly key?: string | undefined;
  /** Whether signing in may help. */
  readonly offersSignIn?: boolean | undefined;
  /** More members for the problem JSON. */
  readonly members?: object | undefined;
  /** More members for the `refused` event. */
  readonly evidence?: object | undefined;
}

type Composed = Partial<Pick<Refusal, 'title' | 'detail' | 'sendAgain' | 'typedHtml'>>;

const SESSION_REFUSALS = ['SESSION_INTERRUPTED', 'STORE_UNAVAILABLE'] as const;

/** A front end on another origin can read a refusal only if these headers stay on it. */
const CORS_HEADER = /^(access-control-|vary$)/;

/**
 * Calls one of the app's functions, such as `text` or `basePath`. The refusal is sent even if that throws. Many such
 * functions read the session, so while the session cannot be loaded, their error is not reported.
 */
async function tryAppFunction<T>(ctx: Context, ask: () => T): Promise<Awaited<T> | undefined> {
  try {
    return await ask();
  } catch (error) {
    if (sessionOf(ctx)?.isLoaded)
      ctx.app.emit('error', error instanceof Error ? error : new Error(String(error)), ctx);
    return undefined;
  }
}

const pageToGoBackTo = (ctx: Context): string => referringPage(ctx) ?? `${basePathOf(ctx)}${mountOf(ctx)}/`;

/** Tells the manager's listeners, and answers with a page or with problem JSON unless the app's handler answers. */
export async function refuse(ctx: Context, code: RefusalCode, details: RefusalDetails = {}): Promise<void> {
  const { handler = sessionOf(ctx)?.settings.onRefusal, values = {}, offersSignIn, key } = details;
  const { status } = REFUSALS[code];
  const site = siteOf(ctx);
  const explanation = fill(EXPLANATIONS[code], values);
  const request = { method: ctx.method, path: originalPath(ctx) };
  site?.config.emit('refused', { code, status, ...request, explanation, ...details.evidence });

  const text = (await tryAppFunction(ctx, () => site?.text(ctx))) ?? englishText;
  const refusal: Refusal = {
    status,
    code,
    title: fill(text[code].title, values),
    detail: fill(text[code].detail, values),
    explanation,
    key,
    back: details.back ?? (await tryAppFunction(ctx, () => pageToGoBackTo(ctx))),
    signInUrl: offersSignIn ? await tryAppFunction(ctx, () => site?.signInUrl(ctx)) : undefined,
    typedHtml: await tryAppFunction(ctx, () => formHooks.typedHtml?.(ctx, code, text)),
    ...details.compose?.(text),
  };
  ctx.status = status;
  ctx.set('Cache-Control', 'no-store');
  ctx.vary('Accept');
  if (refusal.sendAgain?.html !== undefined) forbidFraming(ctx);
  const { body } = ctx;
  await handler?.(ctx, refusal);
  if (ctx.body !== body || ctx.status !== status) return;
  if (prefersHtml(ctx)) sendRefusalPage(ctx, refusal, text);
  else sendProblem(ctx, refusal, text, details.members);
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
