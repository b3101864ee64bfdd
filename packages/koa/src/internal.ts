// What the other Coatcheck packages share. Apps must not import this: it changes without notice.
export { accountOf, type Binding, bindingOf, requireBinding, selectAccount } from './binding.js';
export { checkCalled } from './called.js';
export { setCookie } from './headers.js';
export { escapeHtml, forbidFraming, sendPage } from './page.js';
export { localUrl, type PathRule, pathMatcher, PATHS_RULE } from './paths.js';
export { answerSessionError, refuse, statusOf } from './refusal.js';
