// Every way in which a handler can end. Each calls `work()` once, which is where a trial may hold it.
import { Readable } from 'node:stream';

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

export const ENDINGS = {
  'a page': answers(200, page),
  JSON: answers(201, json),
  bytes: answers(200, () => Buffer.from([0, 255, 128])),
  'no content': answers(204),
  'a redirect': redirects(303),
  'a stream': answers(200, () => Readable.from([STREAMED])),
  'a raw response': after((ctx) => {
    if (ctx.headerSent) return;
    ctx.respond = false;
    ctx.res.writeHead(200).end(STREAMED);
  }),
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
