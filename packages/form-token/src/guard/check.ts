import type { Secrets } from '@coatcheck/core/internal';
import type { Next } from 'koa';
import { retiredAt } from '../guests/retired.js';
import { idempotencyKey } from '../http/idempotency-key.js';
import { readContent, unparsedBody } from '../http/read-content.js';
import { type RefusalCode, refuseWith } from '../http/refusals.js';
import { belongsTo, Kind, type Token } from '../token.js';
import { tokensOf } from './credentials.js';
import type { FormRequest } from './form-request.js';
import { answerMisfit, refuseToken } from './misfit.js';
import { provenSameOrigin } from './origin.js';
import { FormSubmission } from './submit.js';

/** Checks the token of a request from this origin, and runs the handler unless the request is a duplicate. */
export async function checkAndRun(request: FormRequest, next: Next): Promise<void> {
  const { ctx, current, settings } = request;
  const refuse = (code: RefusalCode): Promise<void> => refuseWith(ctx, code, settings.onRefusal);
  current.shared.access();

  const tokens = tokensOf(ctx, settings);
  if (tokens === undefined) return refuseToken(request, 'TOKEN_INVALID');
  const [token] = tokens;
  if (token === undefined)
    return unparsedBody(ctx) ? refuse('BODY_NOT_PARSED') : refuseToken(request, 'TOKEN_MISSING');
  const key = idempotencyKey(ctx, settings.requireIdempotencyKey);
  const claimed = token.kind !== Kind.reusable && settings.once ? tokens : [];
  for (const each of tokens) {
    const fits = each.mark === undefined ? fitsSession(request, each) : await fitsGuest(request, each);
    if (!fits)
      return answerMisfit(request, { token, claimed, key: typeof key === 'string' ? key : undefined });
  }
  if (typeof key === 'object') return refuse(key.refusal);

  const expired = (): boolean =>
    token.kind !== Kind.reusable &&
    tokens.some(({ issuedAt }) => issuedAt + settings.tokenMaxAge <= current.config.clock());
  const claimsNothing = claimed.length === 0 && key === undefined && settings.sameContentWithin === false;
  if (claimsNothing && !expired()) return next();

  const content = await readContent(ctx, settings.ignored);
  if (typeof content === 'object') return refuse(content.refusal);
  const submission = new FormSubmission(request, { token, claimed, key }, content);
  // Checked after the files have been hashed, so that no token is claimed once its earlier claim has expired.
  return expired() ? submission.answerExpired() : submission.run(next);
}

function fitsSession({ current }: FormRequest, token: Token): boolean {
  const { saved, secrets } = current.shared;
  return saved !== undefined && belongsTo(token, secrets);
}

/**
 * A guest's token stays good when its visitor starts a session, but a login voids it. One that was made after the
 * login comes from a page for which the browser withheld its cookie. Anyone who can plant a cookie can get such a
 * token too, so it counts only if the browser shows that the post is this origin's own.
 */
async function fitsGuest({ ctx, current, guests }: FormRequest, token: Token): Promise<boolean> {
  const guest = guests.arrived.find((secrets: Secrets) => belongsTo(token, secrets));
  if (guest === undefined) return false;
  const loggedInAt = current.shared.saved?.loggedInAt;
  if (loggedInAt !== undefined) return token.issuedAt > loggedInAt && provenSameOrigin(ctx);
  return token.issuedAt > (await retiredAt(current.config, guest));
}
