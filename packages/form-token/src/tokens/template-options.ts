import type { Once } from './token.js';

/** What a template may say about its form, in `formField()` and `formToken()`. */
export interface TokenOptions {
  /**
   * `true` is for payments and whatever creates something: the form runs once. `'per-click'` is for edit forms,
   * wizards and settings: a double click runs once, and any later send runs again. `false` is for like buttons and
   * autosave: every request runs. Default: the guard's `once`, which is `true`.
   */
  once?: Once | undefined;
}
