import { type Awaitable, CoatcheckError, type UserId } from '@coatcheck/core';
import { checkOptions, is } from '@coatcheck/core/internal';
import type { RefusalHandler } from '@coatcheck/koa';
import { sessionOf, mountOf, refuse } from '@coatcheck/koa/internal';
import type { Context, Middleware, Next } from 'koa';
import { Links, linksOf, PARAMETER } from './links.js';
import { keepingRedirects } from './redirects.js';

/** One of the identities that a user acts under. Add your own members by augmentation, like `SessionData`. */
export interface SubProfile {
  /** What `?subprofile=` holds in the URL. */
  readonly id: string | number;
}

/** The options of `subProfiles()`. */
export interface SubProfilesOptions<Profile extends SubProfile = SubProfile> {
  /** All the profiles that this visitor may use, and no others. It runs on every request. */
  load: (ctx: Context) => Awaitable<readonly Profile[] | undefined>;
  /** The profile for a URL that names none. Default: none, so `ctx.state.subProfile` is `undefined`. */
  fallback?: (ctx: Context, profiles: readonly Profile[]) => Awaitable<Profile | undefined>;
  /** Answers in place of the built-in page for `SUBPROFILE_FORBIDDEN`. Default: the one given to `session()`. */
  onRefusal?: RefusalHandler;
}

const WHERE = 'subProfiles()';
const RULES = { load: is.function, fallback: is.function, onRefusal: is.function };

/**
 * Lets one user act under several profiles, such as a person and their company. The profile that `?subprofile=` names
 * goes on `ctx.state.subProfile`, and stays in links and redirects. A profile that `load` does not list gets a 403.
 *
 * @example
 * ```ts
 * app.use(
 *   subProfiles({
 *     load: (ctx) => knex<{ id: number }>('profiles').where('user_id', ctx.sessionControl.userId ?? null),
 *     fallback: (ctx, profiles) => profiles[0],
 *   }),
 * );
 * ```
 */
export function subProfiles<Profile extends SubProfile>(options: SubProfilesOptions<Profile>): Middleware {
  checkOptions(WHERE, options, RULES, { required: ['load'], call: 'subProfiles({ load, fallback })' });
  const { load, fallback, onRefusal } = options;

  return async function subProfiles(ctx: Context, next: Next): Promise<void> {
    const links =
      linksOf(ctx) ??
      new Links(ctx, {
        scheme: undefined,
        mount: mountOf(ctx),
        index: undefined,
        route: ctx.path + ctx.search,
      });
    ctx.state.url = links.url;
    const profiles = checkedCopy((await load(ctx)) ?? []);
    ctx.state.subProfiles = profiles;

    const [id = '', ...more] = new Set(new URLSearchParams(ctx.querystring).getAll(PARAMETER));
    if (id === '' && more.length === 0) {
      ctx.state.subProfile = await fallback?.(ctx, profiles);
      return next();
    }
    // Two different ids are refused, since other code might read the one that was not checked.
    const profile = more.length === 0 ? profiles.find((each) => String(each.id) === id) : undefined;
    if (profile === undefined)
      return refuse(ctx, 'SUBPROFILE_FORBIDDEN', { back: `${links.base}/`, handler: onRefusal });

    ctx.state.subProfile = profile;
    const owner = userOf(ctx);
    // If this request logs out, or logs another user in, a link with this profile would get a 403. So it is dropped.
    const subProfileId = (): string | undefined =>
      owner === undefined || String(userOf(ctx)) === String(owner) ? id : undefined;
    links.subProfileId = subProfileId;
    await keepingRedirects(ctx, links, next);
  };
}

function userOf(ctx: Context): UserId | undefined {
  const current = sessionOf(ctx);
  return current?.isLoaded ? current.shared.userId : undefined;
}

/** A copy, so that a template that sorts the list does not reorder the app's own. */
function checkedCopy<Profile extends SubProfile>(profiles: readonly Profile[]): Profile[] {
  const hasId = (profile: Profile | null): boolean => ['string', 'number'].includes(typeof profile?.id);
  if (Array.isArray(profiles) && profiles.every(hasId)) return [...(profiles as Profile[])];
  throw new CoatcheckError(
    'INVALID_OPTION',
    `${WHERE}: "load" must return an array of the visitor's own profiles, each with a string or number as "id".`,
  );
}
