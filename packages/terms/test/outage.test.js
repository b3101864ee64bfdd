import test from 'ava';
import { gate } from '../../../test/support/control.js';
import { location, openPage, startSite } from './helpers/site.js';

const down = () => Promise.reject(new Error('down'));
const UNAVAILABLE = { status: 503, body: { code: 'ACCEPTANCES_UNAVAILABLE' }, setCookie: [] };

test('when acceptances cannot be read the answer is 503, and exempt paths still work', async (t) => {
  const site = await startSite(t, { exempt: ['/health', '/members'] });
  const visitor = await site.signIn();
  site.acceptances.before = down;
  for (const path of ['/pay', '/members', '/terms']) {
    const response = await visitor.get(path);
    t.like(response, UNAVAILABLE);
    t.is(response.headers.get('retry-after'), '5');
  }
  t.is(site.runs, 0);
  t.like(site.app.errors[0], { code: 'ACCEPTANCES_UNAVAILABLE', cause: { message: 'down' } });
  t.is((await visitor.get('/health')).text, 'well');
  site.acceptances.before = undefined;
  t.is((await visitor.get('/pay')).status, 303);
});

test('a store that never answers is a 503 after storeTimeout', async (t) => {
  const site = await startSite(t, { sessionOptions: { storeTimeout: 50 } });
  const visitor = await site.signIn();
  site.acceptances.before = gate().pass;
  t.like(await visitor.get('/pay'), UNAVAILABLE);
  t.regex(site.app.errors[0].message, /within 50 ms/);
});

test('an expired memory of an acceptance is no pass during an outage', async (t) => {
  const site = await startSite(t);
  const visitor = await site.signIn();
  await (await openPage(visitor)).send('accept');
  site.acceptances.before = down;
  site.clock.advance(60_000);
  t.like(await visitor.get('/pay'), UNAVAILABLE);
});

for (const order of [['parser', 'guard', 'terms'], ['terms']]) {
  for (const when of ['before', 'after']) {
    test(`${order}: an acceptance that fails ${when} its write can be sent again, and is recorded once`, async (t) => {
      const site = await startSite(t, { order });
      const page = await openPage(await site.signIn(), '/terms?next=/a');
      site.acceptances[when] = (method) => method === 'accept' && down();
      t.like(await page.send('accept'), UNAVAILABLE);
      site.acceptances[when] = undefined;
      t.is(location(await page.send('accept')), '/a');
      t.is((await site.acceptances.list()).length, 1);
    });
  }
}
