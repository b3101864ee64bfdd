// The names that a sample in the docs may use without declaring them.
import type { SessionManager, Store } from '@coatcheck/core';
import type {} from '@coatcheck/accounts';
import type {} from '@coatcheck/form-token';
import type {} from '@coatcheck/terms';
import type Router from '@koa/router';
import type { Knex } from 'knex';
import type Koa from 'koa';

declare global {
  const app: Koa;
  const router: Router;
  const ctx: Koa.Context;
  const knex: Knex;
  const store: Store;
  const sessions: SessionManager;
}
