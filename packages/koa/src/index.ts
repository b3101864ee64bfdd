import './context.js';

export type { SessionData, SessionProfile } from '@coatcheck/core';
export type { SessionOptions } from './options.js';
export type { Refusal, RefusalHandler } from './refusal.js';
export { session } from './session.js';
