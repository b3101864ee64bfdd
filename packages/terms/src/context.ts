import type {} from '@coatcheck/form-token';
import type {} from 'koa';

/** Whether the request has a user, and whether that user has accepted, not yet answered or declined the terms. */
export type TermsStatus = 'anonymous' | 'accepted' | 'pending' | 'declined';

/** `ctx.terms`: what the app can ask about this request and the terms. */
export interface TermsVisit {
  /** Whether this request's user has accepted. Rejects with `ACCEPTANCES_UNAVAILABLE` if that cannot be found out. */
  status(): Promise<TermsStatus>;
  /** The public URL of the terms page. It leads on to `next`, a public URL; by default, back to this page. */
  url(next?: string): string;
}

declare module 'koa' {
  interface ExtendableContext {
    /** Set by `terms()` on every request, exempt or not. */
    terms: TermsVisit;
  }
}
