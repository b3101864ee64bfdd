// For code that stands between a session and its visitor: the Koa adapter, and `testVisitor()`. Apps must not import
// this: it changes without notice.

// A manager, and its options.
export { configOf, SessionManager } from './manager.js';
export { SESSIONS_RULES } from './options.js';

// Make a session, open it, and commit it.
export { commit } from './commit/commit.js';
export { openFromCookies, extendIfAboutToExpire } from './commit/open.js';
export { openGuests } from './commit/open-guests.js';
export { peekUnsaved } from './commit/shortcut.js';
export type { CookieAttributes } from './cookies/header.js';
export type { Unsaved } from './session/edits.js';
export type { CookieAction, SavePart } from './session/phase.js';
export { sessionFor } from './session/session.js';
export { SessionState } from './session/state.js';

// Take over another library's session.
export { dropNote, importSession, resendCookie } from './commit/import.js';

// Make a session for a test.
export { TestSession } from './test-session.js';
