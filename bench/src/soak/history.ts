/** A `comment` is a new visitor's form, a `submit` a payment outside the database, and an `order` one inside it. */
export type Action =
  | 'form'
  | 'comment'
  | 'login'
  | 'read'
  | 'write'
  | 'add'
  | 'submit'
  | 'order'
  | 'cycle'
  | 'logout'
  | 'revoke';

/** Why a request has no status: the client hung up on purpose, the connection broke, or time ran out. */
export type Silence = 'dropped' | 'broken' | 'hung';

/** One request, as its client saw it. Times are milliseconds on the client's monotonic clock. */
export interface Exchange {
  /** A visit is one user in one browser, who logs in at most once. */
  readonly visit: number;
  readonly action: Action;
  /** Which of the visit's session cookies it carried, with 0 for none. Each change of id gives the next number. */
  readonly cookie: number;
  /** The id of the app process that it went to. */
  readonly pid: number;
  readonly start: number;
  readonly end: number;
  readonly status: number | Silence;
  /** The code of a refusal. */
  readonly code?: string | undefined;
  /** The session key that it writes, and the value. */
  readonly key?: string | undefined;
  readonly value?: number | undefined;
  /** The same for all copies of one submission. */
  readonly submission?: string | undefined;
  /** The run of the handler that the answer came from. */
  readonly receipt?: string | undefined;
  /** Its answer set a session cookie that the visit had not had. */
  readonly newSession?: boolean | undefined;
  /** What a read found in the session. */
  readonly data?: Readonly<Record<string, number>> | undefined;
  /** Sent once the last fault was over and the apps had had time to tidy up. */
  readonly audit?: boolean | undefined;
}

/** One start of a handler, as the app process itself wrote it down. */
export interface Run {
  readonly submission: string;
  readonly receipt: string;
}

export const FAULT_KINDS = [
  'kill app',
  'freeze app',
  'crash store',
  'restart store',
  'stall store',
  'stall store and kill app',
] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];

export interface Fault {
  readonly kind: FaultKind;
  readonly start: number;
  readonly end: number;
  /** The app process that was killed or frozen. */
  readonly pid?: number | undefined;
}

export interface History {
  readonly exchanges: readonly Exchange[];
  readonly runs: readonly Run[];
  /** The rows of the orders table after the run. Absent for a store that has no transactions. */
  readonly orders?: readonly Run[] | undefined;
  readonly faults: readonly Fault[];
  /** App processes that ended though no fault was aimed at them. */
  readonly crashes: number;
}

/** The session key that `add` increments. */
export const COUNTER = 'count';

export const SESSION_COOKIE = 'sessionid';

/** What a request can ask for in its `X-Trouble` header. The header is no part of a submission's content. */
export const TROUBLES = ['timeout', 'timeout in session', 'provider', 'bug', 'after the guard'] as const;
export type Trouble = (typeof TROUBLES)[number];

/** The status of each of the app's own failures, by its code. */
export const TROUBLE_STATUS = {
  TIMEOUT: 408,
  PROVIDER_BUSY: 429,
  PLANNED_FAILURE: 500,
  DATABASE_FAILED: 503,
} as const;

export const isTroubled = ({ code }: { code?: string | undefined }): boolean =>
  Object.hasOwn(TROUBLE_STATUS, code ?? '');

export const isAcknowledged = ({ status }: Exchange): boolean => status === 200;

/** A refusal says that nothing was written. After trouble, a 503 or silence, the request may land at any later time. */
export const mayHaveLanded = ({ status, code }: Exchange): boolean =>
  typeof status !== 'number' ||
  status === 200 ||
  status >= 500 ||
  isTroubled({ code }) ||
  code?.startsWith('SUBMISSION_') === true;

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
