// An owner's index is a record too. Each field is named "<key> <record id>", and holds the time at which it ends.
// Naming the id means that cleaning up after a record cannot hide the next one with its key.
import type { ItemRecord } from './layout.js';

/** Milliseconds that an item or entry outlives its deadline, so that a process whose clock is behind finds it. */
export const GRACE = 60_000;
const LEAST_HEADROOM = 3_600_000;

/** No record's key has a dot in it. */
export const indexKeyOf = (owner: string): string => `owner.${owner}`;

/** An entry outlasts its record by another lifetime, so that few patches have to touch the index. */
export const entryEndFor = ({ expiresAt }: ItemRecord, now: number): number =>
  expiresAt + Math.max(expiresAt - now, LEAST_HEADROOM);

export function keysIn(index: ItemRecord | undefined): string[] {
  return [...new Set(Array.from(index?.fields.keys() ?? [], (entry) => entry.split(' ')[0]!))];
}

/** Never shortens an entry's life. */
export function withEntry(
  index: ItemRecord | undefined,
  key: string,
  { id, indexedUntil }: ItemRecord,
  now: number,
): ItemRecord | undefined {
  const entries = new Map(index?.fields);
  const entry = `${key} ${id}`;
  entries.set(entry, String(Math.max(indexedUntil, Number(entries.get(entry) ?? 0))));
  return pruned(entries, now);
}

export function withoutEntry(
  index: ItemRecord | undefined,
  key: string,
  { id }: ItemRecord,
  now: number,
): ItemRecord | undefined {
  const entries = new Map(index?.fields);
  return entries.delete(`${key} ${id}`) ? pruned(entries, now) : index;
}

function pruned(entries: Map<string, string>, now: number): ItemRecord | undefined {
  let expiresAt = 0;
  for (const [entry, end] of entries) {
    if (Number(end) > now - GRACE) expiresAt = Math.max(expiresAt, Number(end));
    else entries.delete(entry);
  }
  return entries.size > 0 ? { fields: entries, expiresAt, id: '-', indexedUntil: 0 } : undefined;
}
