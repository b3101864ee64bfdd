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
    /** The submission that this request is. Where nothing was claimed, releasing it does nothing. */
    submission: Submission;
  }
}
