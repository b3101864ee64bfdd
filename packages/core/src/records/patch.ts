// Writes to a record that keeps its id. Each gives the record as it then is, or `undefined` if the session has
// ended or changed its id meanwhile. Only the fields that changed are sent, so parallel writers keep each other's.
import type { Patch } from '../stores/contract.js';
import { withChanges } from '../stores/fields.js';
import { changedAt, EXPIRY, MOVED, REVISION, revisionField } from './layout.js';
import { type Changes, readLatest, type Records, type SessionRecord } from './records.js';
import { backoff, waitForTurn } from './retry.js';

/**
 * Patches until no other writer comes between. `changesFor` is asked anew after each conflict, with the latest
 * value of the field `watched`. The expiry policy is always watched: a deadline that was worked out from a policy
 * that someone has just replaced would undo their write.
 */
async function patchUntilApplied(
  records: Records,
  known: SessionRecord,
  changesFor: (record: SessionRecord) => Changes | Promise<Changes>,
  watched = EXPIRY,
  pause = backoff(records),
): Promise<SessionRecord | undefined> {
  for (let record = known; ;) {
    const { id, header } = record;
    const set = await changesFor(record);
    const now = records.clock();
    const fields = withChanges(record.fields, set.set(REVISION, revisionField(now)));
    const expiresAt = records.lifetime.deadline(fields.get(EXPIRY), header.startedAt, now);
    records.checkSize(fields, record.fields);

    const expect: Changes = new Map();
    expect.set(MOVED, null).set(EXPIRY, record.fields.get(EXPIRY) ?? null);
    expect.set(watched, record.fields.get(watched) ?? null);
    const result = await records.store.patch(id.key, { set, expiresAt, expect });
    if (result === 'applied') return { id, header, fields, expiresAt };
    if (result === 'absent') return undefined;

    await pause();
    const latest = await readLatest(records, record);
    if (latest === undefined) return undefined;
    // A store's client may send the patch again after a reconnect, and is then told that its own write is a conflict.
    if (latest.fields.get(REVISION) === set.get(REVISION)) return { id, header, fields, expiresAt };
    const news: Changes = new Map([EXPIRY, watched].map((name) => [name, latest.fields.get(name) ?? null]));
    record = { ...record, fields: withChanges(record.fields, news) };
  }
}

/** Writes the changes and moves the deadline. On one field, the last writer wins. */
export function patchRecord(
  records: Records,
  record: SessionRecord,
  changes: Changes,
): Promise<SessionRecord | undefined> {
  return patchUntilApplied(records, record, () => changes);
}

/** Replaces one field by `change` of its latest value, atomically. `change` may run more than once. */
export async function updateField(
  records: Records,
  record: SessionRecord,
  field: string,
  change: (text: string | null) => Promise<string | null>,
): Promise<SessionRecord | undefined> {
  const changesFor = async ({ fields }: SessionRecord): Promise<Changes> =>
    new Map([[field, await change(fields.get(field) ?? null)]]);
  let leaveQueue: (() => void) | undefined;
  // If n parallel updates all retried freely, they would make about n² store calls. So after one conflict, they queue.
  const pause = backoff(records);
  const onConflict = async (): Promise<void> => {
    if (leaveQueue) await pause();
    else leaveQueue = await waitForTurn(records, `${record.id.key} ${field}`);
  };
  try {
    return await patchUntilApplied(records, record, changesFor, field, onConflict);
  } finally {
    leaveQueue?.();
  }
}

/**
 * A write that neither changes the revision nor moves the deadline, unless `expiresAt` is given. With nothing to write,
 * it only checks that the session is alive.
 */
export async function amendRecord(
  { store }: Records,
  record: SessionRecord,
  { set, expiresAt }: Pick<Patch, 'set' | 'expiresAt'>,
): Promise<SessionRecord | undefined> {
  const expect: Changes = new Map();
  expect.set(MOVED, null).set(EXPIRY, record.fields.get(EXPIRY) ?? null);
  if ((await store.patch(record.id.key, { set, expiresAt, expect })) !== 'applied') return undefined;
  return { ...record, fields: withChanges(record.fields, set), expiresAt: expiresAt ?? record.expiresAt };
}

/** The later deadline that a rolling session is due for, if it is. */
export function refreshedDeadline({ lifetime, clock }: Records, record: SessionRecord): number | undefined {
  const policy = record.fields.get(EXPIRY);
  const interval = lifetime.refreshInterval(policy);
  if (interval === Infinity || clock() - changedAt(record.fields) < interval) return undefined;
  const deadline = lifetime.deadline(policy, record.header.startedAt, clock());
  return deadline > record.expiresAt ? deadline : undefined;
}
