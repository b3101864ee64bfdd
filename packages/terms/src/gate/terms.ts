import { CoatcheckError } from '@coatcheck/core';
import { invalidOption } from '@coatcheck/core/internal';
import { requireSession } from '@coatcheck/koa/internal';
import type { Context, Middleware, Next } from 'koa';
import { resolveOptions, type TermsOptions } from '../options.js';
import { servePage } from '../page/serve.js';
import { warnOnceIfInMemory } from '../records/memory.js';
import { answerUnavailable, askToAccept, refuseWith } from './answers.js';
import { GatedRequest } from './gated-request.js';

const GATES = Symbol('coatcheck.terms');

type Slots = { [GATES]?: GatedRequest[] };

/**
 * Sends a signed-in user who has not accepted the current terms to a page that asks, and then back. If they were
 * sending a form, their text is kept, and one click sends it after they have accepted.
 *
 * @example
 * ```ts
 * app.use(
 *   terms({
 *     documents: [{ id: 'tos', version: '2026-01', title: 'Terms of service', url: '/legal/tos' }],
 *     user: (ctx) => ctx.sessionControl.userId,
 *     acceptances: knexAcceptances({ knex }),
 *     exempt: ['/logout'],
 *   }),
 * );
 * ```
 */
export function terms(options: TermsOptions): Middleware {
  const settings = resolveOptions(options);

  return async function terms(ctx: Context, next: Next): Promise<void> {
    const request = new GatedRequest(ctx, requireSession(ctx, 'terms()'), settings);
    const { urls, current } = request;
    if (current.config.inProduction) warnOnceIfInMemory(settings.acceptances);
    ((ctx as Slots)[GATES] ??= []).push(request);
    ctx.terms = {
      status: async () => request.statusOf(await request.user()),
      url: (target) => urls.pageUrl(target ?? urls.destination(false)),
    };
    request.declined.followAutomaticLogin();

    if (settings.isPage(urls.route)) await passesOr503(request, servePage);
    else if (settings.scope === 'routes' || (await passesOr503(request, passesGate))) await next();
  };
}

/**
 * Lets only signed-in users who have accepted the terms use a route, even if its path is exempt. It needs `terms()`
 * before the router.
 *
 * @example
 * ```ts
 * router.get('/members', requireTerms(), (ctx) => {
 *   ctx.body = 'Welcome';
 * });
 * ```
 */
export function requireTerms(): Middleware;
export function requireTerms(...extra: unknown[]): Middleware {
  if (extra.length > 0) {
    throw invalidOption(
      'requireTerms()',
      'call it with no arguments: router.get(path, requireTerms(), handler).',
    );
  }

  return async function requireTerms(ctx: Context, next: Next): Promise<void> {
    const requests = (ctx as Slots)[GATES];
    if (requests === undefined) {
      throw new CoatcheckError(
        'MIDDLEWARE_ORDER',
        'requireTerms() needs app.use(terms({ … })) before the router.',
      );
    }
    for (const request of requests) if (!(await passesOr503(request, passesRoute))) return;
    await next();
  };
}

async function passesGate(request: GatedRequest): Promise<boolean> {
  if ((await request.settings.exempt(request.ctx, request.urls.route)) === true) return true;
  const user = await request.user();
  if (user === undefined) return true;
  if ((await request.listed(user)).some((document) => request.urls.isRequestFor(document))) return true;
  if ((await request.statusOf(user)) !== 'pending') return true;
  await askToAccept(request);
  return false;
}

async function passesRoute(request: GatedRequest): Promise<boolean> {
  const status = await request.statusOf(await request.user());
  if (status === 'accepted') return true;
  await (status === 'anonymous'
    ? refuseWith(request, 'SIGN_IN_REQUIRED', { back: request.urls.home })
    : askToAccept(request));
  return false;
}

/** Says whether the request may go on. If the store of acceptances fails, the request is stopped with a 503. */
async function passesOr503(
  request: GatedRequest,
  check: (request: GatedRequest) => Promise<boolean | void>,
): Promise<boolean> {
  try {
    return (await check(request)) === true;
  } catch (error) {
    await answerUnavailable(request, error);
    return false;
  }
}
