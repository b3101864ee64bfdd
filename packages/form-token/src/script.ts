import { hash } from 'node:crypto';
import { checkOptions } from '@coatcheck/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { SCRIPT } from './script-text.js';

/** The options of `formScript()`. */
export interface FormScriptOptions {
  /** Where the script is served, below any mount point. Default: `'/form-token.js'`. */
  path?: string;
}

const RULES = {
  path: [
    (value: unknown) => typeof value === 'string' && /^\/[\w./~@-]+$/.test(value),
    "a path such as '/assets/form-token.js', with no query",
  ],
} as const;

/**
 * Serves the optional browser script, which marks a form busy while it is sent, and gives a form that stays on the
 * page a fresh token. Put it before `session()`, so that it costs no store call.
 *
 * @example
 * ```ts
 * app.use(formScript()); // In the page: <script src="/form-token.js" defer></script>
 * app.use(session());
 * ```
 */
export function formScript(options: FormScriptOptions = {}): Middleware {
  checkOptions('formScript()', options, RULES, { call: 'formScript()' });
  const { path = '/form-token.js' } = options;
  const etag = hash('sha256', SCRIPT, 'base64url');

  return async function formScript(ctx: Context, next: Next): Promise<void> {
    if (ctx.path !== path || (ctx.method !== 'GET' && ctx.method !== 'HEAD')) return next();
    ctx.type = 'text/javascript';
    ctx.body = SCRIPT;
    ctx.etag = etag;
    // The URL holds no version, so browsers must ask whether an upgrade has changed it.
    ctx.set('Cache-Control', 'no-cache');
    if (ctx.fresh) ctx.status = 304;
  };
}
