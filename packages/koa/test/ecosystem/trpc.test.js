// tRPC's adapter writes to ctx.res, and does not set ctx.respond = false.
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import { initTRPC, TRPCError } from '@trpc/server';
import test from 'ava';
import { createKoaMiddleware } from 'trpc-koa-adapter';
import { watchedStore } from '../../../../test/support/control.js';
import { newApp, serve, Visitor } from '../../../../test/support/http.js';

async function start(t, guard) {
  const it = { runs: 0, store: watchedStore(), app: newApp({ asyncLocalStorage: true }) };
  const { router, procedure } = initTRPC.create();
  const mutation = (work) => procedure.mutation(({ ctx }) => work(ctx.koa));
  const api = router({
    me: procedure.query(({ ctx: { koa } }) => ({ user: koa.sessionControl.userId, ...koa.session })),
    token: procedure.query(({ ctx }) => ctx.koa.formToken?.() ?? ''),
    login: mutation((ctx) => ctx.sessionControl.login('ada')),
    logout: mutation((ctx) => ctx.sessionControl.logout()),
    order: mutation((ctx) => (ctx.session.order = ++it.runs)),
    soldOut: mutation(() => {
      it.runs++;
      throw new TRPCError({ code: 'CONFLICT', message: 'Sold out' });
    }),
  });
  it.app.use(session({ store: it.store })).use(bodyParser());
  if (guard) it.app.use(guard);
  const createContext = () => ({ koa: it.app.currentContext });
  it.app.use(createKoaMiddleware({ router: api, prefix: '/trpc', createContext }));

  it.visitor = new Visitor(await serve(t, it.app));
  it.query = async (name) => (await it.visitor.get(`/trpc/${name}`)).body.result.data;
  it.mutate = async (name, token) => {
    const headers = { 'x-form-token': token ?? (await it.query('token')) };
    return it.visitor.request(`/trpc/${name}`, { method: 'POST', json: {}, headers });
  };
  return it;
}

for (const [stack, guard] of Object.entries({ 'session() alone': () => {}, 'the guard': formToken })) {
  test(`with ${stack}, mutations log in, write to the session and log out`, async (t) => {
    const { app, query, mutate } = await start(t, guard());
    t.is((await mutate('login')).status, 200);
    t.is((await mutate('order')).body.result.data, 1);
    t.deepEqual(await query('me'), { user: 'ada', order: 1 });
    t.is((await mutate('logout')).status, 200);
    t.deepEqual(await query('me'), {});
    t.deepEqual(app.errors, []);
  });

  test(`with ${stack}, a mutation whose session cannot be saved is a 503`, async (t) => {
    const { store, query, mutate } = await start(t, guard());
    await mutate('login');
    store.before = (method, key) => {
      if (method === 'patch' && key.startsWith('s:')) throw new Error('The store is down');
    };
    t.like(await mutate('order'), { status: 503, body: { code: 'STORE_UNAVAILABLE' } });
    t.deepEqual(await query('me'), { user: 'ada' });
  });
}

test('a mutation that is sent twice runs once, and both requests get its result', async (t) => {
  const it = await start(t, formToken());
  await it.mutate('login');
  const token = await it.query('token');
  const answers = await Promise.all([it.mutate('order', token), it.mutate('order', token)]);
  for (const answer of answers) t.like(answer, { status: 200, body: { result: { data: 1 } } });
  t.is(it.runs, 1);
});

test("a mutation's own 4xx leaves its token usable", async (t) => {
  const it = await start(t, formToken());
  const token = await it.query('token');
  t.is((await it.mutate('soldOut', token)).body.error.message, 'Sold out');
  t.is((await it.mutate('order', token)).body.result.data, 2);
});
