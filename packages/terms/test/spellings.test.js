import http from 'node:http';
import { text } from 'node:stream/consumers';
import test from 'ava';
import { session } from '@coatcheck/koa';
import { memoryAcceptances, terms } from '@coatcheck/terms';
import NewRouter from '@koa/router';
import fc from 'fast-check';
import OldRouter from 'koa-router';
import { newApp, serve } from '../../../test/support/http.js';
import { fromHeader, location, openPage, ProxiedVisitor, startSite, TOS } from './helpers/site.js';

const RUNS = { seed: 2026, numRuns: 300 };

const joined = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((each) => each.join(''));
const NOISE = [
  '/',
  '/',
  '\\',
  '.',
  '..',
  '%2e',
  '%2F',
  '%5c',
  '%',
  '%00',
  ';',
  '?',
  '#',
  '@',
  'x',
  'other.example',
];

/** Sends the path as it is written, which fetch would not. */
const rawGet = (url, path, user) =>
  new Promise((resolve, reject) => {
    const request = http.get(url, { path, headers: { 'x-user': user } }, async (response) =>
      resolve({ status: response.statusCode, to: response.headers.location, body: await text(response) }),
    );
    request.on('error', reject);
  });

const spelling = fc
  .tuple(
    fc.oneof(fc.constant(''), joined(NOISE)),
    fc.mixedCase(fc.constantFrom('terms', 'open', 'legal/tos', 'secret', 'files/a', '%6fpen', '%74erms')),
    fc.oneof(fc.constantFrom('', '/', '//'), joined([...NOISE, '/secret', '/open'])),
  )
  .map((parts) => `/${parts.join('')}`);

for (const [name, Router] of Object.entries({ 'koa-router': OldRouter, '@koa/router': NewRouter })) {
  test(`with ${name}, the gate and the router agree on every spelling of a path`, async (t) => {
    const acceptances = memoryAcceptances();
    await acceptances.accept({ user: 'accepted', document: 'tos', version: '1' });
    const router = new Router();
    for (const path of ['/open', '/legal/tos', '/files/:name'])
      router.get(path, (ctx) => (ctx.body = 'open'));
    router.get('/terms', (ctx) => (ctx.body = 'hidden by the page'));
    for (const path of ['/secret', '/:page']) router.get(path, (ctx) => (ctx.body = 'secret'));
    const gate = terms({ documents: [TOS], user: fromHeader, acceptances, exempt: ['/open', '/files/*'] });
    const app = newApp().use(session()).use(gate).use(router.routes());
    const url = await serve(t, app);
    const seen = new Set();

    const agrees = fc.asyncProperty(spelling, async (path) => {
      const [routed, gated] = [await rawGet(url, path, 'accepted'), await rawGet(url, path, 'pending')];
      seen.add(`${routed.body} ${gated.status}`);
      if (routed.status >= 500 || gated.status >= 500) return false;
      if (routed.body === 'hidden by the page' || gated.body === 'secret') return false;
      if (gated.status !== 303) return true;
      // Dot segments are gated on purpose, since a file server would resolve them.
      if (routed.body === 'open' && !/\.|%2e/i.test(path)) return false;
      return gated.to.startsWith('/terms?next=') && (await rawGet(url, gated.to, 'pending')).status === 200;
    });
    await fc.assert(agrees, RUNS);
    t.true(seen.has('open 200') && seen.has('secret 303'));
    t.deepEqual(app.errors, []);
  });
}

test('no spelling of next leaves the site, fails or comes back to the page', async (t) => {
  const site = await startSite(t, { user: fromHeader });
  await site.acceptances.accept({ user: 'accepted', document: 'tos', version: '1' });
  const visitor = new ProxiedVisitor(site.url, 'accepted');
  const pieces = [
    ...NOISE,
    '\t',
    '\r\n',
    ' ',
    '\0',
    'https:',
    'javascript:',
    '／',
    'terms',
    '/terms?next=',
    '"><',
  ];
  const next = fc.tuple(
    fc.constantFrom('', '/', '/'),
    fc.oneof(joined(pieces), fc.string({ unit: 'binary' })),
  );

  const stays = fc.asyncProperty(next, async (parts) => {
    const response = await visitor.get(`/terms?${new URLSearchParams({ next: parts.join('') })}`);
    const { origin, pathname } = new URL(location(response), site.url);
    return response.status === 303 && origin === site.url && !/^\/(\/|terms\/?$)/i.test(pathname);
  });
  await fc.assert(stays, RUNS);
  t.deepEqual(site.app.errors, []);
});

test('a next that leaves the site becomes /, in the link and in the post', async (t) => {
  const site = await startSite(t, { user: fromHeader });
  const away = [
    'https://other.example',
    '//other.example',
    '/\\other.example',
    '/\t/other.example',
    '/.//x',
    'a',
  ];
  const queries = [...away.map((next) => new URLSearchParams({ next })), '', 'next=/a&next=/b', 'next=%'];
  for (const [index, query] of queries.entries()) {
    const visitor = new ProxiedVisitor(site.url, `user ${index}`);
    const { action, fields } = await openPage(visitor, `/terms?${query}`);
    t.is(action, '/terms?next=%2F');
    t.is(location(await visitor.post(`/terms?${query}`, { ...fields, decision: 'accept' })), '/');
  }
});
