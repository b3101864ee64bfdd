import './context.js';

export type { Duplicate, FormTokenOptions } from './request/options.js';
export { exactlyOnce } from './exactly-once.js';
export { formToken } from './guard/form-token.js';
export type { Submission } from './run/handle.js';
export { idempotency, type IdempotencyOptions } from './idempotency.js';
export { once, type OnceOptions, type OnceResult } from './once.js';
export { formScript, type FormScriptOptions } from './script.js';
