import type { Patch, Store, StoredRecord, WriteResult } from '@coatcheck/core';
import { checkOptions, is, randomText } from '@coatcheck/core/internal';
import { connectionTo, isClient, type RedisClient } from './clients/index.js';
import type { Command } from './connection.js';
import { warnIfEvicting } from './eviction.js';
import { withoutSecrets } from './failures.js';
import { decodeRecord, encodeFields, encodeRecord, WRITE_ID_CHARS } from './layout.js';
import { textOf, textsOf, wordOf } from './replies.js';
import { CREATE, GRACE, INDEX, PATCH, REPEAT, type Script } from './scripts.js';

export interface RedisStoreOptions {
  /** The app's node-redis or ioredis client, for one node or a Cluster. The app connects and closes it. */
  client: RedisClient;
  /** Goes before every key, after the client's own `keyPrefix`. Default: `'coatcheck:'`. */
  prefix?: string;
}

const WHERE = 'redisStore()';
const LEAST_HEADROOM = 3_600_000;
const LIST_BATCH = 200;

const ignore = (): void => {};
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
  const connection = connectionTo(WHERE, options.client);
  const recordPrefix = connection.keyPrefix + (options.prefix ?? 'coatcheck:');
  // No record's key has a dot in it.
  const indexPrefix = `${recordPrefix}owner.`;
  let mustCheckEviction = true;

  /** The first answer shows that Redis is there to be asked about eviction. No call waits for that. */
  function send(key: string, command: Command, asRepeat?: () => Command): Promise<unknown> {
    const reply = connection.send(key, command, asRepeat);
    if (mustCheckEviction) Promise.resolve(reply).then(checkEviction).catch(ignore);
    return reply;
  }

  async function checkEviction(): Promise<void> {
    if (!mustCheckEviction) return;
    mustCheckEviction = false;
    await warnIfEvicting(connection);
  }

  async function evaluate(script: Script, key: string, args: string[], onRepeat = ignore): Promise<string> {
    const run = (name: string, body: string): Promise<unknown> =>
      send(key, [name, body, '1', key, ...args], () => {
        onRepeat();
        // Should Redis have restarted and lost the script, the EVAL below is a repeat as well.
        args = [...args, REPEAT];
        return [name, body, '1', key, ...args];
      });
    try {
      return textOf(await run('EVALSHA', script.sha));
    } catch (error) {
      if (!String((error as Error).message).startsWith('NOSCRIPT')) throw error;
      return textOf(await run('EVAL', script.source));
    }
  }

  /**
   * Index and record may be on different nodes, so the index is always written first and cleaned last. An
   * entry names one creation of its key, so that cleaning up after a record cannot hide its successor.
   */
  async function index(owner: string, key: string, id: string, until: number, now: number): Promise<void> {
    wordOf(await evaluate(INDEX, indexPrefix + owner, [`${now}`, `${key} ${id}`, `${until}`]), 'applied');
  }

  /** Nobody waits for this: an entry that stays behind is skipped by `list`, and expires. */
  function unindex(owner: string, key: string, id: string): void {
    const indexKey = indexPrefix + owner;
    send(indexKey, ['ZREM', indexKey, `${key} ${id}`]).catch(ignore);
  }

  async function read(key: string, now: number): Promise<StoredRecord | undefined> {
    const recordKey = recordPrefix + key;
    try {
      const text = await send(recordKey, ['GET', recordKey]);
      return text === null ? undefined : decodeRecord(textOf(text), now);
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
      const recordKey = recordPrefix + key;
      const text = encodeRecord(record, id, until);
      const set: Command = ['SET', recordKey, text, 'NX', 'PX', `${expiresAt - now + GRACE}`];
      let wasRepeated = false;
      const asRepeat = (): Command => {
        wasRepeated = true;
        return set;
      };
      // Nearly every key is free. The script looks into one that is not: it may hold an expired record, or this one.
      let reply = expiresAt > now ? await send(recordKey, set, asRepeat) : null;
      if (reply === null)
        reply = await evaluate(CREATE, recordKey, [`${now}`, id, `${expiresAt}`, text], asRepeat);
      const created = wordOf(reply, 'OK', 'applied', 'conflict') !== 'conflict';
      if (owner === undefined) return created;

      if (!created) unindex(owner, key, id);
      // If it ran twice, a delete in between has taken its entry away, or is about to.
      else if (wasRepeated) await index(owner, key, newWriteId(), until, now);
      return created;
    } catch (error) {
      throw withoutSecrets(error, key);
    }
  }

  async function patch(key: string, { set, expiresAt, expect }: Patch, now: number): Promise<WriteResult> {
    const args = [`${now}`, newWriteId(), encodeFields(expect), encodeFields(set), `${expiresAt ?? ''}`];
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
      if (reply === 'unsure') throw new Error('the connection dropped, and a write may have run');
      return wordOf(reply, 'applied', 'absent', 'conflict');
    } catch (error) {
      throw withoutSecrets(error, key);
    }
  }

  async function keysOf(owner: string, now: number): Promise<string[]> {
    const indexKey = indexPrefix + owner;
    try {
      const entries = textsOf(await send(indexKey, ['ZRANGEBYSCORE', indexKey, `${now}`, '+inf']));
      return [...new Set(entries.map((entry) => entry.split(' ')[0]!))];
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

    serveAsCache() {
      mustCheckEviction = false;
    },
  };
}
