// One submission, from top to bottom: read the request, plan its claims, take them, and run the handler.
import type { Next } from 'koa';
import { Attempt } from '../claims/attempt.js';
import { type RefusalCode, refuseWith } from '../pages/refusals.js';
import type { FormRequest } from '../request/form-request.js';
import { idempotencyKey } from '../request/idempotency-key.js';
import { browserLedger, formerLedger, isVisitorsToken, mayBeForgotten } from '../request/identify.js';
import { readContent, unparsedBody } from '../request/read-content.js';
import { strictestOf, tokensOf } from '../request/sent-tokens.js';
import { noteRepeatable, RunningSubmission } from '../run/submission.js';
import { expiresByAge, Kind } from '../tokens/token.js';
import { answerDuplicate, answerExpired, nextTokenFor, refuseForm } from './duplicate.js';
import { comparesContent, handoverFor, planClaims, type SentForm } from './plan.js';
import { answerFromPreviousLedger } from './previous-ledger.js';
import { answerStaleToken, refuseToken } from './stale-token.js';

/** Checks the token of a request from this origin, and runs the handler unless the request is a duplicate. */
export async function submit(request: FormRequest, next: Next): Promise<void> {
  const { ctx, current, settings } = request;
  const refuse = (code: RefusalCode): Promise<void> => refuseWith(ctx, code, settings.onRefusal);
  current.shared.access();

  const tokens = tokensOf(ctx, settings);
  if (tokens === undefined) return refuseToken(request, 'TOKEN_INVALID');
  if (tokens.length === 0)
    return unparsedBody(ctx) ? refuse('BODY_NOT_PARSED') : refuseToken(request, 'TOKEN_MISSING');
  const { once, tokens: strictest } = strictestOf(tokens, settings.once);
  const sentKey = idempotencyKey(ctx, settings.requireIdempotencyKey);
  const [token, key] = [strictest[0]!, typeof sentKey === 'string' ? sentKey : undefined];
  const claimed = once === false ? [] : strictest;
  for (const each of tokens) {
    if (!(await isVisitorsToken(request, each)))
      return answerStaleToken(request, { token, once, claimed, key, ledger: formerLedger(request, token) });
  }
  if (typeof sentKey === 'object') return refuse(sentKey.refusal);
  if (once !== true && key === undefined && token.kind !== Kind.reusable) noteRepeatable(ctx, once);

  const expired = (): boolean =>
    strictest.some(
      (each) =>
        expiresByAge(each, settings.once) && each.issuedAt + settings.tokenMaxAge <= current.config.clock(),
    );
  const byContent = settings.sameContentWithin !== false && comparesContent(token);
  if (once === false && key === undefined && !byContent && !expired()) return next();

  const content = await readContent(ctx, settings.ignored);
  if (typeof content === 'object') return refuse(content.refusal);
  const form = { token, once, claimed, key, request, content, ledger: browserLedger(request, token) };
  // Hashing uploads takes time, so expiry is checked only now. Otherwise the token's earlier claim could expire during
  // the hashing, and the form would run a second time.
  return expired() ? answerExpired(form) : claimAndRun(form, next);
}

async function claimAndRun(form: SentForm, next: Next): Promise<void> {
  const { request } = form;
  const { autoRelease, maxReplayBytes, wait } = request.settings;
  if (request.current.shared.guests.anyCame && (await answerFromPreviousLedger(form))) return;
  const plan = await planClaims(form, 'run');
  if (plan.length === 0) return next();

  const attempt = new Attempt(plan);
  const cookies = handoverFor(form);
  const earlier = await attempt.claim(wait);
  if (earlier) return answerDuplicate(form, cookies, earlier);
  if (!(await attempt.keepClaimsIf(isSafeToRun(form))))
    return refuseForm(form, 'TOKEN_EXPIRED', Kind.repeat, attempt.key);

  const options = { autoRelease, maxReplayBytes, wait, cookies, nextToken: nextTokenFor(form) };
  const winner = await new RunningSubmission(request.ctx, attempt, options).run(next);
  if (winner) return answerDuplicate(form, cookies, winner);
}

/** The last checks, once it is known that the request is no duplicate. */
async function isSafeToRun({ request, once, claimed }: SentForm): Promise<boolean> {
  // If the session is bound to fail, the handler would do its work and the visitor would get a 503 for it.
  await request.current.checkSavable();
  // A store that has lost its data could let a guest's form run a second time.
  return once !== true || !(await mayBeForgotten(request, claimed));
}
