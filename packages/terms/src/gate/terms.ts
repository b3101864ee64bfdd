import { CoatcheckError } from '@coatcheck/core';
import { invalidOption } from '@coatcheck/core/internal';
import { requireBinding } from '@coatcheck/koa/internal';
import type { Context, Middleware, Next } from 'koa';
import { resolveOptions, type TermsOptions } from '../options.js';
import { servePage } from '../page/serve.js';
import { warnOnceIfInMemory } from '../records/memory.js';
import { answerUnavailable, askToAccept, refuseWith } from './answers.js';
import { Visit } from './visit.js';

const VISITS = Symbol('coatcheck.terms');

type Slots = { [VISITS]?: Visit[] };

/** Sends a signed-in user who has not accepted the current terms to a page that asks, and then back. */
export function terms(options: TermsOptions): Middleware {
  const settings = resolveOptions(options);

  return async function terms(ctx: Context, next: Next): Promise<void> {
    const visit = new Visit(ctx, requireBinding(ctx, 'terms()'), settings);
    const { place, binding } = visit;
    if (binding.state.runtime.keys.inProduction) warnOnceIfInMemory(settings.acceptances);
    ((ctx as Slots)[VISITS] ??= []).push(visit);
    ctx.terms = {
      status: async () => visit.statusOf(await visit.user()),
      url: (target) => place.pageUrl(target ?? place.destination(false)),
    };
    visit.declined.followAutomaticLogin();

    if (settings.isPage(place.route)) await failingClosed(visit, servePage);
    else if (settings.scope === 'routes' || (await failingClosed(visit, passesGate))) await next();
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
    const visits = (ctx as Slots)[VISITS];
    if (visits === undefined) {
      throw new CoatcheckError(
        'MIDDLEWARE_ORDER',
        'requireTerms() needs app.use(terms({ … })) before the router.',
      );
    }
    for (const visit of visits) if (!(await failingClosed(visit, passesRoute))) return;
    await next();
  };
}

async function passesGate(visit: Visit): Promise<boolean> {
  if ((await visit.settings.exempt(visit.ctx, visit.place.route)) === true) return true;
  const user = await visit.user();
  if (user === undefined) return true;
  if ((await visit.listed(user)).some((document) => visit.place.reads(document))) return true;
  if ((await visit.statusOf(user)) !== 'pending') return true;
  await askToAccept(visit);
  return false;
}

async function passesRoute(visit: Visit): Promise<boolean> {
  const status = await visit.statusOf(await visit.user());
  if (status === 'accepted') return true;
  await (status === 'anonymous'
    ? refuseWith(visit, 'SIGN_IN_REQUIRED', visit.place.home)
    : askToAccept(visit));
  return false;
}

/** Says whether the request may go on. If the acceptances are out of reach it may not, and gets a 503. */
async function failingClosed(
  visit: Visit,
  check: (visit: Visit) => Promise<boolean | void>,
): Promise<boolean> {
  try {
    return (await check(visit)) === true;
  } catch (error) {
    await answerUnavailable(visit, error);
    return false;
  }
}
