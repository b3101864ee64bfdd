import { unescape } from 'node:querystring';
import type { Context } from 'koa';
import { canonical, isObject, isPlain } from './canonical.js';
import { type Ignored, isIgnored, without } from './ignored.js';
import { longNumbers } from './long-numbers.js';
import { describeUploads, uploadsOf } from './uploads.js';

/** The members that body parsers add to Koa's request. */
export const parsed = (ctx: Context): { readonly body?: unknown; readonly rawBody?: unknown } =>
  ctx.request as object;

export function mayHaveBody({ req }: Context): boolean {
  const length = req.headers['content-length'];
  if (length !== undefined) return Number(length) !== 0;
  // HTTP/2 needs neither header. There, only a request that ended with its headers is known to have no body.
  const open = (req as { stream?: { endAfterHeaders: boolean } }).stream?.endAfterHeaders === false;
  return open || req.headers['transfer-encoding'] !== undefined;
}

const isJson = (ctx: Context): boolean => Boolean(ctx.is('json', '+json'));
const isFields = (body: unknown): body is Record<string, unknown> => isObject(body) && isPlain(body);

/**
 * Whether the guard can see all of the request's body. `false` if other middleware has read the body without putting it
 * on `ctx.request`. Two different requests would then look the same to the guard.
 */
export function isSeen(ctx: Context): boolean {
  if (!mayHaveBody(ctx) || uploadsOf(ctx).length > 0) return true;
  // The request gave no length, and its body turned out to be empty.
  if (ctx.req.headers['content-length'] === undefined && !ctx.req.readableDidRead) return true;
  // Connect's middleware leaves files on Node's request.
  const { file, files } = ctx.req as { file?: unknown; files?: object };
  if (file || Object.keys(files ?? {}).length > 0) return false;

  const { body = {}, rawBody } = parsed(ctx);
  if (!isFields(body) || Object.keys(body).length > 0) return true;
  // The body is an empty object. Either the parser skipped this content type, or the client really sent `{}`.
  return (
    isJson(ctx) && (typeof rawBody === 'string' ? /^\s*\{\s*\}\s*$/.test(rawBody) : ctx.request.length === 2)
  );
}

/** The URL as the client sent it, without the ignored parameters and with the others sorted by name. */
function target(url: string, ignored: Ignored): string {
  const queryAt = url.indexOf('?');
  if (queryAt === -1) return url;
  const pairs = url
    .slice(queryAt + 1)
    .split('&')
    .map((text) => ({ text, name: text.split('=', 1)[0]! }))
    .filter(({ text, name }) => text !== '' && !isIgnored(unescape(name.replaceAll('+', ' ')), ignored))
    .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  return url.slice(0, queryAt) + (pairs.length > 0 ? `?${pairs.map(({ text }) => text).join('&')}` : '');
}

const NESTED_NAME = /[.[]/;

function fieldsOf(ctx: Context, ignored: Ignored): unknown {
  const body = without(parsed(ctx).body ?? {}, ignored);
  // Some form parsers leave `meta[time]` as one name. In JSON, such a key means just itself.
  if (!isFields(body) || !Object.keys(body).some((name) => NESTED_NAME.test(name)) || isJson(ctx))
    return body;
  return Object.fromEntries(Object.entries(body).filter(([name]) => !isIgnored(name, ignored)));
}

/**
 * Method, path, query, fields and files as one text. It is the same whenever a client sends the same thing.
 * Files cost the most, so they are read last, when nothing else can refuse the request.
 */
export async function contentOf(ctx: Context, ignored: Ignored): Promise<string> {
  const fields = canonical(fieldsOf(ctx, ignored));
  const { rawBody } = parsed(ctx);
  const mayRound = typeof rawBody === 'string' && /\d{16}/.test(rawBody) && isJson(ctx);
  const text = `${ctx.method} ${target(ctx.originalUrl, ignored)}\n${fields}\n${mayRound ? longNumbers(rawBody, ignored) : ''}`;
  const uploads = uploadsOf(ctx).filter(({ field }) => !isIgnored(field, ignored));
  return uploads.length === 0 ? text : text + (await describeUploads(uploads));
}
