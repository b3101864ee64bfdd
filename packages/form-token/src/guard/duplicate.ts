// What a form's request gets when its handler may not run: the first answer, or a refusal with a way forward.
import { warn } from '@coatcheck/core/internal';
import type { Context } from 'koa';
import { Attempt, type Earlier } from '../claims/attempt.js';
import { keepEntryFor } from '../claims/lookup.js';
import { type RefusalCode, refuseWith, type SendAgainOffer } from '../pages/refusals.js';
import { sendAgainOffer } from '../pages/send-again.js';
import { leavesPageInPlace } from '../replay/answer.js';
import { replay, reportDuplicate } from '../replay/duplicate.js';
import type { CookieHandover } from '../replay/handover.js';
import { decodeOutcome, type Outcome } from '../replay/outcome.js';
import type { FormRequest } from '../request/form-request.js';
import type { RunOptions } from '../run/submission.js';
import { derivedNonce, Kind, successorKind, type Token, tokenClaimName } from '../tokens/token.js';
import { DOUBLE_CLICK, handoverFor, planClaims, type SentForm } from './plan.js';

export async function answerDuplicate(
  form: SentForm,
  cookies: CookieHandover,
  earlier: Earlier,
): Promise<void> {
  const { by, verdict } = earlier;
  warnOfSpentToken(form, earlier);
  switch (verdict.kind) {
    case 'finished':
      return answerFinished(form, cookies, earlier, decodeOutcome(verdict.outcome));
    case 'running':
      if (form.request.settings.onDuplicate !== 'replay') return letAppAnswer(form, earlier);
      return refuseDuplicate(form, earlier, 'SUBMISSION_IN_PROGRESS');
    case 'unknown':
      return refuseDuplicate(
        form,
        earlier,
        'SUBMISSION_OUTCOME_UNKNOWN',
        by === 'key' ? undefined : Kind.repeat,
      );
    case 'other-content':
      if (by === 'key') return refuseDuplicate(form, earlier, 'IDEMPOTENCY_KEY_REUSED');
      if (verdict.finished) sendNextToken(form);
      return refuseDuplicate(form, earlier, 'SUBMISSION_CONFLICT', kindForSameForm(form));
  }
}

/**
 * An expired token may not run the handler. But the form may already have run before the token expired, and this
 * request is then answered as a duplicate.
 */
export async function answerExpired(form: SentForm): Promise<void> {
  const earlier = await findEarlier(form, form.request.settings.wait);
  const released = earlier?.verdict.kind === 'finished' && earlier.verdict.ending === 'released';
  if (earlier && !released) return answerDuplicate(form, handoverFor(form), earlier);
  return refuseForm(form, 'TOKEN_EXPIRED', kindForSameForm(form));
}

export async function findEarlier(form: SentForm, wait: number): Promise<Earlier | undefined> {
  const plan = await planClaims(form, 'look');
  return plan.length > 0 ? new Attempt(plan).findEarlier(wait) : undefined;
}

async function answerFinished(
  form: SentForm,
  cookies: CookieHandover,
  earlier: Earlier,
  outcome: Outcome,
): Promise<void> {
  const { request } = form;
  const { ctx, current, settings } = request;
  const hasItsSession = await cookies.deliver(outcome.handover);
  sendNextToken(form);
  if (settings.onDuplicate !== 'replay') return letAppAnswer(form, earlier);

  const { answer, at = -Infinity } = outcome;
  const isNewPress =
    form.once === true && earlier.by === 'token' && current.config.clock() - at > DOUBLE_CLICK;
  if (isNewPress && answer && leavesPageInPlace(answer, isNavigation(ctx))) {
    // The first response was a download or a 204, so the form is still on screen, and the visitor has pressed its
    // button again later. They want a new result and not a replay. So the refusal offers to send the form with a new
    // token.
    const sendAgain = sendAgainOffer(ctx, settings, request.make(Kind.repeat), false);
    reportDuplicate(ctx, earlier, 'SUBMISSION_ALREADY_PROCESSED');
    return refuseWith(ctx, 'SUBMISSION_ALREADY_PROCESSED', settings.onRefusal, {
      sendAgain,
      key: earlier.reference,
    });
  }
  if (!hasItsSession || !replay(ctx, earlier, outcome))
    return refuseDuplicate(form, earlier, 'SUBMISSION_ALREADY_PROCESSED');
}

