import test from 'ava';
import { memoryAcceptances, terms } from '@coatcheck/terms';
import { Visitor } from '../../../test/support/http.js';
import { answer, location, PRIVACY, startSite, TOS } from './helpers/site.js';

const statuses = (visitor, paths) => Promise.all(paths.map(async (path) => (await visitor.get(path)).status));

test("a colon in a document's URL is no parameter, and one in exempt is", async (t) => {
  const site = await startSite(t, {
    documents: [{ ...TOS, url: '/wiki/Legal:Terms' }],
    exempt: ['/open/:id'],
  });
  const visitor = await site.signIn();
  const statusOf = async (path) => (await visitor.get(path)).status;
  const paths = ['/wiki/Legal:Terms', '/wiki/Legal:Other', '/open/7'];
  t.deepEqual(await Promise.all(paths.map(statusOf)), [200, 303, 200]);
});

test("the documents' own URLs can be read, and nothing near them", async (t) => {
  let origin;
  const documents = () => [
    TOS,
    { ...TOS, id: 'query', url: '/page?id=rules#top' },
    { ...TOS, id: 'here', url: `${origin}/cookies` },
    { ...TOS, id: 'away', url: 'https://other.example/pay' },
    { ...TOS, id: 'accent', url: '/légal' },
  ];
  const site = await startSite(t, { documents, order: ['terms'] });
  origin = site.url;
  const visitor = await site.signIn();
  const open = ['/legal/tos', '/Legal/TOS/?print', '/page?id=rules', '/cookies', '/l%C3%A9gal'];
  const shut = ['/legal', '/legal/tos/x', '/page', '/page?id=2', '/page?id=rules&id=2', '/pay'];
  t.deepEqual(
    await statuses(visitor, open),
    open.map(() => 200),
  );
  t.deepEqual(
    await statuses(visitor, shut),
    shut.map(() => 303),
  );
  t.is((await visitor.post('/legal/tos', { text: 'edited' })).status, 303);
});

test('exempt takes paths, folders and patterns, or a function that must say true', async (t) => {
  const paths = ['/health', '/assets/a.css', '/feed.xml', '/healthy'];
  const listed = await startSite(t, { exempt: ['/health', '/assets/*', /\.xml$/] });
  t.deepEqual(await statuses(await listed.signIn(), paths), [200, 200, 200, 303]);
  const decided = await startSite(t, { exempt: async (ctx) => ctx.path === '/health' || 'truthy' });
  t.deepEqual(await statuses(await decided.signIn(), paths), [200, 303, 303, 303]);
});

test("with scope: 'routes' only requireTerms() gates, and other routes cost no read", async (t) => {
  const site = await startSite(t, { scope: 'routes' });
  const visitor = await site.signIn();
  t.is((await visitor.get('/pay')).status, 200);
  t.deepEqual(site.acceptances.calls, []);
  t.is(location(await answer(visitor, 'accept', location(await visitor.get('/members?x')))), '/members?x');
  t.is((await visitor.get('/members')).status, 200);
});

test('requireTerms() refuses anonymous visitors, and holds on an exempt path', async (t) => {
  const site = await startSite(t, { exempt: ['/members'] });
  t.like(await new Visitor(site.url).get('/members'), { status: 403, body: { code: 'SIGN_IN_REQUIRED' } });
  t.is((await (await site.signIn()).get('/members')).status, 303);
  t.is(site.runs, 0);
});

test('requireTerms() judges a user who was named after the gate', async (t) => {
  const name = (ctx, next) => ((ctx.state.user = 'shopper'), next());
  const site = await startSite(t, { user: (ctx) => ctx.state.user, order: ['terms', name] });
  t.is((await new Visitor(site.url).get('/members')).status, 303);
});

test('requireTerms() needs every gate that the request has passed', async (t) => {
  const options = {
    user: (ctx) => ctx.sessionControl.userId,
    acceptances: memoryAcceptances(),
    scope: 'routes',
  };
  const second = terms({ ...options, documents: [PRIVACY], path: '/privacy' });
  const visitor = await (await startSite(t, { scope: 'routes', order: ['terms', second] })).signIn();
  for (const path of ['/terms', '/privacy']) {
    t.is(location(await visitor.get('/members')), `${path}?next=%2Fmembers`);
    await answer(visitor, 'accept', path);
  }
  t.is((await visitor.get('/members')).status, 200);
});

test('user 0 is a user, and something that is no id is an error and no pass', async (t) => {
  for (const [user, status] of [
    [0, 303],
    [null, 200],
    [false, 200],
    ['', 200],
    [{ id: 1 }, 500],
    [true, 500],
    [NaN, 500],
    ['x'.repeat(256), 500],
  ]) {
    const site = await startSite(t, { user: async () => user });
    t.is((await new Visitor(site.url).get('/pay')).status, status);
    if (status === 500) t.regex(site.app.errors[0].message, /"user" must return/);
  }
});
