// Every word that a visitor can read in a refusal, from all packages, so that a translator has one list.

export const REFUSALS = {
  SESSION_INTERRUPTED: {
    status: 409,
    title: 'Your session changed',
    detail:
      'You were signed in or out while this request ran, perhaps in another tab. ' +
      'What you asked for may have been done, so check before you try again.',
  },
  STORE_UNAVAILABLE: {
    status: 503,
    title: 'Please try again shortly',
    detail:
      'We cannot reach your session at the moment. You have not been signed out. Reload this page to try again.',
  },
  CROSS_SITE_REQUEST: {
    status: 403,
    title: 'This form came from another site',
    detail:
      'A cross-site request cannot act in your name, so nothing was done. Open the form on this site and send it from there.',
  },
  COOKIES_REQUIRED: {
    status: 403,
    title: 'This form needs a cookie',
    detail:
      'Your browser sent no cookie: it has expired, or cookies are blocked. Nothing was done. ' +
      'Allow cookies for this site, and send the form again.',
  },
  TOKEN_MISSING: {
    status: 403,
    title: 'This form is incomplete',
    detail:
      'Its form token is missing: there is no "{field}" field and no {header} header. Nothing was done. ' +
      'Load the form again and send it.',
  },
  TOKEN_INVALID: {
    status: 403,
    title: 'This form is no longer valid',
    detail:
      'Its form token is damaged or belongs to another session; you may have signed in or out since it was loaded. ' +
      'Nothing was done. Load the form again and send it.',
  },
  TOKEN_EXPIRED: {
    status: 403,
    title: 'This form has expired',
    detail:
      'It was open for too long, or our service was interrupted meanwhile, so it was not sent this time. ' +
      'If you have not sent it before, you can send it now.',
  },
  SUBMISSION_CONFLICT: {
    status: 409,
    title: 'You already sent this form',
    detail:
      'It was sent earlier with other content, and your changes have not been applied. ' +
      'You can send them as a new, separate submission.',
  },
  SUBMISSION_DUPLICATE: {
    status: 409,
    title: 'You already sent this',
    detail: 'We received it the first time, and did not repeat it.',
  },
  SUBMISSION_IN_PROGRESS: {
    status: 409,
    title: 'We are still working on this',
    detail:
      'Your first request has not finished yet. Try again in a moment; it will not be carried out twice.',
  },
  SUBMISSION_ALREADY_PROCESSED: {
    status: 409,
    title: 'This was already processed',
    detail: 'Your first request was carried out, but its answer cannot be shown again. It was not repeated.',
  },
  SUBMISSION_OUTCOME_UNKNOWN: {
    status: 409,
    title: 'We cannot tell whether this went through',
    detail:
      'Something failed while your first request was being carried out. Check whether it took effect ' +
      'before you send it again, since that could do it twice.',
  },
  IDEMPOTENCY_KEY_MISSING: {
    status: 400,
    title: 'Idempotency-Key is missing',
    detail: 'This operation needs an Idempotency-Key header.',
  },
  IDEMPOTENCY_KEY_INVALID: {
    status: 400,
    title: 'Idempotency-Key is not valid',
    detail: 'Send one key of 1 to 255 printable ASCII characters, in double quotes or bare.',
  },
  IDEMPOTENCY_KEY_REUSED: {
    status: 422,
    title: 'Idempotency-Key was already used',
    detail: 'This key came earlier with a different request. Use a new key for each operation.',
  },
  CALLER_UNKNOWN: {
    status: 403,
    title: 'The caller is unknown',
    detail: 'An Idempotency-Key is accepted only from an authenticated caller.',
  },
  BODY_TOO_DEEP: {
    status: 400,
    title: 'The request is nested too deeply',
    detail: 'Its body has more than 200 levels, so nothing was done.',
  },
  TOO_MANY_FIELDS: {
    status: 413,
    title: 'This form has too many fields',
    detail:
      'The server reads only the first {limit}, so nothing was done. To the developer: the form token came after ' +
      'the body parser\'s field limit. Raise its "parameterLimit", or send the form as multipart.',
  },
  BODY_NOT_PARSED: {
    status: 415,
    title: 'The request could not be read',
    detail:
      'Nothing parsed its body, so nothing was done. To the developer: add a body parser for this method and content ' +
      'type, and put it before formToken() or idempotency(). Uploads need koa-body with multipart: true, or ' +
      '@koa/multer; for a parser on the route, list the path in "skip" and add formToken() after that parser.',
  },
  TERMS_REQUIRED: {
    status: 403,
    title: 'Please review our terms',
    detail: 'You need to accept the current terms first. Nothing was done.',
  },
  SIGN_IN_REQUIRED: {
    status: 403,
    title: 'Please sign in',
    detail: 'This page is for people who are signed in.',
  },
  TERMS_FORM_INVALID: {
    status: 400,
    title: 'Your answer was not recorded',
    detail: 'The form was incomplete, or was shown to someone else. Open the terms again and answer there.',
  },
  ACCEPTANCES_UNAVAILABLE: {
    status: 503,
    title: 'Please try again shortly',
    detail: 'We cannot reach our record of who has accepted the terms. You have not been signed out.',
  },
  ACCOUNT_NOT_FOUND: {
    status: 404,
    title: 'There is no such account',
    detail: 'This address does not lead to an account in this browser.',
  },
  // The same for a profile that does not exist, so that nobody can find out which do.
  SUBPROFILE_FORBIDDEN: {
    status: 403,
    title: 'This profile is not yours',
    detail: 'The address names a profile that this account does not have, so nothing was done.',
  },
} as const;

/** In place of a code's own words, where more is known about a token that no longer fits. */
export const SPECIAL_CASES = {
  loginChanged: {
    title: 'This form is no longer valid',
    detail: 'Your session has ended or changed since it was loaded, so it was not sent this time.',
  },
  sentBefore: {
    title: 'This form was already sent',
    detail:
      'You have signed in or out since, so its answer cannot be shown again. It was not repeated. ' +
      'Check whether it took effect before you fill it in anew.',
  },
} as const;

export const PHRASES = {
  back: 'Go back',
  code: 'Code:',
  signedInAs: 'You are signed in as {user}.',
  signedOut:
    'Nobody is signed in now. If the form needs it, sign in in another tab and then reload this page.',
  typed: 'What you entered',
  enterAgain: 'Enter the {field} again',
  chooseAgain: 'Choose {files} again',
  sendAgain: 'Send as a new submission',
  sendAnyway: 'Send it again anyway',
} as const;

export type RefusalCode = keyof typeof REFUSALS;
export type SpecialCase = keyof typeof SPECIAL_CASES;
export type Phrase = keyof typeof PHRASES;
