// Ordinary middleware. Each entry takes the trial and gives a middleware for one position in the stack.
// Those that fail do so for the first request only, so that a duplicate's answer is the guard's doing.
import cors from '@koa/cors';
import compression from 'compression';
import knex from 'knex';
import compress from 'koa-compress';
import conditional from 'koa-conditional-get';
import connect from 'koa-connect';
import helmet from 'koa-helmet';
import ratelimit from 'koa-ratelimit';
import { Invalid } from './_endings.js';

/** The client numbers its requests, so that every value shows which request it was made for. */
const numberOf = (ctx) => Number(ctx.get('x-number'));
const isFirst = (ctx) => numberOf(ctx) === 1;

const onError = (answer) => () => (ctx, next) => next().catch((error) => answer(ctx, error));

const timeout = (answer) => (trial) => async (ctx, next) => {
  const deadline = isFirst(ctx) ? trial.deadline.pass() : new Promise(() => {});
  if (await Promise.race([next().then(() => false), deadline.then(() => true)])) answer(ctx);
};

const SCHEMA = `
  pragma foreign_keys = on;
  create table customers (id integer primary key);
  create table orders (customer integer references customers deferrable initially deferred);
  insert into customers values (1);`;

/** Each connection has a database of its own, so a waiting duplicate's transaction does not block the first's. */
export const database = knex({
  client: 'better-sqlite3',
  connection: { filename: ':memory:' },
  useNullAsDefault: true,
  pool: { min: 0, max: 8, afterCreate: (connection, done) => done(null, connection.exec(SCHEMA)) },
});

const transaction = (customerOf) => () => async (ctx, next) => {
  const connection = await database.client.acquireConnection();
  const order = (trx) => trx('orders').insert({ customer: customerOf(ctx) });
  try {
    await database.transaction((trx) => order(trx).then(next), { connection });
  } finally {
    // SQLite leaves a transaction open when its COMMIT fails.
    if (connection.inTransaction) connection.exec('rollback');
    await database.client.releaseConnection(connection);
  }
};

const secure = helmet({
  contentSecurityPolicy: { directives: { scriptSrc: [(req) => `'nonce-${req.headers['x-number']}'`] } },
});

export const LAYERS = {
  'error page': onError((ctx, error) => {
    ctx.status = error instanceof Invalid ? 422 : (error.status ?? error.statusCode ?? 500);
    ctx.body = { error: error.constructor.name, request: numberOf(ctx) };
  }),
  'errors as 400': onError((ctx, error) => {
    ctx.status = 400;
    ctx.body = `<p>${error.constructor.name} in request ${numberOf(ctx)}</p>`;
  }),
  'errors as a redirect': onError((ctx) => {
    ctx.status = 303;
    ctx.redirect(`/sorry/${numberOf(ctx)}`);
  }),

  'timeout that throws 408': timeout((ctx) => ctx.throw(408)),
  'timeout that sets 503': timeout((ctx) => Object.assign(ctx, { status: 503, body: 'Too slow' })),
  'timeout that sets 202': timeout((ctx) => Object.assign(ctx, { status: 202, body: 'Still working' })),

  transaction: transaction(() => 1),
  'transaction that fails at COMMIT': transaction((ctx) => (isFirst(ctx) ? 404 : 1)),

  helmet: () => (ctx, next) => {
    ctx.state.nonce = numberOf(ctx);
    return secure(ctx, next);
  },
  cors: () => cors({ origin: (ctx) => ctx.get('Origin') }),
  compress: () => compress({ threshold: 0 }),
  "Express's compression": () => connect(compression({ threshold: 0 })),
  'conditional get': () => conditional(),
  envelope: () => async (ctx, next) => {
    await next();
    if (ctx.body?.constructor === Object) ctx.body = { data: ctx.body, request: numberOf(ctx) };
  },
  'request id': () => (ctx, next) => {
    ctx.set('X-Request-Id', String(numberOf(ctx)));
    return next();
  },

  'rate limiter': () => ratelimit({ driver: 'memory', db: new Map() }),
  'rate limiter that refuses': () =>
    ratelimit({
      driver: 'memory',
      db: new Map(),
      max: 0,
      errorMessage: 'Slow down',
      disableHeader: true,
      whitelist: (ctx) => !isFirst(ctx),
    }),

  'cookie on the way in': () => (ctx, next) => {
    ctx.cookies.set('in', String(numberOf(ctx)), { signed: false });
    return next();
  },
  'cookie on the way out': () => async (ctx, next) => {
    await next();
    if (!ctx.headerSent) ctx.cookies.set('out', String(numberOf(ctx)), { signed: false });
  },
};

/** What these layers give each request of its own, where they run before the guard. */
export const PER_REQUEST = {
  cors: (answer) => answer.headers['access-control-allow-origin'],
  'request id': (answer) => answer.headers['x-request-id'],
  'rate limiter': (answer) => answer.headers['x-ratelimit-remaining'],
  'cookie on the way in': (answer) => answer.cookies.in,
};
