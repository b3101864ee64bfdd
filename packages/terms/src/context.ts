import type {} from '@coatcheck/form-token';
import type {} from 'koa';

export type TermsStatus = 'anonymous' | 'accepted' | 'pending' | 'declined';

export interface TermsVisit {
  /** Where this request's user stands. Rejects with `ACCEPTANCES_UNAVAILABLE` if that cannot be found out. */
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
