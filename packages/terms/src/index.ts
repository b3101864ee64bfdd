import './context.js';

export type { TermsStatus, TermsVisit } from './context.js';
export type { TermsDocument } from './documents.js';
export { requireTerms, terms } from './gate/terms.js';
export type { TermsOptions } from './options.js';
export type { TermsText } from './page/text.js';
export type { TermsPage } from './page/view.js';
export type { Acceptances, AcceptanceQuery, AcceptanceRecord, NewAcceptance } from './records/contract.js';
export { memoryAcceptances } from './records/memory.js';
