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

/** Sends a signed-in user who has not accepted the current terms to a page that asks, and then back. */
export function terms(options: TermsOptions): Middleware {
  const settings = resolveOptions(options);

  return async function terms(ctx: Context, next: Next): Promise<void> {
    const request = new GatedRequest(ctx, requireSession(ctx, 'terms()'), settings);
    const { place, current } = request;
    if (current.config.keys.inProduction) warnOnceIfInMemory(settings.acceptances);
    ((ctx as Slots)[GATES] ??= []).push(request);
    ctx.terms = {
      status: async () => request.statusOf(await request.user()),
      url: (target) => place.pageUrl(target ?? place.destination(false)),
    };
    request.declined.followAutomaticLogin();

    if (settings.isPage(place.route)) await failingClosed(request, servePage);
    else if (settings.scope === 'routes' || (await failingClosed(request, passesGate))) await next();
  };
}

/** Keeps a route for signed-in users who have accepted. It is shut to everyone else, even on an exempt path. */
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
    for (const request of requests) if (!(await failingClosed(request, passesRoute))) return;
    await next();
  };
}

async function passesGate(request: GatedRequest): Promise<boolean> {
  if ((await request.settings.exempt(request.ctx, request.place.route)) === true) return true;
  const user = await request.user();
  if (user === undefined) return true;
  if ((await request.listed(user)).some((document) => request.place.reads(document))) return true;
  if ((await request.statusOf(user)) !== 'pending') return true;
  await askToAccept(request);
  return false;
}

async function passesRoute(request: GatedRequest): Promise<boolean> {
  const status = await request.statusOf(await request.user());
  if (status === 'accepted') return true;
  await (status === 'anonymous'
    ? refuseWith(request, 'SIGN_IN_REQUIRED', request.place.home)
    : askToAccept(request));
  return false;
}

/** Says whether the request may go on. If the acceptances are out of reach it may not, and gets a 503. */
async function failingClosed(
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
