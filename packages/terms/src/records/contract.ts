import { CoatcheckError, type UserId } from '@coatcheck/core';
import type { Rule } from '@coatcheck/core/internal';

/** One version of one document. */
export interface DocumentVersion {
  /** The document's `id`, such as `'tos'`. */
  readonly document: string;
  /** The document's `version`. */
  readonly version: string;
}

/** That a user has accepted one version of a document, for `accept()`. */
export interface NewAcceptance extends DocumentVersion {
  /** Who accepted. */
  readonly user: UserId;
  /** Default: now. Give it when importing older records. */
  readonly at?: Date | undefined;
  /** The user's IP address. The first 64 characters are kept. */
  readonly address?: string | undefined;
  /** The `User-Agent` header. The first 512 characters are kept. */
  readonly userAgent?: string | undefined;
}

/** A stored acceptance or withdrawal. */
export interface AcceptanceRecord extends DocumentVersion {
  /** Rises with each record, and decides their order. */
  readonly id: number;
  /** Always a string: the users `42` and `'42'` are the same. */
  readonly user: string;
  /** Whether the user accepted this version, or withdrew their acceptance of it. */
  readonly action: 'accepted' | 'withdrawn';
  /** When that happened. */
  readonly at: Date;
  /** The user's IP address, if it was recorded. */
  readonly address: string | undefined;
  /** The `User-Agent` header, if it was recorded. */
  readonly userAgent: string | undefined;
}

/** Which records `list()` returns. A record must match every member that is given. */
export interface AcceptanceQuery {
  /** Only this user's records. `undefined` is an error here, so that it cannot list everyone's. */
  readonly user?: UserId;
  /** Only records of the document with this `id`. */
  readonly document?: string;
  /** Only records of this version. */
  readonly version?: string;
  /** Only acceptances, or only withdrawals. */
  readonly action?: 'accepted' | 'withdrawn';
  /** From this moment on. */
  readonly since?: Date;
  /** Before this moment. */
  readonly until?: Date;
  /**
   * The `id` of the last record on the previous page. A record whose transaction was still open then may turn up
   * below it later, so an export that resumes must start from an older `id`.
   */
  readonly after?: number;
  /** The most records to return. Default: no limit. */
  readonly limit?: number;
}

/** The evidence of who accepted what. Records are never changed, and only `erase` removes any. */
export interface Acceptances {
  /** Records one acceptance or several: all of them, or none if it fails. */
  accept(acceptances: NewAcceptance | readonly NewAcceptance[]): Promise<void>;
  /** The user's acceptances that have not been withdrawn: the first of each version, oldest first. */
  current(user: UserId): Promise<AcceptanceRecord[]>;
  /** Acceptances and withdrawals, oldest first. */
  list(query?: AcceptanceQuery): Promise<AcceptanceRecord[]>;
  /** Appends a withdrawal for each accepted version, of one document or of all. Says how many there were. */
  withdraw(user: UserId, document?: string): Promise<number>;
  /** Deletes all of the user's records. Says how many there were. */
  erase(user: UserId): Promise<number>;
}

export type Entry = Omit<AcceptanceRecord, 'id'>;
export type Filter = Omit<AcceptanceQuery, 'user'> & { readonly user?: string | undefined };

/** Stores and finds records. It knows nothing of their meaning, and is given only checked values. */
export interface RecordStore {
  append(entries: readonly Entry[]): Promise<void>;
  select(filter: Filter): Promise<AcceptanceRecord[]>;
  erase(user: string): Promise<number>;
}

/** The most characters in each text. A longer id or version is refused, since cutting it could make two of them equal. */
export const LONGEST = { user: 255, name: 100, address: 64, userAgent: 512 } as const;

const isText = (value: unknown, most: number): boolean =>
  typeof value === 'string' && value !== '' && value.length <= most;

export const isName: Rule = [
  (value) => isText(value, LONGEST.name),
  `a string of 1 to ${LONGEST.name} characters`,
];

export const isUser: Rule = [
  (value) => Number.isFinite(value) || isText(value, LONGEST.user),
  `a user's id: a number, or a string of 1 to ${LONGEST.user} characters`,
];

export const sameVersion = (a: DocumentVersion, b: DocumentVersion): boolean =>
  a.document === b.document && a.version === b.version;

export const unavailable = (reason: string, cause?: unknown): CoatcheckError =>
  new CoatcheckError('ACCEPTANCES_UNAVAILABLE', `The store of terms acceptances ${reason}`, {
    status: 503,
    cause,
  });
