// What the other Coatcheck packages share. Apps must not import this: it changes without notice.

// Checking options, and reporting failures.
export { checkOptions, either, invalidOption, is, oneOf, type Rule } from './check-options.js';
export { hasCode, warn } from './errors.js';

// All that a package may know of a session, or do to it.
export { GRACE } from './records/records.js';
export { SharedState, stateOf } from './shared-state.js';

// Making tokens and cookies.
export { cookieLine, cookieValues } from './cookies/header.js';
export { mask } from './crypto/mask.js';
export { randomText, uniqueText } from './crypto/random.js';
export { sameText, seal, unseal } from './crypto/seal.js';

// Calling a store.
export { Ledger } from './ledger.js';
export { defaultSerializer } from './records/serializer.js';
export { inBackground, retryInBackground } from './stores/background.js';
export { withChanges } from './stores/fields.js';
export { GuardedStore } from './stores/guarded.js';
export { withTimeLimit } from './time-limit.js';
