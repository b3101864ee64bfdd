// The names that a sample in the docs may use without declaring them.
import type { SessionManager, Store } from '@coatcheck/core';
import type {} from '@coatcheck/accounts';
import type {} from '@coatcheck/form-token';
import type { MigrateFromOptions } from '@coatcheck/koa';
import type { Acceptances, TermsDocument } from '@coatcheck/terms';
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

  // The reader's own data.
  const user: { id: number };
  const order: { id: number; cents: number };
  const documents: TermsDocument[];
  const acceptances: Acceptances;
  const oldStore: MigrateFromOptions['store'];

  // The reader's own functions.
  const addComment: Koa.Middleware;
  const authenticate: Koa.Middleware;
  const errorPages: Koa.Middleware;
  const pay: Koa.Middleware;
  const transaction: Koa.Middleware;
  function charge(cents: number, options?: { idempotencyKey: string }): Promise<{ declined: boolean }>;
  function keepBriefly(response: unknown): Promise<string>;
  function render(template: string, values: object): string;
  function saveById(records: { id: number }[]): Promise<void>;
  function verify(reference: unknown, state: unknown): Promise<{ id: string }>;

  // Other libraries.
  const bodyParser: typeof import('@koa/bodyparser').bodyParser;
  const log: Record<'info' | 'warn' | 'error', (fields: object, message: string) => void>;
  const adminJs: unknown;
  const AdminJSKoa: { buildAuthenticatedRouter(admin: unknown, app: Koa, auth: object): Router };
  function compress(): Koa.Middleware;
}
