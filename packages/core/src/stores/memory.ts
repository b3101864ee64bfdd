import { LRUCache } from 'lru-cache';
import { checkOptions, is } from '../check-options.js';
import type { Patch, Store, StoredRecord } from './contract.js';
import { meets, withChanges } from './fields.js';

/** The options of `memoryStore()`. */
export interface MemoryStoreOptions {
  /**
   * The most heap to use, in estimated bytes. Default: 128 MiB. A full store first drops the responses that it keeps
   * for repeated submissions. It then drops the least recently used sessions, each with its submissions. If nothing
   * can be dropped, writes fail.
   */
  maxBytes?: number;
}

/** Records that are evicted together: a session, and the records of its form submissions. */
interface Group {
  readonly name: string;
  readonly slots: Slot[];
  bytes: number;
}

/** One record, with what the store needs to count and evict it. */
interface Slot {
  readonly key: string;
  record: StoredRecord;
  bytes: number;
  group: Group | undefined;
  /** Its place among the group's slots. */
  index: number;
}

/** Estimated bytes of heap for a record and for a field, apart from their text. */
const RECORD_OVERHEAD = 600;
const FIELD_OVERHEAD = 60;
/** One session and its submissions may fill this share of the store, so that one visitor cannot evict all others. */
const GROUP_SHARE = 0.5;
/**
 * A patch may name a field as expendable, such as a stored response. A full store drops such fields first, but keeps
 * the newest ones up to this share of `maxBytes`.
 */
const RESERVE = 0.05;
const PURGE_BATCH = 10_000;

function sizeOf(fields: NonNullable<Patch['set']>): number {
  let bytes = RECORD_OVERHEAD;
  for (const [name, value] of fields) bytes += FIELD_OVERHEAD + 2 * (name.length + (value?.length ?? 0));
  return bytes;
}

/**
 * Keeps records in this process's memory. They are lost when it ends, and other processes cannot see them.
 *
 * @example
 * ```ts
 * app.use(session({ store: memoryStore({ maxBytes: 32 * 1024 * 1024 }) }));
 * ```
 */
export function memoryStore(options: MemoryStoreOptions = {}): Store {
  checkOptions('memoryStore()', options, { maxBytes: is.count });
  const { maxBytes = 128 * 1024 * 1024 } = options;
  const slots = new Map<string, Slot>();
  const owners = new Map<string, Set<string>>();
  // The LRU cache only tracks which group was used last. It would not notice a group that grows, so the bytes are
  // counted in the variables below.
  const groups = new LRUCache<string, Group>({ maxSize: Number.MAX_SAFE_INTEGER, sizeCalculation: () => 1 });
  /** The fields that may be dropped, oldest first. */
  const expendables = new Map<Slot, { readonly name: string; readonly bytes: number }>();
  let expendableBytes = 0;
  let usedBytes = 0;
  /** Records that belong to no group are never evicted. */
  let ungroupedBytes = 0;
  let scannedAt = -Infinity;

  function resize(slot: Slot, bytes: number): void {
    const growth = bytes - slot.bytes;
    slot.bytes = bytes;
    usedBytes += growth;
    if (slot.group) slot.group.bytes += growth;
    else ungroupedBytes += growth;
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

  /** Drops the expendable fields of these slots, in order, until `isNeeded` says that there is enough room. */
  function dropExpendable(candidates: Iterable<Slot>, isNeeded: () => boolean): void {
    for (const slot of candidates) {
      if (!isNeeded()) return;
      const name = forgetExpendable(slot);
      if (name === undefined) continue;
      slot.record = { ...slot.record, fields: withChanges(slot.record.fields, new Map([[name, null]])) };
      resize(slot, sizeOf(slot.record.fields));
    }
  }

  const exceedsGroupLimit = (bytes: number, group: Group | undefined): boolean =>
    group !== undefined && group.bytes + bytes > maxBytes * GROUP_SHARE;
  /** Whether `bytes` more would fit once all other groups were evicted. */
  const canFit = (bytes: number, group: Group | undefined): boolean =>
    ungroupedBytes + (group?.bytes ?? 0) + bytes <= maxBytes;

  /**
   * Drops expendable fields to make room for `bytes` more, and evicts no record. It frees more than is needed, so
   * that the next writes need not do this again.
   */
  function dropExpendableToFit(bytes: number, group: Group | undefined): void {
    if (expendables.size === 0) return;
    const extra = maxBytes * RESERVE;
    if (exceedsGroupLimit(bytes, group))
      dropExpendable(group!.slots, () => exceedsGroupLimit(bytes + extra, group));
    if (usedBytes + bytes <= maxBytes) return;
    // A store that is full of idle sessions would drop every response at once, and could never replay a double click.
    // So the newest expendable fields stay, and sessions are evicted instead.
    dropExpendable(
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
      dropExpendableToFit(bytes, group);
      if (joinsGroup && name !== undefined) {
        if (!group) throw new Error('memoryStore() no longer holds the session that this record belongs to.');
        if (exceedsGroupLimit(bytes, group)) {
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
      dropExpendableToFit(set ? sizeOf(set) : 0, slot.group);
      const fields = withChanges(slot.record.fields, set);
      if (expendable !== undefined) {
        const growth = sizeOf(fields) - slot.bytes;
        if (exceedsGroupLimit(growth, slot.group) || !canFit(growth, slot.group)) fields.delete(expendable);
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
