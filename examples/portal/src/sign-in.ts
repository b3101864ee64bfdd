import type { Knex } from 'knex';
import type { Context, Next } from 'koa';
import type Router from 'koa-router';
import { deviceOf } from './devices.js';
import { field, render, seeOther } from './pages.js';
import { directory } from './people.js';
import { addProfile } from './wall.js';

export async function requireUser(ctx: Context, next: Next): Promise<void> {
  if (ctx.sessionControl.userId !== undefined) return next();
  seeOther(ctx, ctx.method === 'GET' ? `/sign-in?next=${encodeURIComponent(ctx.url)}` : '/sign-in');
}

export function signInRoutes(router: Router, db: Knex): void {
  router.get('/sign-in', async (ctx) => {
    const next = String(ctx.query.next ?? '/wall');
    // A second sign-in here would replace this tab's user.
    if (ctx.sessionControl.userId !== undefined) return seeOther(ctx, ctx.accounts.url(next));
    await render(ctx, 'sign-in', { directory, next });
  });

  // A real portal takes the user from its provider's verified answer. From there on, the code is the same.
  router.post('/sign-in', async (ctx) => {
    const { id, ...profile } =
      directory.find((user) => user.id === field(ctx, 'user')) ?? ctx.throw(422, 'There is no such user.');
    const open = (await ctx.accounts.list()).find(({ userId }) => userId === id);
    if (!open) {
      await ctx.sessionControl.login(id, { profile });
      ctx.session.device = deviceOf(ctx);
      await addProfile(db, id, profile.name);
    }
    // url() keeps `next` on this site.
    seeOther(ctx, ctx.accounts.url(field(ctx, 'next'), open?.index));
  });

  // The free index is looked up on the click, since another tab may take it after a page is drawn.
  router.get('/add-account', async (ctx) => {
    const url = await ctx.accounts.addUrl('/sign-in');
    if (!url)
      ctx.sessionControl.flash(
        'problem',
        'This browser holds all the accounts it can. Sign out of one first.',
      );
    seeOther(ctx, url ?? '/wall');
  });

  router.post('/sign-out', async (ctx) => {
    await ctx.sessionControl.logout();
    seeOther(ctx, '/');
  });

  router.post('/sign-out-all', async (ctx) => {
    await ctx.accounts.logoutAll();
    seeOther(ctx, ctx.accounts.url('/', 0));
  });
}
