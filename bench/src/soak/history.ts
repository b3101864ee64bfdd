export type StoreName = 'redis' | 'postgres';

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
export type NoAnswer = 'dropped' | 'broken' | 'hung';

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
  readonly status: number | NoAnswer;
  /** The code of a refusal. */
  readonly code?: string | undefined;
  /** The session key that it writes, and the value. */
  readonly key?: string | undefined;
  readonly value?: number | undefined;
  /** The same for all copies of one submission. */
  readonly submission?: string | undefined;
  /** The run of the handler that the answer came from. */
  readonly runId?: string | undefined;
  /** Its answer set a session cookie that the visit had not had. */
  readonly newSession?: boolean | undefined;
  /** What a read found in the session. */
  readonly data?: Readonly<Record<string, number>> | undefined;
  /** Part of the audit, which repeats reads and submissions after the last fault. */
  readonly audit?: boolean | undefined;
}

/** One start of a handler, as the app process itself wrote it down. */
export interface Run {
  readonly submission: string;
  readonly runId: string;
}

export const FAULT_KINDS = [
  'kill app',
  'freeze app',
  'shut down app',
  'crash store',
  'restart store',
  'stall store',
  'stall store and kill app',
  'cut off standby',
  'fail over',
  'demote primary',
  'silence connections',
] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];

export interface Shutdown {
  /** Whether the process exited by itself, in time and without error. */
  readonly exited: boolean;
  /** The submissions that were running in the process, and whose clients had gone. */
  readonly abandoned: readonly string[];
}

export interface Fault {
  readonly kind: FaultKind;
  readonly start: number;
  /** When the fault was over and the store was healthy. */
  readonly end: number;
  /** The app process that was killed, frozen or shut down. */
  readonly pid?: number | undefined;
  /** The app processes that lived through the fault, and so have to recover. */
  readonly survivors?: readonly number[] | undefined;
  readonly shutdown?: Shutdown | undefined;
}

export interface History {
  /** In the order in which they ended. */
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
export const ORDERS = 'orders';
/** The name under which Sentinel knows the primary and its replica. */
export const SENTINEL_GROUP = 'sessions';

/** What a request can ask for in its `X-Planned-Failure` header. Copies that differ in it are still duplicates. */
export const PLANNED_FAILURES = [
  'timeout',
  'timeout in session',
  'provider',
  'bug',
  'after the guard',
] as const;
export type PlannedFailure = (typeof PLANNED_FAILURES)[number];

/** The status of each of the app's own failures, by its code. */
export const FAILURE_STATUS = {
  TIMEOUT: 408,
  PROVIDER_BUSY: 429,
  PLANNED_FAILURE: 500,
  DATABASE_FAILED: 503,
} as const;

export const isAppFailure = ({ code }: { code?: string | undefined }): boolean =>
  Object.hasOwn(FAILURE_STATUS, code ?? '');

export const isAcknowledged = ({ status }: Exchange): boolean => status === 200;

/** A refused request wrote nothing. One that got an error, a 503 or no answer may take effect at any later time. */
export const mayHaveWritten = ({ status, code }: Exchange): boolean =>
  typeof status !== 'number' ||
  status === 200 ||
  status >= 500 ||
  isAppFailure({ code }) ||
  code?.startsWith('SUBMISSION_') === true;

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
