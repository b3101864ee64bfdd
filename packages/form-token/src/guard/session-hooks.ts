import { formHooks } from '@coatcheck/koa/internal';
import { typedHtmlOf } from './own-form.js';
import { warnIfUnguarded } from './unguarded.js';

/** Some requests are answered before any guard runs. `session()` sees them all, so it calls these two. */
export function installHooks(): void {
  formHooks.typedHtml = typedHtmlOf;
  formHooks.afterRoutes = warnIfUnguarded;
}
