import './context.js';

export type { SessionData, SessionProfile } from '@coatcheck/core';
export type { MigrateFromOptions } from './migrate/options.js';
export type { SessionOptions } from './options.js';
export { passportUsers } from './passport.js';
export type { Refusal, RefusalHandler } from './on-refusal.js';
export { session } from './session.js';
export { englishText, type RefusalText } from './text.js';
