import test from 'ava';
import { formToken } from '@coatcheck/form-token';
import { tokenIn } from '../../../test/support/http.js';
import { answer, fromHeader, location, openPage, ProxiedVisitor, startSite } from './helpers/site.js';

const GUARDED = {
  'after the guard': { order: ['parser', 'guard', 'terms'] },
  'before the guard': { order: ['parser', 'terms', 'guard'] },
  'before the parser': { order: ['terms', 'parser', 'guard'] },
  'after a guard that skips the page': { order: ['parser', formToken({ skip: ['/terms'] }), 'terms'] },
  'after a guard that remembers content': {
    order: ['parser', formToken({ sameContentWithin: 'session' }), 'terms'],
  },
  'on the route alone': { scope: 'routes' },
};

for (const [name, options] of Object.entries(GUARDED)) {
  test(`${name}: a post that the gate turns away leaves its token unspent`, async (t) => {
    const site = await startSite(t, { exempt: ['/form'], ...options });
    const visitor = await site.signIn();
    const _token = tokenIn((await visitor.get('/form')).text);
    const pay = (headers) => visitor.post('/members', { _token }, { headers });

    t.is((await pay()).status, 303);
    t.is((await pay({ accept: 'application/json' })).status, 403);
    t.true((await pay({ 'hx-request': 'true' })).headers.has('hx-redirect'));
    site.acceptances.before = () => Promise.reject(new Error('down'));
    t.is((await pay()).status, 503);
    site.acceptances.before = undefined;

    await answer(visitor, 'accept');
    await site.acceptances.withdraw('shopper');
    await answer(visitor, 'accept');
    t.is((await pay()).text, 'run 1');
    t.is((await pay()).text, 'run 1');
  });
}

for (const [name, options] of Object.entries({
  ...GUARDED,
  'with no guard and no parser': { order: ['terms'] },
  'with lazy sessions': { order: ['terms'], sessionOptions: { lazy: true } },
})) {
  test(`${name}: the page's own form needs its token and its origin`, async (t) => {
    const site = await startSite(t, options);
    const visitor = await site.signIn();
    const page = await openPage(visitor, '/terms?next=/a');
    const foreign = (await openPage(await site.signIn())).fields._token;
    for (const decision of ['accept', 'decline']) {
      t.is((await page.send(decision, { _token: '' })).body.code, 'TOKEN_MISSING');
      t.is((await page.send(decision, { _token: foreign })).body.code, 'TOKEN_INVALID');
      const crossSite = { headers: { 'sec-fetch-site': 'cross-site' } };
      t.is((await page.send(decision, {}, crossSite)).body.code, 'CROSS_SITE_REQUEST');
    }
    t.deepEqual(await site.acceptances.list(), []);
    t.is(location(await page.send('accept')), '/a');
  });
}

test('with no parser, an oversized form is a 413', async (t) => {
  const site = await startSite(t, { order: ['terms'] });
  const page = await openPage(await site.signIn());
  t.is((await page.send('accept', { padding: 'x'.repeat(100_000) })).status, 413);
  t.is((await page.send('accept')).status, 303);
});

test("another user in the same session gets neither the first one's acceptance nor their form", async (t) => {
  const site = await startSite(t, { user: fromHeader });
  const visitor = new ProxiedVisitor(site.url, 'shopper');
  const leftOpen = await openPage(visitor);
  await answer(visitor, 'accept');

  visitor.user = 'admin';
  t.is((await visitor.get('/a')).status, 303);
  t.is((await leftOpen.send('accept')).body.code, 'TERMS_FORM_INVALID');
  t.deepEqual(await site.acceptances.list({ user: 'admin' }), []);
});
