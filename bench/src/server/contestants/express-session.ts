import { createServer, type Server } from 'node:http';
import { RedisStore } from 'connect-redis';
import express from 'express';
import session from 'express-session';
import { MAX_AGE, SECRET, type ServerConfig } from '../protocol.js';
import { type Data, IGNORED, sessionRoutes } from '../routes.js';
import { redisClient } from '../stores.js';

export default async function start(config: ServerConfig): Promise<Server> {
  // Without `touch`, a read costs one store call, as it does for the others.
  const store =
    config.store === 'redis'
      ? new RedisStore({ client: await redisClient(config), disableTouch: true })
      : Object.assign(new session.MemoryStore(), { touch: undefined });

  const app = express().disable('etag').disable('x-powered-by');
  const cookie = { maxAge: MAX_AGE };
  app.use(session({ store, cookie, secret: SECRET, resave: false, saveUninitialized: false }));
  app.get('/ignore', (_, response) => void response.end(IGNORED));
  for (const [path, route] of Object.entries(sessionRoutes(config.items))) {
    app.get(path, (request, response) => void response.send(route(request.session as Data, request.headers)));
  }
  return createServer(app);
}
