// What the other Coatcheck packages share. Apps must not import this: it changes without notice.

// Checking options, and reporting failures.
export { checkOptions, either, invalidOption, is, oneOf, type Rule } from './check-options.js';
export { hasCode, unavailable, warn } from './errors.js';
export { isUserId } from './records/layout.js';

// For a framework's adapter: make a session, open it, commit it, and write its cookie.
export { commit } from './commit/commit.js';
export { dropNote, importSession, resendCookie } from './commit/import.js';
export { openFromCookies, outlastRequest } from './commit/open.js';
export type { SessionConfig } from './config.js';
export { type CookieAttributes, cookieLine, cookieValues } from './cookies/header.js';
export { configOf, SessionManager } from './manager.js';
export { SESSIONS_RULES } from './options.js';
export type { CookieAction, SavePart } from './session/phase.js';
export { sessionFor } from './session/session.js';
export { SessionState, type TransactionEnd } from './session/state.js';

// All that any other package may know of a session, or do to it.
export { SharedState, stateOf } from './shared-state.js';

// For tokens and claims.
export { mask } from './crypto/mask.js';
export { randomText, uniqueText } from './crypto/random.js';
export { sameText, seal, unseal } from './crypto/seal.js';
export { Ledger } from './ledger.js';
export { base36, type Secrets } from './records/layout.js';
export { GRACE } from './records/records.js';
export { defaultSerializer } from './records/serializer.js';

// For testVisitor().
export { moveOf } from './records/layout.js';
export { inspect } from './users.js';

// For stores, and those who call one.
export { inBackground, persistently } from './stores/background.js';
export { meets, withChanges } from './stores/fields.js';
export { GuardedStore, type GuardedTransaction } from './stores/guarded.js';
export { batched, type Replace, writesThrough } from './stores/rewriting.js';
export { withTimeLimit } from './time-limit.js';

// For the packages that keep a SQL table.
export { isKnex, sqlKindOf } from './sql/kinds.js';
export { plainKnex, type PlainKnex } from './sql/plain.js';
export { retrying } from './sql/retrying.js';
export { dropTable, hasTable, isMissingTable, locateTable, withoutSchema } from './sql/tables.js';