/** For `onDuplicate: 'reject'`, or the app's own function. */
async function letAppAnswer(form: SentForm, earlier: Earlier): Promise<void> {
  const { ctx, settings } = form.request;
  reportDuplicate(ctx, earlier, 'SUBMISSION_DUPLICATE');
  if (typeof settings.onDuplicate === 'function') {
    ctx.status = 409;
    await settings.onDuplicate(ctx, { finished: earlier.verdict.kind === 'finished' });
    if (ctx.body !== undefined || ctx.status !== 409) return;
  }
  return refuseForm(form, 'SUBMISSION_DUPLICATE', undefined, earlier.reference);
}

export function refuseDuplicate(
  form: SentForm,
  earlier: Earlier,
  code: RefusalCode,
  again?: Kind,
): Promise<void> {
  reportDuplicate(form.request.ctx, earlier, code);
  return refuseForm(form, code, again, earlier.reference);
}

/** With `again`, the refusal has a button that sends the form with a new token of that kind. */
export async function refuseForm(
  form: SentForm,
  code: RefusalCode,
  again?: Kind,
  key?: string,
): Promise<void> {
  const { request, token, content } = form;
  const sendAgain = again && (await offerToSendAgain(request, token, content, again));
  return refuseWith(request.ctx, code, request.settings.onRefusal, { sendAgain, key });
}

/** The refusal page may be shown several times. Each showing has the same new token, so its button too runs once. */
export async function offerToSendAgain(
  request: FormRequest,
  token: Token,
  content: string,
  kind: Kind,
): Promise<SendAgainOffer> {
  const { ctx, current, settings } = request;
  const holder = request.holder();
  const nonce = derivedNonce(holder.secrets, token, content);
  // The visitor may already have pressed the button on an earlier copy of this page, which had the same nonce. The
  // token that is made now expires later, so the entry for that nonce is extended to outlast it.
  const ledger = current.config.sessionLedger(holder.secrets.scope);
  await keepEntryFor(ledger, tokenClaimName(nonce), settings.lease + settings.tokenTtl);
  return sendAgainOffer(ctx, settings, request.make(kind, holder, nonce), kind === Kind.repeat);
}

const kindForSameForm = ({ request, token }: SentForm): Kind => successorKind(token, request.settings.once);

const warnedApps = new WeakSet<object>();

/** A like button with a one-use token seems to work, since every press after the first gets the first one's 200. */
function warnOfSpentToken({ request, once }: SentForm, { by, verdict, waited }: Earlier): void {
  const { ctx } = request;
  const hadFinished =
    verdict.kind === 'other-content' ? verdict.finished : verdict.kind === 'finished' && !waited;
  if (once !== true || by !== 'token' || !hadFinished || isNavigation(ctx)) return;
  if (ctx.app.env === 'production' || process.env.NODE_ENV === 'production' || warnedApps.has(ctx.app))
    return;
  warnedApps.add(ctx.app);
  warn(
    'COATCHECK_TOKEN_REUSED',
    'A script sent a one-use token again after its submission had finished, so the handler did not run. If that ' +
      'was a retry, nothing is wrong. If every request should run, as for a like button or autosave, use ' +
      "formToken({ once: false }) or formField({ once: false }) in the template. For an edit form, use { once: 'per-click' }.",
  );
}

function isNavigation({ req: { headers } }: Context): boolean {
  // Over plain HTTP a browser sends no fetch metadata.
  if (headers['sec-fetch-mode'] === undefined) return headers['upgrade-insecure-requests'] !== undefined;
  return headers['sec-fetch-mode'] === 'navigate' || headers['sec-fetch-dest'] === 'document';
}

/**
 * A script that has sent a one-use token gets the next token in a response header. A page navigation gets none, because
 * no script can read the headers of that response.
 */
export function nextTokenFor({ request, once, token }: SentForm): RunOptions['nextToken'] {
  const needed = once === true && !isNavigation(request.ctx);
  return { header: request.settings.header, make: () => (needed ? request.nextToken(token) : undefined) };
}

function sendNextToken(form: SentForm): void {
  const { header, make } = nextTokenFor(form)!;
  const token = make();
  if (token !== undefined) form.request.ctx.set(header, token);
}
