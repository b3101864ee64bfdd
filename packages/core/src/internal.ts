// What the other Coatcheck packages share. Apps must not import this: it changes without notice.
export { checkOptions, either, invalidOption, is, oneOf, type Rule } from './check-options.js';
export { type CookieAttributes, cookieLine, cookieValues, type OutgoingCookie } from './cookies/header.js';
export { mask } from './crypto/mask.js';
export { randomText, uniqueText } from './crypto/random.js';
export { sameText, seal, unseal } from './crypto/seal.js';
export { hasCode, unavailable, warn } from './errors.js';
export { Ledger } from './ledger.js';
export { runtimeOf, SessionManager } from './manager.js';
export { SESSIONS_RULES } from './options.js';
export { base36, isUserId, NOTE, REVISION, type Secrets, USER } from './records/layout.js';
export { defaultSerializer } from './records/serializer.js';
export { DEFAULT_STORE_TIMEOUT, type Runtime } from './runtime.js';
export { isReserved } from './session/data.js';
export { GRACE, load } from './session/load.js';
export { save, saveEndOnly } from './session/save.js';
export { stateOf } from './session/session.js';
export { SessionState, type Transport } from './session/state.js';
export { meets, withChanges } from './stores/fields.js';
export { inBackground, persistently } from './stores/background.js';
export { after, GuardedStore } from './stores/guarded.js';
export { withTimeLimit } from './time-limit.js';

// For the packages that keep a SQL table.
export { isKnex, type SqlKind, sqlKindOf } from './sql/kinds.js';
export { plainKnex, type PlainKnex } from './sql/plain.js';
export { retrying } from './sql/retrying.js';
export { hasTable, isMissingTable, locateTable, withoutSchema } from './sql/tables.js';
