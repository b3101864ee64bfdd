import type { Context } from 'koa';
import type { WholeText } from './text.js';
import type { RefusalCode } from './wording.js';

/** What `session()` needs from form-token, which this package cannot import. They are set once an app has a guard. */
export const formHooks: {
  /** What the visitor typed, as HTML for a refusal, if the request is one of this site's own forms. */
  typedHtml?: (ctx: Context, code: RefusalCode, text: WholeText) => Promise<string | undefined>;
  /** Runs when the middleware after `session()` has answered a request other than a GET. */
  afterRoutes?: (ctx: Context) => void;
} = {};
