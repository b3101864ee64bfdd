import { formHooks } from '@coatcheck/koa/internal';
import { typedHtmlOf } from './own-form.js';
import { warnIfUnguarded } from './unguarded.js';

/**
 * Some requests are answered before any guard runs. They still pass through `session()`, which calls these two hooks:
 * to show a refused form's text, and to warn about a form that no guard has checked.
 */
export function installHooks(): void {
  formHooks.typedHtml = typedHtmlOf;
  formHooks.afterRoutes = warnIfUnguarded;
}
