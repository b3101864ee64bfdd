import test from 'ava';
import { Visitor } from '../../../test/support/http.js';
import { answer, HTML, location, startSite } from './helpers/site.js';

const pageFor = (next) => `/terms?next=${encodeURIComponent(next)}`;

test('htmx gets HX-Redirect, which leads back to its page and not to a fragment of it', async (t) => {
  const site = await startSite(t);
  const visitor = await site.signIn();
  const headers = { 'hx-request': 'true', 'hx-current-url': `${site.url}/inbox?page=2#top` };
  const response = await visitor.get('/pay', { headers });
  t.is(response.headers.get('hx-redirect'), pageFor('/inbox?page=2#top'));
  t.is(location(response), null);
  const boosted = await visitor.get('/pay', { headers: { ...headers, 'hx-boosted': 'true' } });
  t.is(boosted.headers.get('hx-redirect'), pageFor('/pay'));
  t.is(site.runs, 0);
});

test('a script or an API client gets a 403 with the URL', async (t) => {
  const site = await startSite(t, { order: ['terms'] });
  const visitor = await site.signIn();
  const referer = `${site.url}/cart`;
  for (const [options, next] of [
    [{ headers: { accept: 'application/json' } }, '/pay'],
    [{ headers: { accept: 'application/json, text/plain, */*', referer } }, '/cart'],
    [{ headers: { 'sec-fetch-dest': 'empty', referer } }, '/cart'],
    [{ headers: { 'x-requested-with': 'XMLHttpRequest' } }, '/pay'],
    [{ method: 'POST', json: {} }, '/'],
    [{ method: 'DELETE' }, '/'],
  ]) {
    const response = await visitor.request('/pay', options);
    t.like(response, { status: 403, body: { code: 'TERMS_REQUIRED', url: pageFor(next) } });
    t.regex(response.headers.get('content-type'), /^application\/problem\+json/);
  }
  t.is(site.runs, 0);
});

test("a form post gets a 303, and accepting leads to the form's page if that is on this site", async (t) => {
  const site = await startSite(t, { order: ['terms'] });
  const visitor = await site.signIn();
  const post = (referer) => visitor.post('/pay', { amount: 1 }, { headers: { ...HTML, referer } });
  t.is(location(await post('https://other.example/cart')), pageFor('/'));
  t.is(location(await post('nonsense')), pageFor('/'));
  const asked = await post(`${site.url}/cart?step=2`);
  t.is(asked.status, 303);
  t.is(location(await answer(visitor, 'accept', location(asked))), '/cart?step=2');
  t.is(site.runs, 0);
});

test('a URL too long to carry loses its query, and the page still opens', async (t) => {
  const visitor = await (await startSite(t)).signIn();
  const asked = await visitor.get(`/search?${'a=b&'.repeat(2000)}`);
  t.is(location(await answer(visitor, 'accept', location(asked))), '/search');
});

test('onRefusal answers in place of the built-in refusals', async (t) => {
  const site = await startSite(t, { onRefusal: (ctx, { code }) => ctx.redirect(`/help/${code}`) });
  t.is(location(await new Visitor(site.url).get('/members')), '/help/SIGN_IN_REQUIRED');
});

test("the redirects to the page and back leave half of nginx's 4 kB for other headers", async (t) => {
  const site = await startSite(t);
  for (const count of [10, 70, 130]) {
    const visitor = await site.signIn(`user${count}`);
    const url = `/report?${'filter%5Bids%5D%5B%5D=1000&'.repeat(count)}`;
    const asked = location(await visitor.get(url));
    t.true(asked.length <= 2048);
    t.is(location(await answer(visitor, 'accept', asked)), count === 10 ? url : '/report');
  }
});
