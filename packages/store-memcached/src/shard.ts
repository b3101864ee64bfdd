import type { Store, StoredRecord } from '@coatcheck/core';
import { randomText } from '@coatcheck/core/internal';
import { batched, writeMethods } from '@coatcheck/core/internal-stores';
import { type Client, isOutOfRoom } from './client.js';
import { AT_ONCE, expiryOn } from './expiry.js';
import { decode, encode, type ItemRecord } from './layout.js';
import { entryEndFor, EXPIRY_MARGIN, indexKeyOf, keysIn, ownerIndex } from './owner-index.js';

export type Shard = Omit<Store, 'purge'>;

/** An attempt fails only when another process has written the same key. This many in a row are not normal. */
const MOST_ATTEMPTS = 200;
const LIST_BATCH = 200;
const NOTHING = Buffer.alloc(0);

/**
 * The records of one server. It keeps its own index of each owner's records, so a server that restarts loses its
 * records and their entries together, and never leaves a live session where `list` cannot find it.
 */
export function shardOn(
  client: Client,
  prefix: string,
  inBackground: (work: Promise<unknown>) => void,
): Shard {
  const expiryFor = expiryOn(client);
  const rewrite = batched<ItemRecord>(replace, isOutOfRoom);
  const index = ownerIndex(replace);

  async function load(key: string, now: number): Promise<{ record?: ItemRecord; version?: string }> {
    const item = await client.get(prefix + key);
    return item ? { record: await decode(item.value, now), version: item.version } : {};
  }

  /** The protocol has no conditional delete, so a record is removed by a write that expires at once. */
  async function save(
    key: string,
    record: ItemRecord | undefined,
    version: string | undefined,
    now: number,
  ): Promise<boolean> {
    if (record === undefined) return client.put(prefix + key, NOTHING, AT_ONCE, version);
    const expiry = await expiryFor(Math.max(record.expiresAt - now, 0) + EXPIRY_MARGIN);
    return client.put(prefix + key, await encode(record), expiry, version);
  }

  /** The index is written before the record and cleaned after it, so it always has every live record. */
  async function replace(
    key: string,
    change: (record?: ItemRecord) => ItemRecord | undefined,
    now: number,
  ): Promise<void> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const { record: before, version } = await load(key, now);
      let after = change(before);
      if (after === before) return;
      if (after?.owner !== undefined && after.expiresAt > after.indexedUntil) {
        after = { ...after, indexedUntil: entryEndFor(after, now) };
        await index.add(key, after, now);
      }
      const isSaved = await save(key, after, version, now);
      const unused = isSaved ? before : after;
      if (unused?.owner !== undefined && before?.id !== after?.id)
        inBackground(index.remove(key, unused, now));
      if (isSaved) return;
    }
    throw new Error(`other writers got to a record first, ${MOST_ATTEMPTS} times in a row`);
  }

  async function read(key: string, now: number): Promise<StoredRecord | undefined> {
    const { record } = await load(key, now);
    if (record === undefined || record.expiresAt <= now) return undefined;
    return { fields: record.fields, expiresAt: record.expiresAt, owner: record.owner };
  }

  const writes = writeMethods(rewrite, (record) => ({ ...record, id: randomText(6), indexedUntil: 0 }));

  return {
    ...writes,
    read,

    async patch(key, patch, now) {
      try {
        return await writes.patch(key, patch, now);
      } catch (error) {
        if (patch.expendable === undefined || !isOutOfRoom(error)) throw error;
        return writes.patch(key, { ...patch, set: new Map(patch.set).set(patch.expendable, null) }, now);
      }
    },

    async list(owner, now) {
      const keys = keysIn((await load(indexKeyOf(owner), now)).record);
      const owned = new Map<string, StoredRecord>();
      const visit = async (key: string): Promise<unknown> => {
        const record = await read(key, now);
        return record?.owner === owner && owned.set(key, record);
      };
      while (keys.length > 0) await Promise.all(keys.splice(0, LIST_BATCH).map(visit));
      return owned;
    },
  };
}
