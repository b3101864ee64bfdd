// Every word that a visitor can read in a refusal, from all packages, so that a translator has one list. The reader
// has never heard of a token, a header or a session. What a developer needs is in explanations.ts.

const OUR_MISTAKE = 'Nothing was done. If this happens again, please tell us, and mention the code below.';

export const REFUSALS = {
  SESSION_INTERRUPTED: {
    status: 409,
    title: 'You were signed in or out meanwhile',
    detail:
      'That happened while we were working on this, perhaps in another tab. ' +
      'What you asked for may have been done, so go back and check before you try again.',
  },
  STORE_UNAVAILABLE: {
    status: 503,
    title: 'Please try again shortly',
    detail:
      'Part of this site is not answering at the moment. You have not been signed out. Reload this page to try again.',
  },
  CROSS_SITE_REQUEST: {
    status: 403,
    title: 'This form came from another site',
    detail:
      'Other sites may not send forms in your name, so nothing was done. Open the form on this site and send it from there.',
  },
  COOKIES_REQUIRED: {
    status: 403,
    title: 'This form needs a cookie',
    detail:
      'You may have signed out since you opened it, or your browser no longer has our cookie. Nothing was done. ' +
      'If this happens again, check that cookies are allowed for this site.',
  },
  TOKEN_MISSING: {
    status: 403,
    title: 'We could not accept this form',
    detail: `The page that you came from left out something that we need. ${OUR_MISTAKE}`,
  },
  TOKEN_INVALID: {
    status: 403,
    title: 'This form is no longer valid',
    detail:
      'You may have signed in or out since you opened it. Nothing was done. Go back, reload the form and send it again.',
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
      'You have changed it since, and we have not saved those changes. ' +
      'You can send it again with the changes, but that does not cancel what you sent before.',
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
      'We received it, and have not finished yet. Reload this page in a moment; it will not be done twice.',
  },
  SUBMISSION_ALREADY_PROCESSED: {
    status: 409,
    title: 'This was already processed',
    detail: 'We dealt with it the first time, but cannot show you the result again. It was not repeated.',
  },
  SUBMISSION_OUTCOME_UNKNOWN: {
    status: 409,
    title: 'We cannot tell whether this went through',
    detail:
      'Something failed while we were working on it. Check whether it took effect ' +
      'before you send it again, since that could do it twice.',
  },
  IDEMPOTENCY_KEY_MISSING: {
    status: 400,
    title: 'This request is incomplete',
    detail: OUR_MISTAKE,
  },
  IDEMPOTENCY_KEY_INVALID: {
    status: 400,
    title: 'This request is not valid',
    detail: OUR_MISTAKE,
  },
  IDEMPOTENCY_KEY_REUSED: {
    status: 422,
    title: 'This request differs from the one that it repeats',
    detail: OUR_MISTAKE,
  },
  CALLER_UNKNOWN: {
    status: 403,
    title: 'We do not know who sent this',
    detail: 'Nothing was done. Sign in, and try again.',
  },
  BODY_TOO_DEEP: {
    status: 400,
    title: 'We could not read what you sent',
    detail: OUR_MISTAKE,
  },
  TOO_MANY_FIELDS: {
    status: 413,
    title: 'This form has too many fields',
    detail: 'We can read only {limit} at a time, so nothing was done. Go back and send fewer, if you can.',
  },
  BODY_NOT_PARSED: {
    status: 415,
    title: 'We could not read what you sent',
    detail: OUR_MISTAKE,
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
    detail:
      'We cannot check at the moment whether you have accepted our terms. You have not been signed out. ' +
      'Reload this page to try again.',
  },
  ACCOUNT_NOT_FOUND: {
    status: 404,
    title: 'There is no such account',
    detail: 'This address does not lead to an account in this browser.',
  },
  // A profile that does not exist gets the same words, so that nobody can find out which profiles do.
  SUBPROFILE_FORBIDDEN: {
    status: 403,
    title: 'This profile is not yours',
    detail: 'The address names a profile that this account does not have, so nothing was done.',
  },
} as const;

/** For a form from before a login or logout. These replace the words of `TOKEN_INVALID` or `COOKIES_REQUIRED`. */
export const SPECIAL_CASES = {
  loginChanged: {
    title: 'This form is no longer valid',
    detail: 'It was open for too long, or you have signed in or out since, so it was not sent this time.',
  },
  sentBefore: {
    title: 'This form was already sent',
    detail:
      'You have signed in or out since, so we cannot show you the result again. It was not repeated. ' +
      'Check whether it took effect before you send it again.',
  },
} as const;

export const PHRASES = {
  back: 'Go back',
  code: 'Code:',
  reference: 'If you contact us, give this reference:',
  signedInAs: 'You are signed in as {user}.',
  signedOut:
    'You are not signed in now. If this form needs that, sign in using another tab, and then reload this page.',
  signIn: 'Sign in',
  signInNewTab: 'Sign in (opens a new tab)',
  typed: 'What you entered',
  enterAgain: 'Enter the {field} again',
  chooseAgain: 'Choose {files} again',
  sendAgain: 'Send it now',
  sendAnyway: 'Send it again anyway',
} as const;

export type RefusalCode = keyof typeof REFUSALS;
export type SpecialCase = keyof typeof SPECIAL_CASES;
export type Phrase = keyof typeof PHRASES;
