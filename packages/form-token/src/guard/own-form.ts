// Finds the form that a visitor sent from one of this site's pages, so that a request that is stopped loses no text.
// Text from another site is never shown: on our page it would pass for our own words.
import { prefersHtml, type RefusalCode, sessionOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { encodingOf } from '../content/sent-fields.js';
import { copyForm, type FormCopy, parsedForm } from '../pages/form-copy.js';
import type { WholeText } from '../pages/refusals.js';
import { typedHtml } from '../pages/send-again.js';
import { isUnread, readForm } from '../pages/unread-body.js';
import { FormRequest } from '../request/form-request.js';
import { isVisitorsToken } from '../request/identify.js';
import { resolveSettings } from '../request/options.js';
import { isCrossOrigin, provenSameOrigin } from '../request/origin.js';
import { isSafe } from '../request/read-content.js';
import { withoutSuffixes } from '../tokens/names.js';
import { parseToken, type Token } from '../tokens/token.js';
import { formRequestFor } from './helpers.js';

export interface OwnForm {
  readonly request: FormRequest;
  readonly copy: FormCopy;
  /** The token that it was sent with, in its field or its header. */
  readonly token: Token | undefined;
}

/** After a refusal with one of these codes, the guard has no proof that the visitor sent the request from this site. */
const UNPROVEN: readonly RefusalCode[] = [
  'TOKEN_MISSING',
  'TOKEN_INVALID',
  'COOKIES_REQUIRED',
  'TOO_MANY_FIELDS',
  'BODY_NOT_PARSED',
];

/** The request as its guard knows it. An app with no guard, or with guards only on routes, gets the default settings. */
export function requestOrDefault(ctx: Context): FormRequest | undefined {
  const current = sessionOf(ctx);
  return current && (formRequestFor(ctx) ?? new FormRequest(ctx, current, resolveSettings({})));
}

/**
 * The form that the request sent. `code` is the refusal that stops the request. Returns `undefined` unless the
 * browser's headers or a valid token prove that the form came from this site.
 */
export async function ownFormOf(ctx: Context, code: RefusalCode): Promise<OwnForm | undefined> {
  if (code === 'CROSS_SITE_REQUEST' || isSafe(ctx) || !encodingOf(ctx)) return undefined;
  const request = requestOrDefault(ctx);
  if (request === undefined) return undefined;
  const { settings, stage, current } = request;
  if (stage !== 'checked' && (await isCrossOrigin(ctx, settings.trustedOrigins))) return undefined;
  const body = isUnread(ctx) ? await readForm(ctx) : parsedForm(ctx);
  if (body === undefined) return undefined;

  const inField = body.fields.find(([name]) => name === settings.field)?.[1];
  const token = parseToken(withoutSuffixes(inField || ctx.get(settings.header)));
  const isOwn =
    provenSameOrigin(ctx) ||
    (stage === 'checked'
      ? !UNPROVEN.includes(code)
      : token !== undefined && current.isLoaded && (await isVisitorsToken(request, token)));
  return isOwn ? { request, copy: copyForm(ctx, settings, body), token } : undefined;
}

export async function typedHtmlOf(
  ctx: Context,
  code: RefusalCode,
  text: WholeText,
): Promise<string | undefined> {
  // A script's form stays on its page, so its request is not read just to show the text.
  if (isUnread(ctx) && !prefersHtml(ctx)) return undefined;
  const form = await ownFormOf(ctx, code);
  return form && typedHtml(form.copy, text);
}
