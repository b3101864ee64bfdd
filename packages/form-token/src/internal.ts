// What the other Coatcheck packages share. Apps must not import this: it changes without notice.
export { guardOwnPage } from './guard/own-page.js';
export { keepDraft } from './guard/drafts.js';
