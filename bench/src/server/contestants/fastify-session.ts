import type { Server } from 'node:http';
import cookie from '@fastify/cookie';
import session from '@fastify/session';
import { RedisStore } from 'connect-redis';
import fastify from 'fastify';
import { MAX_AGE, SECRET, type ServerConfig } from '../protocol.js';
import { type Data, IGNORED, sessionRoutes } from '../routes.js';
import { redisClient } from '../stores.js';

export default async function start(config: ServerConfig): Promise<Server> {
  const app = fastify();
  await app.register(cookie);
  await app.register(session, {
    secret: SECRET,
    rolling: false,
    saveUninitialized: false,
    cookie: { maxAge: MAX_AGE, secure: false },
    ...(config.store === 'redis' && { store: new RedisStore({ client: await redisClient(config) }) }),
  });
  app.get('/ignore', (_, reply) => void reply.send(IGNORED));
  for (const [path, route] of Object.entries(sessionRoutes(config.items))) {
    app.get(path, (request, reply) => void reply.send(route(request.session as Data, request.headers)));
  }
  await app.ready();
  return app.server;
}
