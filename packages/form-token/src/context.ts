import type {} from '@coatcheck/koa';
import type {} from 'koa';
import type { Submission } from './run/handle.js';

declare module 'koa' {
  interface DefaultState {
    /** A hidden input with a new token, as HTML. */
    formField(): string;
    /** A new token. */
    formToken(): string;
  }

  interface ExtendableContext {
    /** A new token. */
    formToken(): string;
    /** The submission that this request is. Where nothing was claimed, releasing it does nothing. */
    submission: Submission;
  }
}
