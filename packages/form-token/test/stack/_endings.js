// Every way in which a handler can end. Each calls `work()` once, which is where a trial may hold it.
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import connect from 'koa-connect';

/** The app's own class, which only its error page knows to be a 422. */
export class Invalid extends Error {}

/** A body that the guard need not keep. */
export const STREAMED = 'streamed';

const after = (end) => (ctx, work) => work().then(() => end(ctx));
const answers = (status, body) => after((ctx) => Object.assign(ctx, { status, body: body?.(ctx) ?? null }));
const redirects = (status) =>
  after((ctx) => {
    ctx.status = status;
    ctx.redirect('/receipt');
  });
const throws = (Class, properties) =>
  after(() => {
    throw Object.assign(new Class('It failed'), properties);
  });

const page = (ctx) => `<script nonce="${ctx.state.nonce}"></script><p>Größe ${ctx.get('x-number')}</p>`;
const json = (ctx) => ({ order: ctx.get('x-number') });

/** The handler writes to `ctx.res`, unless a timeout has answered already. */
const raw = (write) => after((ctx) => (ctx.headerSent ? undefined : write(ctx)));
const unhandledByKoa = (write) => (ctx) => write(Object.assign(ctx, { respond: false }));
const endsWith = (status, headers) => (ctx) =>
  void ctx.res.writeHead(status, { 'Content-Type': 'text/html', ...headers }).end(page(ctx));
const pipes = (ctx) => {
  Object.assign(ctx, { status: 200, type: 'text' });
  return pipeline(Readable.from([STREAMED.slice(0, 3), STREAMED.slice(3)]), ctx.res);
};
const sendsPage = (ctx) => (req, res) => {
  res.statusCode = 200;
  res.setHeader('Content-Type', 'text/html');
  res.end(page(ctx));
};

export const NEVER_RETURNS = 'an Express handler that never returns';

/** The response starts before the handler returns, so middleware further out cannot change it. */
export const RAW_ENDINGS = {
  'a raw page': raw(endsWith(200)),
  'a raw page, with respond = false': raw(unhandledByKoa(endsWith(200))),
  'a raw redirect': raw(endsWith(303, { Location: '/receipt' })),
  'a raw 422': raw(endsWith(422)),
  'a raw 503': raw(endsWith(503)),
  'writeHead() with a cookie and Cache-Control': raw(
    endsWith(200, { 'Set-Cookie': 'receipt=raw', 'Cache-Control': 'public, max-age=600' }),
  ),
  'a pipe to ctx.res': raw(pipes),
  'a pipe to ctx.res, with respond = false': raw(unhandledByKoa(pipes)),
  'an Express handler': raw((ctx) => connect(sendsPage(ctx))(ctx, async () => {})),
  // koa-connect waits for a handler that takes next() to call it. Here it is let go when the trial is over.
  [NEVER_RETURNS]: (ctx, work, trialOver) =>
    raw(() =>
      connect((req, res, next) => (sendsPage(ctx)(req, res), trialOver.then(next)))(ctx, async () => {}),
    )(ctx, work),
};

export const ENDINGS = {
  'a page': answers(200, page),
  JSON: answers(201, json),
  bytes: answers(200, () => Buffer.from([0, 255, 128])),
  'no content': answers(204),
  'a redirect': redirects(303),
  'a stream': answers(200, () => Readable.from([STREAMED])),
  ...RAW_ENDINGS,
  "Koa's default 404": after(() => {}),

  'a 307': redirects(307),
  'a 308': redirects(308),
  'release() and a page': after((ctx) => {
    ctx.submission.release();
    ctx.body = page(ctx);
  }),
  'release() at once, and an error': async (ctx, work) => {
    ctx.submission.release();
    await work();
    throw new Error('It failed');
  },
  'status 404': answers(404, page),
  'status 422': answers(422, json),
  'ctx.throw(422)': after((ctx) => ctx.throw(422, 'No name')),

  "an SDK's 429": throws(Error, { statusCode: 429 }),
  "an HTTP client's 402": throws(Error, { status: 402, response: { status: 402 } }),
  "the app's own error class": throws(Invalid),

  'status 408': answers(408, page),
  'ctx.throw(408)': after((ctx) => ctx.throw(408)),
  'status 503': answers(503, json),
  'a bug': throws(TypeError),
  'JSON that cannot be sent': answers(200, () => ({ total: 1n })),
};
