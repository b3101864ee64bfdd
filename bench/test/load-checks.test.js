import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import test from 'ava';
import { hasWrk } from '../src/harness/machine.js';
import { isPost, runWrk } from '../src/harness/wrk.js';

const withWrk = hasWrk() || process.env.COATCHECK_NO_SKIP ? test.serial : test.serial.skip;

async function load(t, route, handler, visits = [{ visitor: 3, cookie: 'id=3' }]) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  t.teardown(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return runWrk({ port: server.address().port, route, visits, items: 10, round: 1 });
}

const posts = (length) =>
  Array.from({ length }, (_, n) => ({ visitor: 3, cookie: 'id=3', body: `_token=${n}` }));

const redirect = (location) => ({ status: 303, headers: { location } });

withWrk('right answers are counted', async (t) => {
  const { checked } = await load(t, 'read', (_, response) => response.end('3 3 10'));
  t.true(checked > 0);
});

for (const [what, route, answer, message] of [
  ['an anonymous answer', 'read', { body: '3 undefined undefined' }, /unexpected body/],
  ["another visitor's session", 'read', { body: '3 4 10' }, /unexpected body/],
  ['an error', 'write', { status: 503 }, /status 503/],
  ['a create without a cookie', 'create', {}, /no cookie/],
  ['a replayed post', 'post', { headers: { 'Idempotent-Replayed': 'true' } }, /a replay/],
  ['a post that does not redirect', 'post', {}, /status 200/],
  ["an order in another's session", 'order', redirect('/done/3/4/10'), /unexpected location/],
  ['a login without a cookie', 'login', redirect('/done/3/3/10'), /no cookie/],
  ['a page that is cut short', 'page', { body: '<!-- 3 3 10 --><html></html>' }, /not the whole page/],
  ['a form without a token', 'form', { body: '<form method="post"></form>' }, /unexpected body/],
]) {
  withWrk(`${what} fails the run`, async (t) => {
    const { status = 200, headers, body = '3 3 10' } = answer;
    const handler = (_, response) => response.writeHead(status, headers).end(body);
    await t.throwsAsync(load(t, route, handler, isPost(route) ? posts(200) : undefined), { message });
  });
}

withWrk('no token is sent twice, even when they run out', async (t) => {
  const bodies = [];
  const handler = async (request, response) => {
    if (request.method === 'POST') bodies.push(await text(request).catch(() => Symbol()));
    response.writeHead(303, { location: '/done/3/3/10' }).end();
  };
  const { exhausted } = await load(t, 'post', handler, posts(40));
  t.is(exhausted, 1);
  t.true(bodies.length > 0);
  t.is(new Set(bodies).size, bodies.length);
});
