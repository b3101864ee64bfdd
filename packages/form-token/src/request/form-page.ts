// Under a strict referrer policy, a form's POST does not say which page it came from, and "Go back" has nowhere to go.
// So the page's URL is then added to the end of the form's token.
import { carried, localUrl, prefersHtml, publicUrl, referringPage } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { parsed } from '../content/request.js';
import type { TokenNames } from '../tokens/names.js';

/** The URL is not signed. That is safe, because only a URL on this site is ever used. */
const NOTE = /\.from\.([\w-]+)/;

export function withPage(token: string, page: string | undefined): string {
  const url = page && carried(page);
  // The browser script looks for its own note at the end.
  return url ? token.replace(/(?=\.via\.)|$/, `.from.${Buffer.from(url).toString('base64url')}`) : token;
}

function hidesItsPath(ctx: Context): boolean {
  const policy = String(ctx.res.getHeader('referrer-policy') ?? '');
  if (policy !== '') return /(?:^|[, ])(?:no-referrer|origin|strict-origin)$/.test(policy);
  // A proxy or a <meta> tag may set the policy, where we cannot see it. A same-origin request without a `Referer`
  // suggests that one of them does.
  const { referer, 'sec-fetch-site': site } = ctx.req.headers;
  return referer === undefined && site === 'same-origin';
}

/** Adds the URL of the page that is being rendered, if need be. A Turbo frame's URL is not a page to go back to. */
export function withHiddenPage(ctx: Context, token: string): string {
  const noted = hidesItsPath(ctx) && ctx.method === 'GET' && prefersHtml(ctx) && !ctx.get('Turbo-Frame');
  return noted ? withPage(token, publicUrl(ctx)) : token;
}

/** Sets `Referer` to the page that the token names, for `ctx.back()`, the app and the refusals. */
export function restoreFormPage(ctx: Context, { field }: TokenNames): void {
  const token = (parsed(ctx).body as Record<string, unknown> | null | undefined)?.[field];
  const note = typeof token === 'string' ? NOTE.exec(token)?.[1] : undefined;
  const page = note && localUrl(Buffer.from(note, 'base64url').toString());
  if (!page) return;
  const { headers } = ctx.req;
  // Only the browser knows the public scheme and port. If it names neither, the header stays relative.
  const named = [headers.referer, headers.origin].find(
    (url) => url && URL.canParse(url) && referringPage(ctx, url),
  );
  headers.referer = (named ? new URL(named).origin : '') + page;
}
