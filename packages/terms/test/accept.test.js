import test from 'ava';
import { times, Visitor } from '../../../test/support/http.js';
import { answer, location, openPage, PRIVACY, startSite, summary, TOS } from './helpers/site.js';

test('a user is asked, accepts, and is back where they were going, on a second device too', async (t) => {
  const site = await startSite(t, { documents: [TOS, PRIVACY] });
  const [phone, laptop] = [await site.signIn(), await site.signIn()];
  const asked = await phone.get('/a?x=1');
  t.is(asked.status, 303);
  t.is(location(asked), '/terms?next=%2Fa%3Fx%3D1');
  t.is(asked.headers.get('cache-control'), 'no-store');
  t.is((await laptop.get('/a?x=1')).status, 303);

  const accepted = await answer(phone, 'accept', location(asked));
  t.is(accepted.status, 303);
  t.is(location(accepted), '/a?x=1');
  t.is((await phone.get('/a?x=1')).text, 'accepted');
  t.is((await laptop.get('/a?x=1')).text, 'accepted');
  t.is(location(await laptop.get(location(asked))), '/a?x=1');
  t.deepEqual(summary(await site.acceptances.list()), [
    'shopper accepted tos 1',
    'shopper accepted privacy a',
  ]);
});

test('an anonymous visitor passes, with no cookie and no read', async (t) => {
  const site = await startSite(t);
  t.like(await new Visitor(site.url).get('/a'), { text: 'anonymous', setCookie: [] });
  t.deepEqual(site.acceptances.calls, []);
});

test('the page tells an anonymous visitor to sign in, and never redirects them', async (t) => {
  const site = await startSite(t);
  t.like(await new Visitor(site.url).get('/terms?next=/members'), {
    status: 403,
    body: { code: 'SIGN_IN_REQUIRED' },
  });
});

test('the address and user agent are recorded only if asked for', async (t) => {
  for (const [options, address, userAgent] of [
    [{}, undefined, undefined],
    [{ recordAddress: true }, '127.0.0.1', undefined],
    [{ recordUserAgent: true }, undefined, 'Browser/1'],
  ]) {
    const site = await startSite(t, options);
    const page = await openPage(await site.signIn());
    await page.send('accept', {}, { headers: { 'user-agent': 'Browser/1' } });
    t.like(await site.acceptances.list(), [{ address, userAgent, at: new Date(site.clock()) }]);
  }
});

test('a double click, and a second tab that accepts later, leave one record', async (t) => {
  const site = await startSite(t);
  const visitor = await site.signIn();
  const [first, second] = [
    await openPage(visitor, '/terms?next=/one'),
    await openPage(visitor, '/terms?next=/two'),
  ];
  t.deepEqual((await times(5, () => first.send('accept'))).map(location), Array(5).fill('/one'));
  t.is(location(await second.send('accept')), '/two');
  t.is((await site.acceptances.list()).length, 1);
});

test('the page takes no other method', async (t) => {
  const site = await startSite(t, { order: ['terms'] });
  const response = await (await site.signIn()).request('/terms', { method: 'DELETE' });
  t.is(response.status, 405);
  t.is(response.headers.get('allow'), 'GET, HEAD, POST');
});
