import { subProfiles } from '@coatcheck/accounts';
import type { Knex } from 'knex';
import type { Context, Middleware } from 'koa';
import type Router from 'koa-router';
import { field, render, seeOther } from './pages.js';
import { userOf } from './people.js';

declare module '@coatcheck/accounts' {
  interface SubProfile {
    name: string;
  }
}

const LONGEST = { text: 500, name: 40 };

/** `?subprofile=` can pick only from what `load` returns. Any other id is a 403. */
export const pickProfile = (db: Knex): Middleware =>
  subProfiles({
    load: (ctx) => db('profiles').where('owner', userOf(ctx).id).orderBy('id'),
    fallback: (_ctx, profiles) => profiles[0],
  });

/** Returns the profile's id, whether it is new or was there already. */
export async function addProfile(db: Knex, owner: string, name: string): Promise<number> {
  await db('profiles').insert({ owner, name }).onConflict().ignore();
  return (await db('profiles').where({ owner, name }).first()).id;
}

export function wallRoutes(router: Router, db: Knex): void {
  async function showWall(ctx: Context, form = {}, status = 200): Promise<void> {
    const posts = await db('posts')
      .join('profiles', 'profiles.id', 'posts.profile')
      .select('name', 'owner', 'text', 'posted')
      .orderBy('posts.id', 'desc')
      .limit(50);
    await render(ctx, 'wall', { posts, longest: LONGEST, ...form }, status);
  }

  /** A 4xx says that nothing was done, so the same form may be corrected and sent again. */
  const checked =
    (name: keyof typeof LONGEST): Middleware =>
    (ctx, next) => {
      const value = field(ctx, name);
      if (value !== '' && value.length <= LONGEST[name]) return next();
      return showWall(
        ctx,
        { [name]: value, problem: `Write between 1 and ${LONGEST[name]} characters.` },
        422,
      );
    };

  router.get('/wall', (ctx) => showWall(ctx));

  router.post('/wall', checked('text'), async (ctx) => {
    const profile = ctx.state.subProfile!.id;
    await db('posts').insert({ profile, text: field(ctx, 'text'), posted: new Date().toISOString() });
    // This tab's account and profile are added for us: /u/1/wall?subprofile=3.
    seeOther(ctx, '/wall');
  });

  router.post('/profiles', checked('name'), async (ctx) => {
    seeOther(ctx, `/wall?subprofile=${await addProfile(db, userOf(ctx).id, field(ctx, 'name'))}`);
  });
}
