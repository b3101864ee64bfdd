import type { Context } from 'koa';

/** Why a request was not carried out, and what the visitor can do next. */
export interface Refusal {
  /** The HTTP status, which is already set on `ctx`. */
  readonly status: number;
  /** Stable, such as `'TOKEN_INVALID'`. */
  readonly code: string;
  /** A heading for the visitor, as plain text in their language. */
  readonly title: string;
  /** What happened and what to do, for the visitor, as plain text in their language. */
  readonly detail: string;
  /** The cause and its remedy, for the developer, in English. It holds no secret. */
  readonly explanation?: string | undefined;
  /** A URL on this site that leads back to where the visitor came from. */
  readonly back?: string | undefined;
  /** Where to sign in, if that may help and `session()` has a `signInUrl`. Beside `typedHtml`, open it in a new tab. */
  readonly signInUrl?: string | undefined;
  /** For `SUBMISSION_OUTCOME_UNKNOWN`: the `ctx.submission.key` of the first request, to quote to support. */
  readonly key?: string | undefined;
  /** What the visitor typed into a form of this site, without secrets, as escaped HTML. */
  readonly typedHtml?: string | undefined;
  /** Offered when the visitor may choose to send the same content as a new submission. */
  readonly sendAgain?:
    | {
        /** The form token with which a script can send the content again. */
        readonly token: string;
        /** A complete, escaped `<form>`. Absent when the request did not come from a form, or came from a frame. */
        readonly html: string | undefined;
      }
    | undefined;
}

/**
 * Answers a refused request in the app's own way. `ctx.status` is already set. If the handler changes neither the body
 * nor the status, the built-in answer follows.
 */
export type RefusalHandler = (ctx: Context, refusal: Refusal) => unknown;
