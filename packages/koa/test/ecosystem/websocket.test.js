import { once } from 'node:events';
import { createSessions } from '@coatcheck/core';
import { session } from '@coatcheck/koa';
import test from 'ava';
import WebSocket, { WebSocketServer } from 'ws';
import { KEYS, newApp, Visitor } from '../../../../test/support/http.js';

/** A logged-in visitor. The socket answers each message with the session's user, after saving the message. */
async function setUp(t) {
  const sessions = createSessions({ keys: KEYS });
  const app = newApp().use(session({ sessions }));
  app.use(async (ctx) => {
    if (ctx.path === '/login') await ctx.sessionControl.login('shopper');
    if (ctx.path === '/logout') await ctx.sessionControl.logout();
    Object.assign(ctx.session, ctx.query);
    ctx.body = { ...ctx.session };
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const sockets = new WebSocketServer({ noServer: true });
  t.teardown(() => {
    for (const client of sockets.clients) client.terminate();
    server.closeAllConnections();
    server.close();
  });
  server.on('upgrade', async (request, socket, head) => {
    const opened = await sessions.fromCookie(request.headers.cookie);
    if (opened?.userId === undefined) return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    sockets.handleUpgrade(request, socket, head, (client) =>
      client.on('message', (message) => {
        opened.data.message = String(message);
        sessions.save(opened).then(
          () => client.send(opened.userId),
          (error) => client.send(error.code),
        );
      }),
    );
  });
  const visitor = new Visitor(url);
  await visitor.get('/login');
  async function connect(cookie = visitor.cookie) {
    const client = new WebSocket(url, { headers: { cookie } });
    await once(client, 'open');
    return async (message) => {
      client.send(message);
      return String((await once(client, 'message'))[0]);
    };
  }
  return { visitor, connect };
}

test('a socket reads the session, and its writes merge with those of requests', async (t) => {
  const { visitor, connect } = await setUp(t);
  const say = await connect();
  await visitor.get('/?theme=dark');
  t.is(await say('hello'), 'shopper');
  t.deepEqual((await visitor.get('/')).body, { theme: 'dark', message: 'hello' });
});

test('an upgrade with a missing or mangled cookie finds no session', async (t) => {
  const { visitor, connect } = await setUp(t);
  for (const cookie of ['', `${visitor.cookie}x`]) await t.throwsAsync(connect(cookie), { message: /403/ });
});

test('an open socket cannot undo a logout', async (t) => {
  const { visitor, connect } = await setUp(t);
  const say = await connect();
  await visitor.copy().get('/logout');
  t.is(await say('hello'), 'SESSION_INTERRUPTED');
  await t.throwsAsync(connect(), { message: /403/ });
});
