// A stale token is well formed, but belongs to no session or guest cookie that came with it. It is forged, or the
// visitor's login has ended or changed, perhaps through this very submission.
import { type Circumstances, type RefusalCode, refuseWith } from '../pages/refusals.js';
import { reportDuplicate } from '../replay/duplicate.js';
import { decodeOutcome } from '../replay/outcome.js';
import type { FormRequest } from '../request/form-request.js';
import { guestOf } from '../request/identify.js';
import { provenSameOrigin } from '../request/origin.js';
import { readContent } from '../request/read-content.js';
import { Kind, successorKind, type Token } from '../tokens/token.js';
import { answerDuplicate, findEarlier, offerToSendAgain } from './duplicate.js';
import { type Credentials, handoverFor, mayHaveRun } from './plan.js';

export function refuseToken(request: FormRequest, code: RefusalCode, more?: Circumstances): Promise<void> {
  const { ctx, current, settings } = request;
  const cookieCame = current.shared.arrival !== undefined || current.shared.guests.anyCame;
  // A page that printed no token has set no guest cookie either. So for `TOKEN_MISSING`, a missing cookie does not mean
  // that the browser blocks cookies.
  const lacksCookie = !cookieCame && !current.settings.header && code !== 'TOKEN_MISSING';
  const circumstances = { ...more, expected: settings };
  return refuseWith(ctx, lacksCookie ? 'COOKIES_REQUIRED' : code, settings.onRefusal, circumstances);
}

export async function answerStaleToken(request: FormRequest, credentials: Credentials): Promise<void> {
  const { ctx, current, settings } = request;
  const { token } = credentials;
  let sentBefore = false;
  let key: string | undefined;
  // Anyone can send this request, so its content is hashed only if there is something to compare it with.
  const content = (await mayHaveRun(request, credentials))
    ? await readContent(ctx, settings.ignored)
    : undefined;
  if (typeof content === 'string') {
    const form = { ...credentials, request, content };
    const cookies = handoverFor(form);
    // Wait for a running first request only if this request still has the old cookie. A request with the new cookie was
    // sent after the first one had been answered.
    const hasOldCookie = !current.shared.saved && (current.shared.arrival?.id || guestOf(request, token));
    const earlier = await findEarlier(form, hasOldCookie ? settings.wait : 0);
    const verdict = earlier?.verdict;
    // The second click on a login or logout: the first click is what has made the token stale.
    if (verdict?.kind === 'finished' && cookies.recognises(decodeOutcome(verdict.outcome).handover))
      return answerDuplicate(form, cookies, earlier!);
    sentBefore =
      verdict !== undefined &&
      verdict.kind !== 'other-content' &&
      !(verdict.kind === 'finished' && verdict.ending === 'released');
    if (sentBefore && earlier!.by !== 'content' && (await lacksItsSession(request, token)))
      return answerDuplicate(form, cookies, earlier!);
    if (sentBefore) {
      reportDuplicate(ctx, earlier!, 'TOKEN_INVALID');
      key = earlier!.reference;
    }
  }

  if (token.kind === Kind.reusable || !provenSameOrigin(ctx))
    return refuseToken(request, 'TOKEN_INVALID', { sentBefore, key });
  // The form may have run already: the ledger says so, or the token is so old that the ledger would have forgotten.
  const mayRepeat = sentBefore || token.issuedAt + settings.tokenMaxAge <= current.config.clock();
  const kind = credentials.once === true && mayRepeat ? Kind.repeat : successorKind(token, settings.once);
  const sendAgain = await offerToSendAgain(request, token, '', kind);
  const signedIn = current.session.userId === undefined ? null : current.session;
  return refuseToken(request, 'TOKEN_INVALID', { sentBefore, key, sendAgain, signedIn });
}

/**
 * Whether the token's guest has started an anonymous session that is still alive, but whose cookie never reached this
 * browser. A retry with the same token or key then still gets the first response. The caller does not accept a match by
 * content alone, because someone who copied the guest cookie could guess the content.
 */
async function lacksItsSession(request: FormRequest, token: Token): Promise<boolean> {
  const { saved, guests } = request.current.shared;
  const guest = saved ? undefined : guestOf(request, token);
  return guest !== undefined && guests.startedSessionLives(guest);
}
