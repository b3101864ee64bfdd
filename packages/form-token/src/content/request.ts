import type { Context } from 'koa';
import { canonical, type Ignored } from './canonical.js';
import { digestOf, uploadsOf } from './uploads.js';

/** Where body parsers leave their work. */
export const parsed = (ctx: Context): { readonly body?: unknown; readonly rawBody?: unknown } =>
  ctx.request as object;

const nameOf = (pair: string): string => pair.split('=', 1)[0]!;

/** The URL as the client sent it, with different parameters in one order. */
function target(url: string, ignored: Ignored): string {
  const mark = url.indexOf('?');
  if (mark === -1) return url;
  const pairs = url
    .slice(mark + 1)
    .split('&')
    .filter((pair) => pair !== '' && ignored.get(nameOf(pair)) !== true)
    .sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)));
  return url.slice(0, mark) + (pairs.length > 0 ? `?${pairs.join('&')}` : '');
}

/** JSON parsing rounds a long number, so that two different ones would pass for the same. */
function longNumbers(ctx: Context): string {
  const { rawBody } = parsed(ctx);
  if (typeof rawBody !== 'string' || !/\d{16}/.test(rawBody) || !ctx.is('json', '+json')) return '';
  const outsideStrings = rawBody.replace(/\\./g, '').replace(/"[^"]*"/g, '');
  return (
    outsideStrings
      .match(/\d{16,}/g)
      ?.sort()
      .join() ?? ''
  );
}

/** Method, path, query, fields and files as one text. It is the same whenever a client sends the same thing. */
export async function contentOf(ctx: Context, ignored: Ignored): Promise<string> {
  const body = canonical(parsed(ctx).body ?? {}, ignored);
  let text = `${ctx.method} ${target(ctx.originalUrl, ignored)}\n${body}\n${longNumbers(ctx)}`;
  for (const upload of uploadsOf(ctx)) {
    if (ignored.get(upload.field) === true) continue;
    text += `\n${JSON.stringify([upload.field, upload.name, upload.type, await digestOf(upload)])}`;
  }
  return text;
}
