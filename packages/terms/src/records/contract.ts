import { CoatcheckError, type UserId } from '@coatcheck/core';
import type { Rule } from '@coatcheck/core/internal';

/** One version of one document. */
export interface Edition {
  readonly document: string;
  readonly version: string;
}

export interface NewAcceptance extends Edition {
  readonly user: UserId;
  /** Default: now. Give it when importing older records. */
  readonly at?: Date | undefined;
  /** The first 64 characters are kept. */
  readonly address?: string | undefined;
  /** The first 512 characters are kept. */
  readonly userAgent?: string | undefined;
}

export interface AcceptanceRecord extends Edition {
  /** Rises with each record, and decides their order. */
  readonly id: number;
  /** Always a string: the users `42` and `'42'` are the same. */
  readonly user: string;
  readonly action: 'accepted' | 'withdrawn';
  readonly at: Date;
  readonly address: string | undefined;
  readonly userAgent: string | undefined;
}

/** A record must match all that is given. */
export interface AcceptanceQuery {
  readonly user?: UserId;
  readonly document?: string;
  readonly version?: string;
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
  /** Default: no limit. */
  readonly limit?: number;
}

/** The evidence of who accepted what. Records are never changed, and only `erase` removes any. */
export interface Acceptances {
  /** Appends all of them or none. */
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

/** Where records are kept. It holds no policy, and is given only checked values. */
export interface Log {
  append(entries: readonly Entry[]): Promise<void>;
  select(filter: Filter): Promise<AcceptanceRecord[]>;
  erase(user: string): Promise<number>;
}

/** The most characters in each text. A longer name is refused, since a shortened one could be another's. */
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

export const sameEdition = (a: Edition, b: Edition): boolean =>
  a.document === b.document && a.version === b.version;

export const unavailable = (reason: string, cause?: unknown): CoatcheckError =>
  new CoatcheckError('ACCEPTANCES_UNAVAILABLE', `The store of terms acceptances ${reason}`, {
    status: 503,
    cause,
  });
