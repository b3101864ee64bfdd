import { LRUCache } from 'lru-cache';
import { checkOptions, is } from '../check-options.js';
import type { Patch, Store, StoredRecord } from './contract.js';
import { meets, withChanges } from './fields.js';

export interface MemoryStoreOptions {
  /**
   * Estimated bytes of heap to use at most. Default: 128 MiB. When it is full, stored answers are dropped first,
   * then the least recently used sessions together with their ledgers. If nothing can be dropped, writes fail.
   */
  maxBytes?: number;
}

interface Group {
  readonly name: string;
  readonly slots: Slot[];
  bytes: number;
}

interface Slot {
  readonly key: string;
  record: StoredRecord;
  bytes: number;
  group: Group | undefined;
  /** Its place among the group's slots. */
  index: number;
}

const RECORD_OVERHEAD = 600;
const FIELD_OVERHEAD = 60;
/** One visitor's ledger may take this share of the store, so that it cannot push out everyone else. */
const GROUP_SHARE = 0.5;
/** The share of the store that the newest expendable fields may keep when it is full. */
const RESERVE = 0.05;
const PURGE_BATCH = 10_000;

function sizeOf(fields: NonNullable<Patch['set']>): number {
  let bytes = RECORD_OVERHEAD;
  for (const [name, value] of fields) bytes += FIELD_OVERHEAD + 2 * (name.length + (value?.length ?? 0));
  return bytes;
}

