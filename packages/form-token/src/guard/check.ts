import type { Next } from 'koa';
import { idempotencyKey } from '../http/idempotency-key.js';
import { readContent, unparsedBody } from '../http/read-content.js';
import { type RefusalCode, refuseWith } from '../http/refusals.js';
import { belongsTo, Kind } from '../token.js';
import { Attempt, sendAgain } from './attempt.js';
import { tokensOf } from './credentials.js';
import type { Visit } from './visit.js';

/** Checks the token of a request from this origin, and runs the handler unless the request is a duplicate. */
export async function checkAndRun(visit: Visit, next: Next): Promise<void> {
  const { ctx, state, settings } = visit;
  const refuse = (code: RefusalCode): Promise<void> => refuseWith(ctx, code, settings.onRefusal);
  const forged = (code: RefusalCode, sentBefore = false): Promise<void> =>
    refuseWith(ctx, state.arrival ? code : 'COOKIES_REQUIRED', settings.onRefusal, {
      sentBefore,
      expected: settings,
    });
  state.access();

  const tokens = tokensOf(ctx, settings);
  if (tokens === undefined) return forged('TOKEN_INVALID');
  const [token] = tokens;
  if (token === undefined) return unparsedBody(ctx) ? refuse('BODY_NOT_PARSED') : forged('TOKEN_MISSING');
  const valid = !state.isNew && tokens.every((each) => belongsTo(each, state.secrets));

  const key = idempotencyKey(ctx, settings.requireIdempotencyKey);
  if (typeof key === 'object') return valid ? refuse(key.refusal) : forged('TOKEN_INVALID');
  const oneUse = token.kind !== Kind.reusable;
  const expired = (): boolean =>
    oneUse && tokens.some(({ issuedAt }) => issuedAt + settings.tokenMaxAge <= state.config.clock());
  const claimed = oneUse && settings.once ? tokens : [];
  if (claimed.length === 0 && key === undefined && settings.sameContentWithin === false) {
    if (!valid) return forged('TOKEN_INVALID');
    if (!expired()) return next();
  }

  const content = await readContent(ctx, settings.ignored);
  if (typeof content === 'object') return valid ? refuse(content.refusal) : forged('TOKEN_INVALID');
  const attempt = new Attempt(visit, { token, claimed, key, content });
  if (!valid) return attempt.followHandover((sentBefore) => forged('TOKEN_INVALID', sentBefore));
  // Checked after the files have been hashed, so that no token is claimed once its earlier claim has expired.
  if (!expired()) return attempt.run(next);
  const offer = await sendAgain(visit, token, content, Kind.once);
  return refuseWith(ctx, 'TOKEN_EXPIRED', settings.onRefusal, { sendAgain: offer });
}
