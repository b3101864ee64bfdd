// For the adapter of a web framework, such as the Koa package. Apps must not import this: it changes without notice.

// A manager, and its options.
export type { SessionConfig } from './config.js';
export { configOf, SessionManager } from './manager.js';
export { SESSIONS_RULES } from './options.js';

// Make a session, open it, and commit it.
export { commit } from './commit/commit.js';
export { openFromCookies } from './commit/open.js';
export { openRequest } from './commit/open-request.js';
export { peekUnsaved } from './commit/shortcut.js';
export { SessionState } from './session/state.js';

// Take over another library's session.
export { dropNote, importSession, resendCookie } from './commit/import.js';

// Make a session for a test.
export { TestSession } from './test-session.js';