/** Keeps records in this process. They are lost when it ends, and other processes cannot see them. */
export function memoryStore(options: MemoryStoreOptions = {}): Store {
  checkOptions('memoryStore()', options, { maxBytes: is.count });
  const { maxBytes = 128 * 1024 * 1024 } = options;
  const slots = new Map<string, Slot>();
  const owners = new Map<string, Set<string>>();
  // The cache only keeps the order of use. Groups grow in place, so their bytes are counted here.
  const groups = new LRUCache<string, Group>({ maxSize: Number.MAX_SAFE_INTEGER, sizeCalculation: () => 1 });
  /** The fields that may be dropped, oldest first. */
  const expendables = new Map<Slot, { readonly name: string; readonly bytes: number }>();
  let expendableBytes = 0;
  let usedBytes = 0;
  let pinnedBytes = 0;
  let scannedAt = -Infinity;

  function resize(slot: Slot, bytes: number): void {
    const growth = bytes - slot.bytes;
    slot.bytes = bytes;
    usedBytes += growth;
    if (slot.group) slot.group.bytes += growth;
    else pinnedBytes += growth;
  }

  function remove(slot: Slot): void {
    const { key, group } = slot;
    resize(slot, 0);
    slots.delete(key);
    forgetExpendable(slot);
    if (group) {
      const last = group.slots.pop()!;
      if (last !== slot) group.slots[(last.index = slot.index)] = last;
      if (group.slots.length === 0) groups.delete(group.name);
    }
    const { owner } = slot.record;
    const owned = owner === undefined ? undefined : owners.get(owner);
    if (owned?.delete(key) && owned.size === 0) owners.delete(owner!);
  }

  /** Stops counting a slot's field as expendable, and gives its name. */
  function forgetExpendable(slot: Slot): string | undefined {
    const { name, bytes = 0 } = expendables.get(slot) ?? {};
    expendables.delete(slot);
    expendableBytes -= bytes;
    return name;
  }

  /** Drops the expendable fields of these slots, in order, for as long as `goOn`. */
  function shed(candidates: Iterable<Slot>, goOn: () => boolean): void {
    for (const slot of candidates) {
      if (!goOn()) return;
      const name = forgetExpendable(slot);
      if (name === undefined) continue;
      slot.record = { ...slot.record, fields: withChanges(slot.record.fields, new Map([[name, null]])) };
      resize(slot, sizeOf(slot.record.fields));
    }
  }

  const overShare = (bytes: number, group: Group | undefined): boolean =>
    group !== undefined && group.bytes + bytes > maxBytes * GROUP_SHARE;
  /** Whether `bytes` more would fit once all other groups were evicted. */
  const canFit = (bytes: number, group: Group | undefined): boolean =>
    pinnedBytes + (group?.bytes ?? 0) + bytes <= maxBytes;

  /** Makes what room it can for `bytes` more without evicting anything. It frees extra, so that it runs seldom. */
  function shedFor(bytes: number, group: Group | undefined): void {
    if (expendables.size === 0) return;
    const extra = maxBytes * RESERVE;
    if (overShare(bytes, group)) shed(group!.slots, () => overShare(bytes + extra, group));
    if (usedBytes + bytes <= maxBytes) return;
    // The newest stay, or a store that is full of idle sessions could never replay a double click.
    shed(
      expendables.keys(),
      () => !canFit(bytes, group) || (usedBytes + bytes + extra > maxBytes && expendableBytes > extra),
    );
  }

  function live(key: string, now: number): Slot | undefined {
    const slot = slots.get(key);
    if (slot === undefined || slot.record.expiresAt <= now) return undefined;
    if (slot.group) groups.get(slot.group.name);
    return slot;
  }

  /** Evicts other groups until `bytes` more fit. `group` must be the most recently used. */
  function makeRoom(bytes: number, group: Group | undefined, now: number): void {
    if (!canFit(bytes, group) && now - scannedAt >= 1000) {
      scannedAt = now;
      for (const slot of slots.values()) {
        if (slot.group === undefined && slot.record.expiresAt <= now) remove(slot);
      }
    }
    if (!canFit(bytes, group)) throw new Error(`memoryStore() is full. Raise its maxBytes (${maxBytes}).`);
    while (usedBytes + bytes > maxBytes) {
      const evicted = groups.pop()!.slots;
      while (evicted.length > 0) remove(evicted.at(-1)!);
    }
  }

  return {
    read: (key, now) => live(key, now)?.record,

    create(key, { fields, expiresAt, owner, group: name, joinsGroup }, now) {
      const previous = slots.get(key);
      if (previous && previous.record.expiresAt > now) return false;
      if (previous) remove(previous);

      const bytes = sizeOf(fields);
      const group = name === undefined ? undefined : groups.get(name);
      shedFor(bytes, group);
      if (joinsGroup && name !== undefined) {
        if (!group) throw new Error('memoryStore() no longer holds the session that this record belongs to.');
        if (overShare(bytes, group)) {
          throw new Error(`One session fills half of memoryStore(). Raise its maxBytes (${maxBytes}).`);
        }
      }
      makeRoom(bytes, group, now);

      const slot: Slot = { key, record: { fields, expiresAt, owner }, bytes: 0, group, index: 0 };
      if (group) slot.index = group.slots.push(slot) - 1;
      else if (name !== undefined) groups.set(name, (slot.group = { name, slots: [slot], bytes: 0 }));
      resize(slot, bytes);
      slots.set(key, slot);
      if (owner !== undefined) owners.set(owner, (owners.get(owner) ?? new Set<string>()).add(key));
      return true;
    },

    patch(key, { set, expiresAt, expect, expendable }, now) {
      const slot = live(key, now);
      if (!slot) return 'absent';
      if (!meets(slot.record.fields, expect)) return 'conflict';
      shedFor(set ? sizeOf(set) : 0, slot.group);
      const fields = withChanges(slot.record.fields, set);
      if (expendable !== undefined) {
        const growth = sizeOf(fields) - slot.bytes;
        if (overShare(growth, slot.group) || !canFit(growth, slot.group)) fields.delete(expendable);
      }
      const bytes = sizeOf(fields);
      if (bytes > slot.bytes) makeRoom(bytes - slot.bytes, slot.group, now);
      resize(slot, bytes);
      slot.record = { fields, expiresAt: expiresAt ?? slot.record.expiresAt, owner: slot.record.owner };
      if (expendable !== undefined && fields.has(expendable)) {
        forgetExpendable(slot);
        const size = 2 * fields.get(expendable)!.length;
        expendables.set(slot, { name: expendable, bytes: size });
        expendableBytes += size;
      }
      return 'applied';
    },

    delete(key, now, expect) {
      const slot = live(key, now);
      if (!slot) return 'absent';
      if (!meets(slot.record.fields, expect)) return 'conflict';
      remove(slot);
      return 'applied';
    },

    list(owner, now) {
      const records = new Map<string, StoredRecord>();
      for (const key of owners.get(owner) ?? []) {
        const { record } = slots.get(key)!;
        if (record.expiresAt > now) records.set(key, record);
      }
      return records;
    },

    async purge(now) {
      let seen = 0;
      let purged = 0;
      for (const slot of slots.values()) {
        if (slot.record.expiresAt <= now) {
          remove(slot);
          purged++;
        }
        if (++seen % PURGE_BATCH === 0) await new Promise(setImmediate);
      }
      return purged;
    },
  };
}
