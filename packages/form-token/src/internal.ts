// What the other Coatcheck packages share. Apps must not import this: it changes without notice.
export { guardOwnPage, type OwnPage } from './guard/own-page.js';
export { keepDraft, openDraft } from './guard/drafts.js';
