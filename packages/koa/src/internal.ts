// What the other Coatcheck packages share. Apps must not import this: it changes without notice.
export { accountOf } from './account.js';
export { type RequestSession, requireSession, sessionOf } from './shared-session.js';
export { keepPrivate } from './caching.js';
export { formHooks } from './form-hooks.js';
export { setCookie } from './cookies.js';
export { beforeHeaders, responseOf } from './response/hooks.js';
export { statusOf } from './status.js';
export { basePathOf, isOwnHost, mountOf, publicUrl, referringPage, routeOf } from './location.js';
export { escapeHtml, prefersHtml, sendPage } from './page.js';
export { carried, localUrl, pathMatcher, pathOf, PATHS_RULE } from './paths.js';
export { answerSessionError, refuse } from './refusal.js';
export { beforeSession, guardAhead, registerGuard } from './site.js';
export { createTestClient } from './test-client.js';
export { fill } from './text.js';
export type { RefusalCode } from './wording.js';
