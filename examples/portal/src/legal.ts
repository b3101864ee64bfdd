import { terms } from '@coatcheck/terms';
import { knexAcceptances } from '@coatcheck/terms/knex';
import type { Knex } from 'knex';
import type { Context, Middleware } from 'koa';
import type Router from 'koa-router';
import { abilityOf } from './access.js';
import { field, render, seeOther } from './pages.js';
import { userOf } from './people.js';

const latest = (db: Knex): Promise<{ version: number; changes: string | null }> =>
  db('terms_versions').orderBy('version', 'desc').first();

export function termsGate(db: Knex): Middleware {
  return terms({
    // Most apps list their documents in code. These come from a table so that you can publish one and watch.
    async documents(ctx) {
      const { version, changes } = await latest(db);
      const url = ctx.accounts.url('/legal/terms');
      return [{ id: 'tos', title: 'Terms of use', version: String(version), changes, url }];
    },
    user: (ctx) => ctx.sessionControl.userId,
    acceptances: knexAcceptances({ knex: db }),
    exempt: ['/sign-in', '/sign-out', '/sign-out-all', '/add-account'],
  });
}

const mayPublish = (ctx: Context): boolean => abilityOf(userOf(ctx)).can('create', 'terms_versions');

export function legalRoutes(router: Router, db: Knex): void {
  router.get('/legal/terms', async (ctx) => {
    const answerUrl = (await ctx.terms.status()) === 'pending' && ctx.terms.url(ctx.accounts.url('/wall'));
    await render(ctx, 'legal', { ...(await latest(db)), answerUrl, mayPublish: mayPublish(ctx) });
  });

  router.post('/legal/versions', async (ctx) => {
    if (!mayPublish(ctx)) ctx.throw(403, 'Only a system administrator can publish terms.');
    await db('terms_versions').insert({ changes: field(ctx, 'changes') || null });
    seeOther(ctx, ctx.terms.url(ctx.accounts.url('/legal/terms')));
  });
}
