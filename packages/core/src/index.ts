export type { CheckResult } from './check.js';
export type { CookieOptions } from './cookies/settings.js';
export { CoatcheckError } from './errors.js';
export type {
  RefusedEvent,
  DuplicateEvent,
  SessionEvent,
  SessionEvents,
  SettledEvent,
  SubmissionEvent,
} from './events.js';
export { type CloseOptions, createSessions, type RevokeUserOptions, type SessionManager } from './manager.js';
export type { SessionsOptions } from './options.js';
export type { UserId } from './records/layout.js';
export type { Serializer } from './records/serializer.js';
export type { SessionData, SessionMembers } from './session/data.js';
export type { FlashMessage } from './session/flash.js';
export type { LoginOptions, Session, SessionProfile } from './session/session.js';
export { cachedStore, type CachedStoreOptions } from './stores/cached/store.js';
export type * from './stores/contract.js';
export { type CookieStore, cookieStore, type CookieStoreOptions } from './stores/cookie.js';
export { fileStore, type FileStoreOptions } from './stores/file/store.js';
export { memoryStore, type MemoryStoreOptions } from './stores/memory.js';
export type { SessionInfo } from './users.js';
