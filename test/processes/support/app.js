// The app that the tests in this folder talk to. It runs inside worker.js.
import { AsyncLocalStorage } from 'node:async_hooks';
import { createSessions } from '@coatcheck/core';
import { stateOf } from '@coatcheck/core/internal';
import { formToken, idempotency, once } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import { KEYS, newApp } from '../../support/http.js';

/** Lets a request stop at `before-<method>` and `after-<method>`, and counts the calls that are under way. */
function withCheckpoints(store, checkpoint) {
  const wrapped = { pending: 0 };
  for (const method of ['read', 'create', 'patch', 'delete', 'list', 'purge']) {
    wrapped[method] = async (...args) => {
      wrapped.pending++;
      try {
        await checkpoint(`before-${method}`);
        const result = await store[method](...args);
        await checkpoint(`after-${method}`);
        return result;
      } finally {
        wrapped.pending--;
      }
    };
  }
  return wrapped;
}

/** Each runs its change, and then stops at the `handler` checkpoint with that change not yet saved. */
function sessionActions(sessions) {
  return {
    set: (ctx, fields) => void Object.assign(ctx.session, fields),
    unset: (ctx, { key }) => void delete ctx.session[key],
    add: (ctx) => ctx.sessionControl.update('count', (count = 0) => count + 1),
    login: (ctx, { user }) => ctx.sessionControl.login(user),
    cycle: (ctx) => ctx.sessionControl.cycleKey(),
    logout: (ctx) => ctx.sessionControl.logout(),
    revoke: (ctx, { user }) => sessions.revokeUser(user),
    list: async (ctx, { user }) => (await sessions.listForUser(user)).length,
    secrets: (ctx) => ({ id: ctx.sessionControl.id, ...stateOf(ctx.sessionControl).secrets }),
    async open(ctx, { ids }) {
      const opened = [];
      for (const id of ids.split(' ')) if (await sessions.open(id)) opened.push(id);
      return opened;
    },
  };
}

function formRoutes(router, { run, onceOptions }) {
  const pay = async (ctx) => {
    ctx.session.receipt = await run();
    ctx.body = { receipt: ctx.session.receipt };
  };
  const signIn = async (ctx) => {
    await ctx.sessionControl.login(ctx.request.body.user);
    ctx.body = { receipt: await run() };
  };
  const signOut = async (ctx) => {
    await ctx.sessionControl.logout();
    ctx.body = { receipt: await run() };
  };
  router.get('/form', formToken(), (ctx) => {
    ctx.body = { tokens: Array.from({ length: Number(ctx.query.count ?? 1) }, () => ctx.formToken()) };
  });
  router.post('/pay', formToken(), pay);
  router.post('/pay-or-reject', formToken({ onDuplicate: 'reject' }), pay);
  router.post('/pay-by-content', formToken({ sameContentWithin: 'session' }), pay);
  router.post('/pay-within-a-minute', formToken({ sameContentWithin: 60_000 }), pay);
  router.post('/sign-in', formToken(), signIn);
  router.post('/sign-out', formToken(), signOut);
  router.post('/api', idempotency({ scope: () => 'shop' }), async (ctx) => {
    ctx.body = { receipt: await run() };
  });
  router.post('/job', async (ctx) => {
    try {
      const { value, replayed } = await once({ ...onceOptions, name: 'job', key: ctx.request.body.key }, run);
      ctx.set(replayed ? { 'Idempotent-Replayed': 'true' } : {});
      ctx.body = { receipt: value };
    } catch (error) {
      if (error.status !== 409) throw error;
      ctx.status = 409;
      ctx.body = { code: error.code };
    }
  });
}

/** `parent` has `pass(gate)` and `recordRun()`, which resolve when the test process says so. */
export function createApp(realStore, options, parent) {
  const holds = new AsyncLocalStorage();
  async function checkpoint(point) {
    const gate = holds.getStore()?.get(point);
    if (!gate) return;
    holds.getStore().delete(point);
    if ((await parent.pass(gate)) === 'fail') throw new Error('The connection broke.');
  }
  async function run() {
    const receipt = await parent.recordRun();
    await checkpoint('handler');
    return receipt;
  }

  const store = withCheckpoints(realStore, checkpoint);
  // Time spent at a checkpoint counts as the store's.
  const settings = { storeTimeout: 60_000, ...options };
  const sessions = createSessions({ ...settings, store, keys: KEYS });
  const router = new Router();
  router.get('/', async (ctx) => {
    await checkpoint('handler');
    ctx.body = { user: ctx.sessionControl.userId ?? null, data: { ...ctx.session } };
  });
  for (const [name, action] of Object.entries(sessionActions(sessions))) {
    router.post(`/${name}`, async (ctx) => {
      await checkpoint('loaded');
      ctx.body = { result: await action(ctx, ctx.request.body) };
      await checkpoint('handler');
    });
  }
  formRoutes(router, {
    run,
    onceOptions: { store, clock: settings.clock, storeTimeout: settings.storeTimeout },
  });

  const app = newApp()
    .use((ctx, next) => holds.run(new URLSearchParams(ctx.get('x-hold')), next))
    .use(session({ sessions }))
    .use(bodyParser({ formLimit: '1mb' }))
    .use(router.routes());
  return { app, store, sessions };
}
