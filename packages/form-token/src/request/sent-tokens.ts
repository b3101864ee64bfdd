import type { Context } from 'koa';
import { parsed } from '../content/request.js';
import { Kind, type Once, ONCE_VALUES, onceOf, parseToken, type Token } from '../tokens/token.js';
import { withoutSuffixes } from '../tokens/names.js';
import type { Settings } from './options.js';

/** No real request has more different tokens than this. */
const MOST_TOKENS = 4;

/** The browser script adds a form's token to a header that may hold a page-wide one already. */
export const tokensInHeader = (header: unknown): string[] => (header ? String(header).split(/, */) : []);

/**
 * The request's form tokens, or if it has none, its XSRF token. They are sorted, so that two requests with the same
 * tokens claim them in the same order and cannot deadlock. Empty if no token came; `undefined` if one is malformed.
 */
export function tokensOf(ctx: Context, settings: Settings): Token[] | undefined {
  const acceptXsrf = settings.xsrfCookie;
  const { body } = parsed(ctx);
  const { headers } = ctx.req;
  const field =
    typeof body === 'object' && body !== null ? (body as Record<string, unknown>)[settings.field] : undefined;
  const header = headers[settings.header.toLowerCase()];
  // Nearly every request has one token, in the form.
  const only = header === undefined && !acceptXsrf ? parseToken(field) : undefined;
  if (only !== undefined && only.kind !== Kind.reusable) return [only];

  const texts = new Set(
    [field, tokensInHeader(header)]
      .flat()
      .filter((text) => text != null && text !== '')
      .map(withoutSuffixes),
  );
  const xsrf = acceptXsrf ? headers['x-xsrf-token'] : undefined;
  const xsrfToken = parseToken(xsrf);
  if (xsrfToken && xsrfToken.kind !== Kind.reusable) texts.add(xsrf);
  if (texts.size === 0) return xsrfToken ? [xsrfToken] : xsrf ? undefined : [];
  if (texts.size > MOST_TOKENS) return undefined;

  const byNonce = new Map<string, Token>();
  for (const text of texts) {
    const token = parseToken(text);
    if (token === undefined || token.kind === Kind.reusable || byNonce.has(token.nonce)) return undefined;
    byNonce.set(token.nonce, token);
  }
  return [...byNonce.values()].sort((a, b) => (a.nonce < b.nonce ? -1 : 1));
}

/** A page-wide header and a form's field may both carry a token. The request then goes by the stricter of them. */
export function strictestOf(tokens: readonly Token[], usual: Once): { once: Once; tokens: readonly Token[] } {
  const once = ONCE_VALUES.find((value) => tokens.some((token) => onceOf(token, usual) === value))!;
  return { once, tokens: tokens.filter((token) => onceOf(token, usual) === once) };
}
