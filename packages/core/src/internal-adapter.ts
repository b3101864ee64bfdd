// For code that stands between a session and its visitor: the Koa adapter, and `testVisitor()`. Apps must not import
// this: it changes without notice.

// A manager, and its options.
export { configOf, SessionManager } from './manager.js';
export { SESSIONS_RULES } from './options.js';
export { isUserId } from './records/layout.js';

// Make a session, open it, and commit it.
export { commit, detachedState } from './commit/commit.js';
export { openFromCookies, extendIfAboutToExpire } from './commit/open.js';
export { peekUnsaved } from './commit/shortcut.js';
export type { CookieAttributes } from './cookies/header.js';
export type { SessionRecord } from './records/records.js';
export type { Unsaved } from './session/edits.js';
export type { CookieAction, SavePart } from './session/phase.js';
export { sessionFor } from './session/session.js';
export { SessionState } from './session/state.js';

// Take over another library's session.
export { dropNote, importSession, resendCookie } from './commit/import.js';

// See where a test's session has gone.
export { latestData } from './users.js';
