import test from 'ava';
import { gate } from '../../../test/support/control.js';
import { browse, query, site, stack } from './helpers/site.js';

test('a local redirect keeps the prefix, and never doubles it', async (t) => {
  const tabs = await site(t, { options: { outside: ['/oauth2/*'] } });
  const cases = {
    '/a?x=%2F&y#z': '/u/1/a?x=%2F&y#z',
    '/': '/u/1/',
    '/users/2': '/u/1/users/2',
    '/../2/a': '/u/1/2/a',
    '../../2/a': '/u/1/2/a',
    a: '/u/1/a',
    '?page=2': '/u/1/go?page=2',
    [`${tabs.url}/a`]: `${tabs.url}/u/1/a`,
  };
  const kept = [
    '/u/1/a',
    '/u/2/a',
    '/u/0/',
    '/u/9/a',
    '/oauth2/sign_out',
    'https://sso.example/a',
    'app:done',
  ];
  for (const [to, location] of [...Object.entries(cases), ...kept.map((to) => [to, to])]) {
    const { headers, text } = await tabs.get(`/u/1/go${query({ to })}`);
    t.is(headers.get('location'), location);
    t.is(text, `Redirecting to ${location.replace('&', '&amp;')}.`);
  }
  t.is(await tabs.locationOf('/go?to=/a'), '/a');
  t.is(await tabs.locationOf('/u/0/go?to=/a'), '/u/0/a');
});

test('url() links to this account, and a redirect made with an index goes where it says', async (t) => {
  const routes = (router) =>
    router.get('/switch/:to', (ctx) => ctx.redirect(ctx.accounts.url('/a?b', Number(ctx.params.to))));
  const tabs = await site(t, { routes });
  for (const to of [0, 1, 4]) t.is(await tabs.locationOf(`/u/1/switch/${to}`), `/u/${to}/a?b`);
  const link = async (base, fields) => (await tabs.get(`${base}/url${query(fields)}`)).text;
  t.is(await link('', { path: '/a' }), '/a');
  t.is(await link('/u/2', {}), '/u/2/');
  t.is(await link('/u/2', { path: '/u/2/a' }), '/u/2/a');
  t.is(await link('/u/2', { path: '/u/2/a', index: 0 }), '/u/0/a');
  t.is(await link('/u/2', { path: 'https://evil.example/a' }), '/u/2/');

  await tabs.get('/switch/5');
  t.like(tabs.errors[0], { code: 'INVALID_ARGUMENT' });
  t.regex(tabs.errors[0].message, /from 0 to 4/);
});

test('ctx.back() keeps the prefix, whatever the browser says of the referrer', async (t) => {
  const tabs = await site(t, { routes: (router) => router.get('/back', (ctx) => ctx.back('/home')) });
  const back = (referer) => tabs.locationOf('/u/1/back', { headers: referer ? { referer } : {} });
  t.is(await back(`${tabs.url}/u/1/cart?a=1`), `${tabs.url}/u/1/cart?a=1`);
  t.is(await back(`${tabs.url}/`), `${tabs.url}/u/1/`);
  t.is(await back('https://evil.example/'), '/u/1/home');
  t.is(await back(), '/u/1/home');
});

test("a Location header and htmx's headers keep the prefix", async (t) => {
  const routes = (router) =>
    router.get('/set', (ctx) => {
      ctx.status = 201;
      ctx.set(ctx.query.name, ctx.query.value);
    });
  const tabs = await site(t, { routes });
  for (const [name, value, expected] of [
    ['Location', '/orders/1', '/u/1/orders/1'],
    ['Location', 'http://[', 'http://['],
    ['HX-Redirect', '/a', '/u/1/a'],
    ['HX-Redirect', '/u/0/a', '/u/0/a'],
    ['HX-Push-Url', 'false', 'false'],
    ['HX-Replace-Url', '/a', '/u/1/a'],
    ['HX-Location', '/a', '/u/1/a'],
    ['HX-Location', '{"path": "/a", "target": "#b"}', '{"path": "/u/1/a", "target": "#b"}'],
  ]) {
    const { status, headers } = await tabs.get(`/u/1/set${query({ name, value })}`);
    t.deepEqual([status, headers.get(name)], [201, expected]);
  }
});

test('a thrown redirect keeps the prefix, even if every request throws the same error', async (t) => {
  const shared = Object.assign(new Error('moved'), { status: 303, headers: { Location: '/login' } });
  const tabs = await site(t, { routes: (router) => router.get('/throw', () => Promise.reject(shared)) });
  for (const base of ['/u/1', '/u/2', '']) t.is(await tabs.locationOf(`${base}/throw`), `${base}/login`);
});

test('an error handler further out, a raw response and a Response body keep the prefix', async (t) => {
  const routes = (router) =>
    router
      .get('/private', (ctx) => ctx.throw(401))
      .get(
        '/response',
        (ctx) => (ctx.body = new Response('', { status: 303, headers: { location: '/login' } })),
      )
      .get('/raw', (ctx) => {
        ctx.respond = false;
        ctx.res.writeHead(303, { Location: '/login' }).end();
      });
  const tabs = await browse(t, [
    (ctx, next) => next().catch(() => ctx.redirect('/login')),
    ...stack({ routes }),
  ]);
  for (const path of ['/private', '/raw', '/response'])
    t.is(await tabs.locationOf(`/u/1${path}`), '/u/1/login');
});

test('a duplicate is redirected to the same place as the first submission', async (t) => {
  for (const [target, expected] of [
    [() => '/thanks', '/u/1/thanks'],
    [(ctx) => ctx.accounts.url('/thanks'), '/u/1/thanks'],
    [(ctx) => ctx.accounts.url('/thanks', 0), '/u/0/thanks'],
  ]) {
    const paying = gate();
    const routes = (router) =>
      router.post('/pay', async (ctx) => {
        await paying.pass();
        ctx.status = 303;
        ctx.redirect(target(ctx));
      });
    const tabs = await site(t, { routes });
    const { text: _token } = await tabs.get('/u/1/token');
    const pay = () => tabs.post('/u/1/pay', { _token });
    const both = Promise.all([pay(), pay()]);
    await paying.reached();
    paying.open();
    const answers = [...(await both), await pay()];
    t.is(answers.filter(({ headers }) => headers.has('idempotent-replayed')).length, 2);
    for (const { status, headers, text } of answers) {
      t.deepEqual([status, headers.get('location'), text], [303, expected, `Redirecting to ${expected}.`]);
    }
  }
});
