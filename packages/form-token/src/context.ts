import type {} from '@coatcheck/koa';
import type {} from 'koa';
import type { Submission } from './run/handle.js';
import type { TokenOptions } from './tokens/template-options.js';

declare module 'koa' {
  interface DefaultState {
    /** A hidden input with a new token, as HTML. */
    formField(options?: TokenOptions): string;
    /** A new token. */
    formToken(options?: TokenOptions): string;
  }

  interface ExtendableContext {
    /** A new token. */
    formToken(options?: TokenOptions): string;
    /** This request's submission. If the request is not checked for duplicates, `release()` does nothing. */
    submission: Submission;
  }
}
