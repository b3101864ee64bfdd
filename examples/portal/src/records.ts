import type { Knex } from 'knex';
import type Router from 'koa-router';
import { readable } from './access.js';
import { render } from './pages.js';
import { userOf } from './people.js';

export function recordRoutes(router: Router, db: Knex): void {
  router.get('/records', async (ctx) => {
    const query = readable(db, userOf(ctx), 'records').orderBy('id');
    await render(ctx, 'records', { records: await query, sql: query.toString() });
  });

  // A record that the user may not read looks like one that does not exist.
  router.get('/records/:id', async (ctx, next) => {
    const record = await readable(db, userOf(ctx), 'records').where('id', ctx.params.id).first();
    await (record ? render(ctx, 'record', { record }) : next());
  });
}
