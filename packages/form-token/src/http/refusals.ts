import type { Session } from '@coatcheck/core';
import type { Refusal, RefusalHandler } from '@coatcheck/koa';
import { accountOf, localUrl, refuse } from '@coatcheck/koa/internal';
import type { Context } from 'koa';

const REFUSALS = {
  CROSS_SITE_REQUEST: [
    403,
    'This form came from another site',
    'A cross-site request cannot act in your name, so nothing was done. Open the form on this site and send it from there.',
  ],
  COOKIES_REQUIRED: [
    403,
    'This form needs a cookie',
    'Your browser sent no session cookie: it has expired, or cookies are blocked. Nothing was done. ' +
      'Allow cookies for this site, load the form again and send it.',
  ],
  TOKEN_MISSING: [
    403,
    'This form is incomplete',
    'Its form token is missing, so nothing was done. Load the form again and send it.',
  ],
  TOKEN_INVALID: [
    403,
    'This form is no longer valid',
    'Its form token is damaged or belongs to another session; you may have signed in or out since it was loaded. ' +
      'Nothing was done. Load the form again and send it.',
  ],
  TOKEN_EXPIRED: [
    403,
    'This form has expired',
    'It was open for too long, so it was not sent this time. If you have not sent it before, you can send it now.',
  ],
  SUBMISSION_CONFLICT: [
    409,
    'You already sent this form',
    'It was sent earlier with other content, and your changes have not been applied. ' +
      'You can send them as a new, separate submission.',
  ],
  SUBMISSION_DUPLICATE: [
    409,
    'You already sent this',
    'We received it the first time, and did not repeat it.',
  ],
  SUBMISSION_IN_PROGRESS: [
    409,
    'We are still working on this',
    'Your first request has not finished yet. Try again in a moment; it will not be carried out twice.',
  ],
  SUBMISSION_ALREADY_PROCESSED: [
    409,
    'This was already processed',
    'Your first request was carried out, but its answer cannot be shown again. It was not repeated.',
  ],
  SUBMISSION_OUTCOME_UNKNOWN: [
    409,
    'We cannot tell whether this went through',
    'Something failed while your first request was being carried out. Check whether it took effect ' +
      'before you send it again, since that could do it twice.',
  ],
  IDEMPOTENCY_KEY_MISSING: [
    400,
    'Idempotency-Key is missing',
    'This operation needs an Idempotency-Key header.',
  ],
  IDEMPOTENCY_KEY_INVALID: [
    400,
    'Idempotency-Key is not valid',
    'Send one key of 1 to 255 printable ASCII characters, in double quotes or bare.',
  ],
  IDEMPOTENCY_KEY_REUSED: [
    422,
    'Idempotency-Key was already used',
    'This key came earlier with a different request. Use a new key for each operation.',
  ],
  CALLER_UNKNOWN: [
    403,
    'The caller is unknown',
    'An Idempotency-Key is accepted only from an authenticated caller.',
  ],
  BODY_TOO_DEEP: [
    400,
    'The request is nested too deeply',
    'Its body has more than 200 levels, so nothing was done.',
  ],
  BODY_NOT_PARSED: [
    415,
    'The request could not be read',
    'Nothing parsed its body, so nothing was done. To the developer: add a body parser for this method and content ' +
      'type, and put it before formToken() or idempotency(). Uploads need koa-body with multipart: true, or ' +
      '@koa/multer; for a parser on the route, list the path in "skip" and add formToken() after that parser.',
  ],
} as const;

/** In place of "send it again", when the token no longer fits but its submission is in the ledger. */
const SENT_BEFORE = {
  title: 'This form was already sent',
  detail:
    'You have signed in or out since, so its answer cannot be shown again. It was not repeated. ' +
    'Check whether it took effect before you fill it in anew.',
};

export type RefusalCode = keyof typeof REFUSALS;

/** The page that held the form if the browser named one on this site, or else the front page. */
function wayBack(ctx: Context): string {
  const referrer = ctx.get('Referer');
  const url = URL.canParse(referrer) ? new URL(referrer) : undefined;
  const here = url && (url.host === ctx.host || ctx.get('Sec-Fetch-Site') === 'same-origin');
  return (here ? localUrl(url.pathname + url.search) : undefined) ?? `${accountOf(ctx)?.base ?? ''}/`;
}

/** Makes the form once the refusal is known. */
export type SendAgainOffer = (sentBefore: boolean) => Refusal['sendAgain'];

export interface Circumstances {
  readonly sendAgain?: SendAgainOffer | undefined;
  /** The token no longer fits, but its submission is in the ledger. */
  readonly sentBefore?: boolean | undefined;
  /** Who would send the form now; `null` for nobody. Given when its token is from another login. */
  readonly signedIn?: Pick<Session, 'userId' | 'profile'> | null | undefined;
  /** Where `TOKEN_MISSING` looked. */
  readonly expected?: { readonly field: string; readonly header: string } | undefined;
}

export function refuseWith(
  ctx: Context,
  code: RefusalCode,
  handler: RefusalHandler | undefined,
  { sendAgain, sentBefore = false }: Circumstances = {},
): Promise<void> {
  const [status, title, detail] = REFUSALS[code];
  if (code === 'SUBMISSION_IN_PROGRESS') ctx.set('Retry-After', '2');
  return refuse(
    ctx,
    {
      status,
      code,
      title,
      detail,
      back: wayBack(ctx),
      sendAgain: sendAgain?.(sentBefore),
      ...(sentBefore && SENT_BEFORE),
    },
    handler,
  );
}
