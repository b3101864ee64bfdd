import { invalidOption } from '@coatcheck/core/internal';
import { type Once, ONCE_VALUES } from './token.js';

/** What a template may say about its form, in `formField()` and `formToken()`. */
export interface TokenOptions {
  /**
   * `true` is for payments and whatever creates something: the form runs once. `'per-click'` is for edit forms,
   * wizards and settings: a double click runs once, and any later send runs again. `false` is for like buttons and
   * autosave: every request runs. Default: the guard's `once`, which is `true`.
   */
  once?: Once | undefined;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/**
 * The `once` that a template has passed. Engines call a function with arguments of their own, and so does
 * `rows.map(formField)`, so anything that names no `once` is ignored. Nunjucks gives keyword arguments as an object,
 * and Handlebars puts them into the `hash` of its options.
 */
export function onceFromTemplate(argument: unknown): Once | undefined {
  if (argument === 'per-click') throw invalidOnce();
  if (!isObject(argument)) return undefined;
  const once = (isObject(argument.hash) ? argument.hash.once : undefined) ?? argument.once;
  // An event emitter, such as the request, has a method of this name.
  if (once === undefined || once === null || typeof once === 'function') return undefined;
  if (!ONCE_VALUES.includes(once as Once)) throw invalidOnce();
  return once as Once;
}

const invalidOnce = (): Error =>
  invalidOption(
    'formField() or formToken()',
    `"once" must be true, 'per-click' or false, as in formField({ once: 'per-click' }). Write true and false without quotes.`,
  );
