// What the other Coatcheck packages share. Apps must not import this: it changes without notice.
export { accountOf, selectAccount } from './account.js';
export type { SessionPlugin } from './plugin.js';
export { type RequestSession, requireSession, sessionOf } from './shared-session.js';
export { checkCalled } from './called.js';
export { keepPrivate } from './caching.js';
export { joinCohort } from './cohort.js';
export { formHooks } from './form-hooks.js';
export { setCookie } from './headers.js';
export { beforeHeaders, responseOf } from './response/hooks.js';
export { statusOf } from './status.js';
export {
  basePathOf,
  isOwnHost,
  lastMountOf,
  mountOf,
  originalPath,
  publicUrl,
  referringPage,
  routeOf,
} from './location.js';
export { escapeHtml, forbidFraming, prefersHtml, sendPage } from './page.js';
export { carried, localUrl, pathMatcher, pathOf, type PathRule, PATHS_RULE } from './paths.js';
export { answerSessionError, refuse } from './refusal.js';
export { beforeSession, guardAhead, registerGuard } from './site.js';
export { sessionsIn, testHooksOf } from './test-hooks.js';
export { fill, reworded, type WholeText } from './text.js';
export type { RefusalCode } from './wording.js';
