import type { Patch, Store, StoredRecord, WriteResult } from '@coatcheck/core';
import { checkOptions, is, randomText } from '@coatcheck/core/internal';
import { connectionTo, isClient, type RedisClient } from './connection.js';
import { withoutSecrets } from './failures.js';
import { decodeRecord, encodeFields, encodeRecord, WRITE_ID_CHARS } from './layout.js';
import { CREATE, GRACE, INDEX, PATCH, type Script } from './scripts.js';

export interface RedisStoreOptions {
  /** The app's node-redis or ioredis client, for one node or a Cluster. The app connects and closes it. */
  client: RedisClient;
  /** Goes before every key, after the client's own `keyPrefix`. Default: `'coatcheck:'`. */
  prefix?: string;
}

const WHERE = 'redisStore()';
const LEAST_HEADROOM = 3_600_000;
const LIST_BATCH = 200;

const newWriteId = (): string => randomText((WRITE_ID_CHARS * 3) / 4);

/** An index entry outlasts its record by another lifetime, so that few patches have to touch the index. */
const withHeadroom = (expiresAt: number, now: number): number =>
  expiresAt + Math.max(expiresAt - now, LEAST_HEADROOM);

/** Keeps each record in one Redis string, and each owner's keys in a sorted set. */
export function redisStore(options: RedisStoreOptions): Store {
  checkOptions(
    WHERE,
    options,
    { client: isClient, prefix: is.text },
    {
      required: ['client'],
      hints: {
        url: 'Create a client with that URL, and pass it as "client".',
        ttl: 'Keys expire with their sessions. Set "maxAge" on session().',
      },
    },
  );
  const { keyPrefix, send, resends } = connectionTo(WHERE, options.client);
  const recordPrefix = keyPrefix + (options.prefix ?? 'coatcheck:');
  // No record's key has a dot in it.
  const indexPrefix = `${recordPrefix}owner.`;

  async function evaluate({ sha, source }: Script, key: string, args: string[]): Promise<string> {
    try {
      return String(await send(key, ['EVALSHA', sha, '1', key, ...args]));
    } catch (error) {
      if (!String((error as Error).message).startsWith('NOSCRIPT')) throw error;
      return String(await send(key, ['EVAL', source, '1', key, ...args]));
    }
  }

  /**
   * Index and record may be on different nodes, so the index is always written first and cleaned last. An
   * entry names one creation of its key, so that cleaning up after a record cannot hide its successor.
   */
  async function index(owner: string, key: string, id: string, until: number, now: number): Promise<void> {
    await evaluate(INDEX, indexPrefix + owner, [`${now}`, `${key} ${id}`, `${until}`]);
  }

  /** Nobody waits for this: an entry that stays behind is skipped by `list`, and expires. */
  function unindex(owner: string, key: string, id: string): void {
    const indexKey = indexPrefix + owner;
    send(indexKey, ['ZREM', indexKey, `${key} ${id}`]).catch(() => {});
  }

  async function read(key: string, now: number): Promise<StoredRecord | undefined> {
    const recordKey = recordPrefix + key;
    try {
      const text = await send(recordKey, ['GET', recordKey]);
      return text === null ? undefined : decodeRecord(String(text), now);
    } catch (error) {
      throw withoutSecrets(error, key);
    }
  }

  async function create(key: string, record: StoredRecord, now: number): Promise<boolean> {
    const { owner, expiresAt } = record;
    const id = newWriteId();
    const until = owner === undefined ? 0 : withHeadroom(expiresAt, now);
    try {
      if (owner !== undefined) await index(owner, key, id, until, now);
      const resendsBefore = resends.count;
      const recordKey = recordPrefix + key;
      const text = encodeRecord(record, id, until);
      const ttl = `${expiresAt - now + GRACE}`;
      // Nearly every key is free. The script looks into one that is not: it may hold an expired record, or this one.
      const created =
        (expiresAt > now &&
          String(await send(recordKey, ['SET', recordKey, text, 'NX', 'PX', ttl])) === 'OK') ||
        (await evaluate(CREATE, recordKey, [`${now}`, id, `${expiresAt}`, text])) === 'applied';
      if (owner === undefined) return created;

      if (!created) unindex(owner, key, id);
      // If it ran twice, a delete in between has taken its entry away, or is about to.
      else if (resends.count !== resendsBefore) await index(owner, key, newWriteId(), until, now);
      return created;
    } catch (error) {
      throw withoutSecrets(error, key);
    }
  }

  async function patch(key: string, { set, expiresAt, expect }: Patch, now: number): Promise<WriteResult> {
    const args = [`${now}`, newWriteId(), encodeFields(expect), encodeFields(set), `${expiresAt ?? ''}`];
    const resendsBefore = resends.count;
    try {
      let reply = await evaluate(PATCH, recordPrefix + key, args);
      while (reply.startsWith('reindex ')) {
        const [, owner, id] = reply.split(' ');
        const until = withHeadroom(expiresAt ?? now, now);
        await index(owner!, key, id!, until, now);
        reply = await evaluate(PATCH, recordPrefix + key, [...args, id!, `${until}`]);
      }
      if (reply.startsWith('ended ')) {
        const [, owner, id] = reply.split(' ');
        unindex(owner!, key, id!);
        return 'applied';
      }
      if (reply !== 'unsure') return reply as WriteResult;
      // A caller repeats its change after a conflict, so a false one would make it happen twice.
      if (resends.count !== resendsBefore)
        throw new Error('the connection dropped, and a write may have run');
      return 'conflict';
    } catch (error) {
      throw withoutSecrets(error, key);
    }
  }

  async function keysOf(owner: string, now: number): Promise<string[]> {
    const indexKey = indexPrefix + owner;
    try {
      const entries = (await send(indexKey, ['ZRANGEBYSCORE', indexKey, `${now}`, '+inf'])) as unknown[];
      return [...new Set(entries.map((entry) => String(entry).split(' ')[0]!))];
    } catch (error) {
      throw withoutSecrets(error, owner);
    }
  }

  return {
    read,
    create,
    patch,

    delete: (key, now, expect) => patch(key, { expect, expiresAt: now }, now),

    async list(owner, now) {
      const keys = await keysOf(owner, now);
      const records = new Map<string, StoredRecord>();
      for (let start = 0; start < keys.length; start += LIST_BATCH) {
        await Promise.all(
          keys.slice(start, start + LIST_BATCH).map(async (key) => {
            const record = await read(key, now);
            if (record?.owner === owner) records.set(key, record);
          }),
        );
      }
      return records;
    },

    purge: () => 0,
  };
}
