import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import test from 'ava';
import { newApp, serve, Visitor } from '../../../test/support/http.js';
import { collectWarnings } from '../../../test/support/warnings.js';

/** `/early` routes stand before the guard, and the rest after it. */
async function start(t, options) {
  const warnings = collectWarnings(t, 'COATCHECK_UNGUARDED_FORM');
  const done = (ctx) => (ctx.body = 'done');
  const early = new Router({ prefix: '/early' })
    .post('/pay/:id', done)
    .post('/guarded', formToken(), done)
    .post('/limited', (ctx) => (ctx.status = 429));
  const app = newApp()
    .use(session())
    .use(bodyParser())
    .use(early.routes())
    .use((ctx, next) => (ctx.path.startsWith('/any') ? done(ctx) : next()))
    .use(formToken({ skip: ['/hook'], ...options }))
    .use((ctx) => (ctx.body = ctx.formToken()));
  const visitor = new Visitor(await serve(t, app));
  return { warnings, visitor, token: async () => (await visitor.get('/')).text };
}

for (const [place, options, request] of [
  ['its field', {}, (_token) => ({ form: { _token } })],
  ['a renamed field of JSON', { field: '_csrf' }, (_csrf) => ({ json: { _csrf } })],
  ['its header', {}, (token) => ({ headers: { 'x-form-token': token } })],
  ['a per-click form', { once: 'per-click' }, (_token) => ({ form: { _token } })],
  ['a form that may repeat', { once: false }, (_token) => ({ form: { _token } })],
]) {
  test.serial(`a route before the guard is warned of once, for a token in ${place}`, async (t) => {
    const { warnings, visitor, token } = await start(t, options);
    const sent = await token();
    for (const id of [1, 2]) await visitor.request(`/early/pay/${id}`, { method: 'POST', ...request(sent) });
    t.is(warnings.length, 1);
    t.regex(warnings[0], /^POST \/early\/pay\/:id .*app\.use\(formToken\(\)\) before the router/);
    t.false(warnings[0].includes(sent));
  });
}

test.serial('a request that met a guard, was turned away or has no token is not warned of', async (t) => {
  const { warnings, visitor, token } = await start(t);
  for (const path of ['/late', '/hook', '/early/guarded', '/early/limited']) {
    await visitor.post(path, { _token: await token() });
  }
  await visitor.post('/early/pay/1', { _token: 'of another library' });
  t.deepEqual(warnings, []);
});

test.serial('a route before the body parser is warned of too, and its body can still be read', async (t) => {
  const warnings = collectWarnings(t, 'COATCHECK_UNGUARDED_FORM');
  const app = newApp()
    .use(session())
    .use(async (ctx, next) => {
      if (ctx.method === 'GET') return next();
      while (!ctx.req.complete) await new Promise(setImmediate);
      ctx.body = ctx.req;
    })
    .use(bodyParser())
    .use(formToken())
    .use((ctx) => (ctx.body = ctx.formToken()));
  const visitor = new Visitor(await serve(t, app));
  const _token = (await visitor.get('/')).text;
  t.is((await visitor.post('/echo', { a: 'no token' })).text, 'a=no+token');
  t.is(warnings.length, 0);
  t.is((await visitor.post('/echo', { a: '1', _token })).text, `a=1&_token=${_token}`);
  t.is(warnings.length, 1);
});

test.serial('clients cannot fill the log with warnings', async (t) => {
  const { warnings, visitor, token } = await start(t);
  const _token = await token();
  for (let index = 0; index < 15; index++) await visitor.post(`/any/${index}`, { _token });
  t.is(warnings.length, 10);
});
