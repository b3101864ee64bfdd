// oidc-provider's interactionFinished() sets its own cookies and ends ctx.res, without ctx.respond = false.
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import Provider from 'oidc-provider';
import { watchedStore } from '../../../../test/support/control.js';
import { KEYS, newApp, serve, tokenIn, Visitor } from '../../../../test/support/http.js';

const CALLBACK = 'https://client.example/callback';

// The provider points out each development default that it is left with.
const { warn, info } = console;
test.before(() => Object.assign(console, { warn() {}, info() {} }));
test.after.always(() => Object.assign(console, { warn, info }));

/** Starts an authorisation request, and gives the login form that the provider leads to. */
async function start(t) {
  const it = { logins: 0, store: watchedStore(), app: newApp() };
  const provider = new Provider('http://127.0.0.1', {
    clients: [{ client_id: 'shop', client_secret: 'secret', redirect_uris: [CALLBACK] }],
    cookies: { keys: KEYS },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => false },
  });
  const handleProtocol = provider.callback();

  async function logIn(ctx) {
    it.logins++;
    await ctx.sessionControl.login('ada');
    const grant = new provider.Grant({ accountId: 'ada', clientId: 'shop' });
    grant.addOIDCScope('openid');
    const result = { login: { accountId: 'ada' }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(ctx.req, ctx.res, result);
  }
  it.app.use((ctx, next) => {
    if (!ctx.path.startsWith('/auth')) return next();
    ctx.respond = false;
    return handleProtocol(ctx.req, ctx.res);
  });
  it.app
    .use(session({ store: it.store }))
    .use(bodyParser())
    .use(formToken());
  it.app.use((ctx) => {
    if (ctx.method === 'POST') return logIn(ctx);
    ctx.body = ctx.path === '/me' ? { user: ctx.sessionControl.userId } : ctx.state.formField();
  });

  const visitor = (it.visitor = new Visitor(await serve(t, it.app)));
  const query = new URLSearchParams({ client_id: 'shop', response_type: 'code', scope: 'openid' });
  const page = (await visitor.get(`/auth?${query}`)).headers.get('location');
  const _token = tokenIn((await visitor.get(page)).text);
  it.submit = (from = visitor) => from.post(page, { _token });
  return it;
}

test('a double-clicked login runs once, keeps its session, and leads on to the client', async (t) => {
  const it = await start(t);
  const clicks = [it.visitor.copy(), it.visitor.copy()];
  const answers = await Promise.all(clicks.map(it.submit));
  const [resume, again] = answers.map(({ headers }) => headers.get('location'));
  t.deepEqual([answers[0].status, answers[1].status, again, it.logins], [303, 303, resume, 1]);
  for (const visitor of clicks) t.deepEqual((await visitor.get('/me')).body, { user: 'ada' });

  const back = new URL((await clicks[1].get(new URL(resume).pathname)).headers.get('location'));
  t.is(back.origin + back.pathname, CALLBACK);
  t.truthy(back.searchParams.get('code'));
  t.deepEqual(it.app.errors, []);
});

test("a login that cannot be saved is a 503, without the provider's redirect", async (t) => {
  const it = await start(t);
  it.store.before = (method, key) => {
    if (method === 'create' && key.startsWith('s:')) throw new Error('The store is down');
  };
  const { status, headers } = await it.submit();
  t.deepEqual([status, headers.get('location')], [503, null]);
  t.deepEqual((await it.visitor.get('/me')).body, {});
});
