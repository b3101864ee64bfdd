import { createSessions } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';
import { WebSocketServer } from 'ws';

const { PORT = 3000, SESSION_KEY = crypto.randomUUID() } = process.env;
const ORIGIN = `http://localhost:${PORT}`;

// Give the manager its keys. It would learn app.keys only from Koa's first request.
const sessions = createSessions({ keys: [SESSION_KEY] });
const router = new Router();

router.get('/', (ctx) => {
  const action = ctx.sessionControl.userId === undefined ? '/login' : '/logout';
  ctx.body = `<!doctype html><title>Chat</title><output></output>
    <form method="post" action="${action}">${ctx.state.formField()}<button>${action}</button></form>
    <script type="module">
      const socket = new WebSocket('ws://' + location.host);
      socket.onopen = () => socket.send('Hello');
      socket.onmessage = ({ data }) => (document.querySelector('output').textContent = data);
    </script>`;
});

router.post('/login', async (ctx) => {
  await ctx.sessionControl.login('demo'); // Check a password first.
  ctx.redirect('/');
});

router.post('/logout', async (ctx) => {
  await ctx.sessionControl.logout();
  ctx.redirect('/');
});

const app = new Koa();
app.use(session({ sessions }));
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());

const server = app.listen(PORT, 'localhost');
const sockets = new WebSocketServer({ noServer: true });
const userOf = async (request) => (await sessions.fromCookie(request.headers.cookie))?.userId;

server.on('upgrade', async (request, socket, head) => {
  const refuse = (status) => socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`);
  socket.on('error', () => socket.destroy());
  if (request.headers.origin !== ORIGIN) return refuse('403 Forbidden');
  try {
    if ((await userOf(request)) === undefined) return refuse('401 Unauthorized');
  } catch {
    return refuse('503 Service Unavailable');
  }
  sockets.handleUpgrade(request, socket, head, (client) => {
    client.on('error', () => client.terminate());
    client.on('message', async (text) => {
      // A logout does not close the socket, so look at the session again.
      const userId = await userOf(request).catch(() => undefined);
      if (userId === undefined) client.close(1008, 'Log in again.');
      else client.send(`${userId}: ${text}`);
    });
  });
});

export default server;
