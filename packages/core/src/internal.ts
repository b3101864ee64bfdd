// What the other Coatcheck packages share. Apps must not import this: it changes without notice.
export { checkOptions, either, invalidOption, is, oneOf, type Rule } from './check-options.js';
export { hasCode, warn } from './errors.js';
export { meets, withChanges } from './stores/fields.js';
