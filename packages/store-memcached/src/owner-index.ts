// An owner's index is a record too. Each field is named "<key> <record id>", and holds the time at which that entry
// ends. The name includes the id, so that removing a deleted record's entry cannot hide a later record under the same
// key.
import { batched } from '@coatcheck/core/internal-stores';
import { isOutOfRoom } from './client.js';
import type { ItemRecord } from './layout.js';

export interface OwnerIndex {
  /** Makes the record's entry last until its `indexedUntil`. Never shortens an entry's life. */
  add(key: string, record: ItemRecord, now: number): Promise<void>;
  remove(key: string, record: ItemRecord, now: number): Promise<void>;
}

type Entries = Map<string, string>;

/** Milliseconds that an item or entry outlives its deadline, so that a process whose clock is behind finds it. */
export const EXPIRY_MARGIN = 60_000;
const LEAST_HEADROOM = 3_600_000;

/** No record's key has a dot in it. */
export const indexKeyOf = (owner: string): string => `owner.${owner}`;

/** An entry outlasts its record by another lifetime, so that few patches have to touch the index. */
export const entryEndFor = ({ expiresAt }: ItemRecord, now: number): number =>
  expiresAt + Math.max(expiresAt - now, LEAST_HEADROOM);

export function keysIn(index: ItemRecord | undefined): string[] {
  return [...new Set(Array.from(index?.fields.keys() ?? [], (entry) => entry.split(' ')[0]!))];
}

function pruned(entries: Entries, now: number): ItemRecord | undefined {
  let expiresAt = 0;
  for (const [entry, end] of entries) {
    if (Number(end) > now - EXPIRY_MARGIN) expiresAt = Math.max(expiresAt, Number(end));
    else entries.delete(entry);
  }
  return entries.size > 0 ? { fields: entries, expiresAt, id: '-', indexedUntil: 0 } : undefined;
}

export function ownerIndex(replace: Parameters<typeof batched<ItemRecord>>[0]): OwnerIndex {
  // An index may be large, so all the edits that share a write work on one copy of it.
  const rewrite = batched<Entries>(
    (key, editAll, now) => replace(key, (index) => pruned(editAll(new Map(index?.fields))!, now), now),
    isOutOfRoom,
  );

  function edit(owner: string, now: number, change: (entries: Entries) => unknown): Promise<void> {
    return rewrite(indexKeyOf(owner), now, (entries) => [void change(entries!), entries]);
  }

  return {
    add: (key, { owner, id, indexedUntil }, now) =>
      edit(owner!, now, (entries) => {
        const entry = `${key} ${id}`;
        entries.set(entry, String(Math.max(indexedUntil, Number(entries.get(entry) ?? 0))));
      }),

    remove: (key, { owner, id }, now) => edit(owner!, now, (entries) => entries.delete(`${key} ${id}`)),
  };
}
