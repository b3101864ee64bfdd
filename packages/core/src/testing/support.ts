import assert from 'node:assert/strict';
import type { Awaitable, Store, StoredRecord } from '../stores/contract.js';

export interface TestContext {
  readonly store: Store;
  readonly second: Store;
  /** Tests move on from here by whole hours, since a store may also expire records by the real time. */
  readonly now: number;
  readonly seed: number;
  readonly damage: (key: string) => unknown;
  readonly disconnect: () => unknown;
}

export type Case = (context: TestContext) => Promise<void>;
export type Cases = Readonly<Record<string, Case>>;

export const HOUR = 3_600_000;

export const map = <const T extends string | null>(values: Record<string, T>): Map<string, T> =>
  new Map(Object.entries(values));

export function record(values: Record<string, string>, expiresAt: number, owner?: string): StoredRecord {
  return { fields: map(values), expiresAt, owner };
}

/** Makes records comparable. A store may return any kind of map, and may omit `owner` or set it to `undefined`. */
export function plain(found: StoredRecord | undefined): StoredRecord | undefined {
  return found && { fields: new Map(found.fields), expiresAt: found.expiresAt, owner: found.owner };
}

export function plainList(records: Iterable<readonly [string, StoredRecord]>): Map<string, unknown> {
  return new Map([...records].map(([key, found]) => [key, plain(found)]));
}

export async function assertRead(
  store: Store,
  key: string,
  now: number,
  expected?: StoredRecord,
): Promise<void> {
  assert.deepEqual(plain(await store.read(key, now)), plain(expected));
}

export async function assertList(
  store: Store,
  owner: string,
  now: number,
  expected: Record<string, StoredRecord>,
): Promise<void> {
  assert.deepEqual(plainList(await store.list(owner, now)), plainList(Object.entries(expected)));
}

/** Creates a record that must be new, and gives it back. */
export async function given(
  store: Store,
  key: string,
  value: StoredRecord,
  now: number,
): Promise<StoredRecord> {
  assert.equal(await store.create(key, value, now), true, 'create must answer true for a free key');
  return value;
}

/** Like `Promise.all`, but leaves nothing running on a store that is about to be closed. */
export async function together<T>(work: readonly Awaitable<T>[]): Promise<T[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

/** Starts `count` calls at once, on the two connections in turn. */
export function inParallel<T>(
  { store, second }: TestContext,
  count: number,
  call: (store: Store, index: number) => Awaitable<T>,
): Promise<T[]> {
  return together(Array.from({ length: count }, async (_, index) => call(index % 2 ? second : store, index)));
}
