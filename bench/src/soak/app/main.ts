// One app process. It takes its settings as JSON in argv, and reports its port to the parent.
import { randomUUID } from 'node:crypto';
import { openSync, writeSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { CoatcheckError, createSessions } from '@coatcheck/core';
import { exactlyOnce, formToken, once } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import Router from '@koa/router';
import Koa, { type Context } from 'koa';
import { COUNTER, ORDERS, SESSION_COOKIE, type StoreName } from '../history.js';
import { type SabotageName, SABOTAGES } from '../sabotage.js';
import { LEASE, STORE_TIMEOUT, WAIT } from '../timing.js';
import {
  answerErrors,
  databaseFailed,
  failAfterTheGuard,
  failIfWanted,
  timeout,
} from './planned-failures.js';
import { CONNECT, type StoreSettings } from './stores.js';

export interface AppSettings extends StoreSettings {
  readonly store: StoreName;
  readonly key: string;
  /** The file to which every start of a handler is appended. */
  readonly runLog: string;
  readonly sabotage: SabotageName | undefined;
}

process.on('disconnect', () => process.exit());

const settings = JSON.parse(process.argv[2]!) as AppSettings;
const { store, knex } = await CONNECT[settings.store](settings);
const intact = { store, storeTimeout: STORE_TIMEOUT, transactional: true, closesSessions: true };
const { transactional, closesSessions, ...storeOptions } =
  (settings.sabotage && SABOTAGES[settings.sabotage].apply?.(intact)) ?? intact;
const sessions = createSessions({ ...storeOptions, keys: [settings.key], cookie: { name: SESSION_COOKIE } });
const runLog = openSync(settings.runLog, 'a');

const query = (ctx: Context, name: string): string => String(ctx.query[name]);
const work = (ctx: Context): Promise<void> | undefined =>
  Number(ctx.query.work) > 0 ? sleep(Number(ctx.query.work)) : undefined;

/** The write is synchronous and comes before the work, so SIGKILL cannot lose the line of a run that did any work. */
function logRun(ctx: Context): string {
  const runId = randomUUID();
  writeSync(runLog, `${query(ctx, 'submission')} ${runId}\n`);
  return runId;
}

/** Stands for work outside the database, which nothing can undo. */
async function run(ctx: Context): Promise<{ runId: string }> {
  const runId = logRun(ctx);
  ctx.state.runId = runId;
  await work(ctx);
  failIfWanted(ctx);
  return { runId };
}

function write(ctx: Context): void {
  ctx.session[query(ctx, 'key')] = Number(ctx.query.value);
}

async function pay(ctx: Context): Promise<object> {
  write(ctx);
  return run(ctx);
}

/** The table has no unique key, so a second run that commits shows as a second row. */
async function order(ctx: Context): Promise<object> {
  const runId = logRun(ctx);
  const database = transactional ? ctx.submission.trx : knex!;
  ctx.state.runId = runId;
  // `storeTimeout` does not cover the app's own queries.
  const inserting = database(ORDERS).insert({ submission: query(ctx, 'submission'), runId });
  await inserting.timeout(STORE_TIMEOUT).catch(databaseFailed);
  write(ctx);
  await work(ctx);
  failIfWanted(ctx);
  return { runId };
}

type Route = (ctx: Context) => object | Promise<object | void>;

const publicRoutes: Record<string, Route> = {
  '/form': (ctx) => ({ token: ctx.formToken() }),
  async '/comment'(ctx) {
    if (ctx.query.value) ctx.session.commented = 1;
    return run(ctx);
  },
  async '/login'(ctx) {
    await ctx.sessionControl.login(query(ctx, 'user'));
    return run(ctx);
  },
  '/logout': (ctx) => ctx.sessionControl.logout(),
  '/revoke': async (ctx) => ({ ended: await sessions.revokeUser(query(ctx, 'user')) }),
};

const loggedInRoutes: Record<string, Route> = {
  '/read': (ctx) => ({ data: { ...ctx.session }, token: ctx.formToken() }),
  async '/write'(ctx) {
    await work(ctx);
    write(ctx);
  },
  async '/add'(ctx) {
    await ctx.sessionControl.update(COUNTER, (count) => Number(count ?? 0) + 1);
  },
  async '/cycle'(ctx) {
    await work(ctx);
    await ctx.sessionControl.cycleKey();
  },
  '/submit/token': pay,
  '/submit/key': pay,
  '/submit/content': pay,
  '/order': order,
  async '/submit/once'(ctx) {
    const options = { ...storeOptions, name: 'pay', key: query(ctx, 'submission'), lease: LEASE, wait: WAIT };
    const { value } = await once(options, async () => {
      const runId = logRun(ctx);
      await work(ctx);
      return { runId };
    });
    write(ctx);
    return value;
  },
};

async function route(ctx: Context): Promise<object> {
  const loggedIn = ctx.sessionControl.userId === query(ctx, 'user');
  const handler = publicRoutes[ctx.path] ?? (loggedIn ? loggedInRoutes[ctx.path] : undefined);
  ctx.status = handler ? 200 : 401;
  try {
    return handler ? ((await handler(ctx)) ?? {}) : { code: 'ANONYMOUS' };
  } catch (error) {
    if (!(error instanceof CoatcheckError && error.code.startsWith('SUBMISSION_'))) throw error;
    ctx.status = 409;
    return { code: error.code };
  }
}

const byToken = formToken({
  lease: LEASE,
  wait: WAIT,
  skip: ['/write', '/add', '/cycle', '/logout', '/revoke', '/submit/once'],
});
const byContent = formToken({ lease: LEASE, wait: WAIT, sameContentWithin: 'session' });
const answer = async (ctx: Context): Promise<void> => void (ctx.body = await route(ctx));
const router = new Router().post('/order', ...(transactional ? [exactlyOnce()] : []), answer);

const server = new Koa()
  .on('error', (error: Error & { status?: number; headerSent?: boolean }) => {
    // The run causes outages and closed connections on purpose, so only other errors are printed.
    if (!error.headerSent && (error.status ?? 500) === 500) console.error(error);
  })
  .use(answerErrors)
  .use(timeout('timeout'))
  .use(session({ sessions }))
  .use(timeout('timeout in session'))
  .use(failAfterTheGuard)
  .use((ctx, next) => (ctx.path === '/submit/content' ? byContent : byToken)(ctx, next))
  .use(router.routes())
  .use(answer)
  .listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
server.keepAliveTimeout = 0;

// The shutdown that the guide gives.
process.once('SIGTERM', () =>
  server.close(async () => {
    if (closesSessions) await sessions.close();
    process.exit();
  }),
);
