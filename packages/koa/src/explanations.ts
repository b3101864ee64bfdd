// Why a request was refused, for the developer. These are not translated, and a page shows them only in development.
import type { RefusalCode } from './wording.js';

/** The request itself is wrong, and only a change to the app or its client helps. */
export const REQUEST_MISTAKES = {
  TOKEN_MISSING:
    'The request has no form token: there is no "{field}" field and no {header} header. ' +
    'Print formField() inside the form, or send formToken() in that header. List a webhook in "skip".',
  IDEMPOTENCY_KEY_MISSING: 'This operation needs an Idempotency-Key header.',
  IDEMPOTENCY_KEY_INVALID:
    'Send one Idempotency-Key of 1 to 255 printable ASCII characters, in double quotes or bare.',
  IDEMPOTENCY_KEY_REUSED:
    'This Idempotency-Key came earlier with a different request. Use a new key for each operation.',
  CALLER_UNKNOWN: 'An Idempotency-Key is accepted only from an authenticated caller.',
  BODY_TOO_DEEP: 'The body is nested more than 200 levels deep.',
  TOO_MANY_FIELDS:
    'The body parser read only the first {limit} fields, and the form token came after them. ' +
    'Raise its "parameterLimit", or send the form as multipart.',
  BODY_NOT_PARSED:
    'Nothing parsed the body. Add a body parser for this method and content type, and put it before formToken() or ' +
    'idempotency(). Uploads need koa-body with multipart: true, or @koa/multer. For a parser on the route, list the ' +
    'path in "skip" and add formToken() after that parser.',
} as const;

export const EXPLANATIONS: Readonly<Record<RefusalCode, string>> = {
  ...REQUEST_MISTAKES,
  SESSION_INTERRUPTED:
    'Another request ended the session or changed its id while this one ran, so its changes to the session were not saved.',
  STORE_UNAVAILABLE: 'The session store failed or timed out. The "error" event of the app has the cause.',
  CROSS_SITE_REQUEST:
    'Sec-Fetch-Site or Origin shows that another origin sent this request. If that origin is yours, list it in ' +
    '"trustedOrigins". Behind a proxy, pass on the Host header, or set app.proxy.',
  COOKIES_REQUIRED:
    'The request has a form token, but no cookie to check it against. The cookie has expired or is blocked, ' +
    'a script left out its credentials, or a Secure cookie was set over plain HTTP.',
  TOKEN_INVALID:
    'The form token is damaged, or belongs to another session. A login or logout voids the tokens of open pages, ' +
    'and a cached page holds the token of another visitor.',
  TOKEN_EXPIRED:
    'The form token is older than "tokenMaxAge", or the store has lost its data since the form was shown. ' +
    "A form that creates nothing can use formField({ once: 'per-click' }), whose token does not expire by age.",
  SUBMISSION_CONFLICT:
    'This one-use form token was already used with other content. For an edit form or a wizard, use ' +
    "formField({ once: 'per-click' }). For a like button or an autosave, use { once: false }. " +
    'Two forms must not share one token.',
  SUBMISSION_DUPLICATE: 'The request repeats an earlier submission, and "onDuplicate" does not replay it.',
  SUBMISSION_IN_PROGRESS: 'The request repeats a submission whose handler is still running.',
  SUBMISSION_ALREADY_PROCESSED:
    'The request repeats a finished submission whose response is not replayed: a body that was streamed, ' +
    'a body over "maxReplayBytes", an earlier download, or a login whose cookie can no longer be handed over. ' +
    'For a form that is meant to repeat, use formField({ once: false }).',
  SUBMISSION_OUTCOME_UNKNOWN:
    'The request repeats a submission whose handler threw, answered 5xx or lost its process, and so may have done ' +
    'its work. Call ctx.submission.release() where a handler knows that it did nothing.',
  TERMS_REQUIRED: 'The user has not accepted the current terms, and the path is not in "exempt".',
  SIGN_IN_REQUIRED:
    'The "user" function of terms() found no user, on the terms page or behind requireTerms().',
  TERMS_FORM_INVALID:
    'The terms form needs decision=accept or decision=decline, and the fields that its page was given for this user.',
  ACCEPTANCES_UNAVAILABLE:
    'The store of acceptances failed or timed out. The "error" event of the app has the cause.',
  ACCOUNT_NOT_FOUND: 'The account index in the path is malformed, or is not below the "max" of accounts().',
  SUBPROFILE_FORBIDDEN:
    'The "subprofile" in the query is not among those that "load" of subProfiles() returned.',
};
