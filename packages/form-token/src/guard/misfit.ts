// A token that is well formed, but belongs to no session or guest cookie that came with it. It is forged, or the
// visitor's login has ended or changed, perhaps through this very submission.
import { readContent } from '../http/read-content.js';
import { type Circumstances, type RefusalCode, refuseWith } from '../http/refusals.js';
import { decodeOutcome } from '../submission/outcome.js';
import { reportDuplicate } from '../submission/run-once.js';
import { Kind } from '../token.js';
import type { FormRequest } from './form-request.js';
import { provenSameOrigin } from './origin.js';
import { type Credentials, FormSubmission, mayHaveRun, offerToSendAgain } from './submit.js';

export function refuseToken(request: FormRequest, code: RefusalCode, more?: Circumstances): Promise<void> {
  const { ctx, current, settings, guests } = request;
  const cookieCame = current.shared.arrival !== undefined || guests.anyCame;
  return refuseWith(
    ctx,
    cookieCame || current.settings.header ? code : 'COOKIES_REQUIRED',
    settings.onRefusal,
    {
      ...more,
      expected: settings,
    },
  );
}

export async function answerMisfit(request: FormRequest, credentials: Credentials): Promise<void> {
  const { ctx, current, settings } = request;
  const { token } = credentials;
  let sentBefore = false;
  // Anyone can send this request, so its content is hashed only if there is something to compare it with.
  const content = (await mayHaveRun(request, credentials))
    ? await readContent(ctx, settings.ignored)
    : undefined;
  if (typeof content === 'string') {
    const submission = new FormSubmission(request, credentials, content);
    // Only a request with the old cookie can have come before the first one's answer.
    const hasOldCookie = !current.shared.saved && (current.shared.arrival?.id || submission.guest);
    const earlier = await submission.findEarlier(hasOldCookie ? settings.wait : 0);
    const verdict = earlier?.verdict;
    if (
      verdict?.kind === 'finished' &&
      submission.cookies.recognises(decodeOutcome(verdict.outcome).handover)
    ) {
      return submission.answerDuplicate(earlier!);
    }
    sentBefore =
      verdict !== undefined &&
      verdict.kind !== 'other-content' &&
      !(verdict.kind === 'finished' && verdict.ending === 'released');
    if (sentBefore) reportDuplicate(ctx, earlier!.by, 'TOKEN_INVALID');
  }

  if (token.kind === Kind.reusable || !provenSameOrigin(ctx))
    return refuseToken(request, 'TOKEN_INVALID', { sentBefore });
  // The ledger forgets a submission when its token grows too old.
  const risky = sentBefore || token.issuedAt + settings.tokenMaxAge <= current.config.clock();
  const sendAgain = await offerToSendAgain(request, token, '', risky ? Kind.repeat : Kind.once);
  const signedIn = current.session.userId === undefined ? null : current.session;
  return refuseToken(request, 'TOKEN_INVALID', { sentBefore, sendAgain, signedIn });
}
