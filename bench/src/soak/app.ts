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
import { COUNTER, SESSION_COOKIE } from './history.js';
import { type SabotageName, SABOTAGES } from './sabotage.js';
import { ORDERS, type StoreName, STORES } from './stores.js';
import { LEASE, STORE_TIMEOUT, WAIT } from './timing.js';
import { answerErrors, databaseFailed, failAfterTheGuard, failIfWanted, timeout } from './trouble.js';

export interface AppSettings {
  readonly store: StoreName;
  readonly url: string;
  readonly key: string;
  /** The file to which every start of a handler is appended. */
  readonly runLog: string;
  readonly sabotage: SabotageName | undefined;
}

process.on('disconnect', () => process.exit());

const settings = JSON.parse(process.argv[2]!) as AppSettings;
const { store, knex } = await STORES[settings.store].connect(settings.url);
const intact = { store, storeTimeout: STORE_TIMEOUT, transactional: true };
const { transactional, ...guards } = settings.sabotage ? SABOTAGES[settings.sabotage].apply(intact) : intact;
const sessions = createSessions({ ...guards, keys: [settings.key], cookie: { name: SESSION_COOKIE } });
const runLog = openSync(settings.runLog, 'a');

const query = (ctx: Context, name: string): string => String(ctx.query[name]);
const work = (ctx: Context): Promise<void> | undefined =>
  Number(ctx.query.work) > 0 ? sleep(Number(ctx.query.work)) : undefined;

/** The line is in the kernel's hands before the work begins, so kill -9 cannot lose it. */
function noteRun(ctx: Context): string {
  const receipt = randomUUID();
  writeSync(runLog, `${query(ctx, 'submission')} ${receipt}\n`);
  return receipt;
}

/** Stands for work outside the database, which nothing can undo. */
async function run(ctx: Context): Promise<{ receipt: string }> {
  const receipt = noteRun(ctx);
  ctx.state.receipt = receipt;
  await work(ctx);
  failIfWanted(ctx);
  return { receipt };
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
  const receipt = noteRun(ctx);
  const database = transactional ? ctx.submission.trx : knex!;
  ctx.state.receipt = receipt;
  // The app's own queries are the app's to limit.
  const inserting = database(ORDERS).insert({ submission: query(ctx, 'submission'), receipt });
  await inserting.timeout(STORE_TIMEOUT).catch(databaseFailed);
  write(ctx);
  await work(ctx);
  failIfWanted(ctx);
  return { receipt };
}

type Route = (ctx: Context) => object | Promise<object | void>;

const open: Record<string, Route> = {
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

const personal: Record<string, Route> = {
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
    const options = { ...guards, name: 'pay', key: query(ctx, 'submission'), lease: LEASE, wait: WAIT };
    const { value } = await once(options, async () => {
      const receipt = noteRun(ctx);
      await work(ctx);
      return { receipt };
    });
    write(ctx);
    return value;
  },
};

async function route(ctx: Context): Promise<object> {
  const loggedIn = ctx.sessionControl.userId === query(ctx, 'user');
  const handler = open[ctx.path] ?? (loggedIn ? personal[ctx.path] : undefined);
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
    // Outages and clients that hang up are the point of the run.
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
