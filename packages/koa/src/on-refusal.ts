import type { Context } from 'koa';

/** Why a request was not carried out, in words for the visitor. */
export interface Refusal {
  readonly status: number;
  /** Stable, such as `'TOKEN_INVALID'`. */
  readonly code: string;
  readonly title: string;
  readonly detail: string;
  /** A URL on this site that leads back to where the visitor came from. */
  readonly back?: string | undefined;
  /** What the visitor typed, without secrets, as escaped HTML. Present when they may need to copy it. */
  readonly typedHtml?: string | undefined;
  /** Offered when the visitor may choose to send the same content as a new submission. */
  readonly sendAgain?:
    | {
        readonly token: string;
        /** A complete, escaped `<form>`. Absent when the request did not come from a form, or came from a frame. */
        readonly html: string | undefined;
      }
    | undefined;
}

/** `ctx.status` is already set. If the handler sets no body and does not redirect, the built-in answer follows. */
export type RefusalHandler = (ctx: Context, refusal: Refusal) => unknown;
