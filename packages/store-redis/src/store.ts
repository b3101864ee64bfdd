import type { Expectation, Patch, Store, StoredRecord, WriteResult } from '@coatcheck/core';
import { checkOptions, either, invalidOption, is, oneOf, randomText, warn } from '@coatcheck/core/internal';
import { meets } from '@coatcheck/core/internal-stores';
import { connectionTo, isClient, type RedisClient } from './clients/index.js';
import { Commands } from './commands.js';
import type { Command } from './connection.js';
import { redisCodeOf } from './failures.js';
import {
  decodeRecord,
  encodeFields,
  encodeRecord,
  UNCONFIRMED,
  unconfirmedWriteOf,
  WRITE_ID_CHARS,
} from './layout.js';
import { textOf, textsOf, wordOf } from './replies.js';
import { CREATE, EXPIRY_MARGIN, INDEX, NOTE_CONFIRMED, PATCH } from './scripts.js';

/** The options of `redisStore()`. */
export interface RedisStoreOptions {
  /**
   * The app's node-redis or ioredis client, for one node, Sentinel or a Cluster. The app connects and closes it. The
   * store makes it reconnect if its connection has gone silent, or leads to a server that has become a replica.
   */
  client: RedisClient;
  /** Goes before every key, after the client's own `keyPrefix`. Default: `'coatcheck:'`. */
  prefix?: string;
  /**
   * How many replicas must have a write before the store confirms it. If fewer have it after about a second, the
   * request gets a 503. Set it to the number of replicas that can be promoted. Default: 0, with which a failover can
   * undo a logout or let a form run twice.
   */
  replicas?: number;
}

const WHERE = 'redisStore()';
const LEAST_HEADROOM = 3_600_000;
const LIST_BATCH = 200;

const isUnconfirmed = (reply: unknown): boolean =>
  reply !== null && unconfirmedWriteOf(textOf(reply)) !== undefined;
const newWriteId = (): string => randomText((WRITE_ID_CHARS * 3) / 4);

/** An index entry outlasts its record by another lifetime, so that few patches have to touch the index. */
const withHeadroom = (expiresAt: number, now: number): number =>
  expiresAt + Math.max(expiresAt - now, LEAST_HEADROOM);

/**
 * A store that keeps sessions and form submissions in Redis. Run Redis with `maxmemory-policy noeviction`.
 *
 * @example
 * ```ts
 * import { Redis } from 'ioredis';
 *
 * app.use(session({ store: redisStore({ client: new Redis(process.env.REDIS_URL!) }) }));
 * ```
 */
export function redisStore(options: RedisStoreOptions): Store {
  checkOptions(
    WHERE,
    options,
    { client: isClient, prefix: is.text, replicas: either(oneOf(0), is.count) },
    {
      required: ['client'],
      hints: {
        url: 'Create a client with that URL, and pass it as "client".',
        ttl: 'Keys expire with their sessions. Set "maxAge" on session().',
      },
    },
  );
  const connection = connectionTo(WHERE, options.client);
  const { replicas = 0 } = options;
  if (replicas > 0 && !connection.knowsSockets) {
    throw invalidOption(
      WHERE,
      '"replicas" needs to know which connection a write went over, and this client does not tell. Pass the client ' +
        'itself and not a wrapper. For a Cluster, use ioredis, or node-redis 5.12 or later.',
    );
  }
  if (connection.advice.length > 0) {
    const advice = connection.advice.join('; ');
    warn(
      'COATCHECK_REDIS_CLIENT',
      `${WHERE}: this client may not recover from a failover. To fix that, ${advice}.`,
    );
  }
  const recordPrefix = connection.keyPrefix + (options.prefix ?? 'coatcheck:');
  // No record's key has a dot in it.
  const indexPrefix = `${recordPrefix}owner.`;
  const commands = new Commands(connection, `${recordPrefix}primary.check`, replicas);

  /**
   * Adds a record to its owner's index. In a Cluster the index and the record may be on different nodes, so no script
   * can write both. Instead the entry is always written before the record, and removed after it. An entry holds the key
   * and the id of the `create`, so removing it cannot hide a later record under the same key.
   */
  async function index(owner: string, key: string, id: string, until: number, now: number): Promise<void> {
    wordOf(
      await commands.evaluate(INDEX, indexPrefix + owner, [`${now}`, `${key} ${id}`, `${until}`]),
      'applied',
    );
  }

  /** Nobody waits for this: an entry that stays behind is skipped by `list`, and expires. */
  function unindex(owner: string, key: string, id: string): void {
    const indexKey = indexPrefix + owner;
    commands.sendAndForget(indexKey, ['ZREM', indexKey, `${key} ${id}`]);
  }

  /** Nobody waits for this. If it is lost, the next reader waits for the replicas, and then sends it again. */
  function noteConfirmed(recordKey: string, writeId: string): void {
    commands.sendAndForget(recordKey, ['EVAL', NOTE_CONFIRMED.source, '1', recordKey, '0', writeId]);
  }

  /**
   * Redis shows a write before the replicas have it. Suppose that a logout or a change got a 503 for that reason, and
   * the visitor tries again. That request would find nothing left to do and report success, which a failover would
   * undo. So with `replicas`, a read that finds an unconfirmed write waits for the replicas itself.
   */
  async function read(
    key: string,
    now: number,
    mustBeReplicated = isUnconfirmed,
  ): Promise<StoredRecord | undefined> {
    const recordKey = recordPrefix + key;
    try {
      const reply = await commands.read(recordKey, ['GET', recordKey], mustBeReplicated);
      if (reply === null) return undefined;
      const text = textOf(reply);
      const writeId = replicas > 0 && unconfirmedWriteOf(text);
      if (writeId) noteConfirmed(recordKey, writeId);
      return decodeRecord(text, now);
    } catch (error) {
      throw commands.failure(error, key);
    }
  }

  async function create(key: string, record: StoredRecord, now: number): Promise<boolean> {
    const { owner, expiresAt } = record;
    const id = newWriteId();
    const until = owner === undefined ? 0 : withHeadroom(expiresAt, now);
    try {
      const recordKey = recordPrefix + key;
      // If the replicas do not confirm a claim, the request fails, and the claim blocks its form until it has been
      // deleted again. So while replicas are known to be missing, fail before writing anything.
      if (replicas > 0) await commands.checkReplicas(recordKey);
      if (owner !== undefined) await index(owner, key, id, until, now);
      const text = encodeRecord(record, id, until);
      const set: Command = ['SET', recordKey, text, 'NX', 'PX', `${expiresAt - now + EXPIRY_MARGIN}`];
      let wasRepeated = false;
      const asRepeat = (): Command => {
        wasRepeated = true;
        return set;
      };
      // Nearly every key is free. The script looks into one that is not: it may hold an expired record, or this one.
      let reply = expiresAt > now ? await commands.write(recordKey, set, asRepeat) : null;
      if (reply === null)
        reply = await commands.evaluate(CREATE, recordKey, [`${now}`, id, `${expiresAt}`, text], asRepeat);
      const created = wordOf(reply, 'OK', 'applied', 'conflict') !== 'conflict';
      if (owner === undefined) return created;

      if (!created) unindex(owner, key, id);
      // The client sent the command twice. If the record was deleted between the two, that delete removes its index
      // entry, although the record exists again. So it gets a second entry, under a new id.
      else if (wasRepeated) await index(owner, key, newWriteId(), until, now);
      return created;
    } catch (error) {
      throw commands.failure(error, key);
    }
  }

  async function patch(
    key: string,
    { set, expiresAt, expect, expendable }: Patch,
    now: number,
  ): Promise<WriteResult> {
    const writeId = newWriteId();
    const sign = replicas > 0 ? UNCONFIRMED : '';
    const args = [`${now}`, writeId, encodeFields(expect), encodeFields(set), `${expiresAt ?? ''}`, sign];
    // While replicas are missing, a patch would stay unconfirmed, and every read of its record would fail. So the patch
    // is refused before it is sent. A delete and a submission's outcome (the patch with an expendable field) are sent
    // all the same, because it is better to have them on the primary than nowhere.
    const mayBeRefused = replicas > 0 && expendable === undefined && (expiresAt ?? Infinity) > now;
    try {
      if (mayBeRefused) await commands.checkReplicas(recordPrefix + key);
      let reply = await commands.evaluate(PATCH, recordPrefix + key, args);
      while (reply.startsWith('reindex ')) {
        const [, owner, id] = reply.split(' ');
        const until = withHeadroom(expiresAt ?? now, now);
        await index(owner!, key, id!, until, now);
        reply = await commands.evaluate(PATCH, recordPrefix + key, [...args, id!, `${until}`]);
      }
      if (replicas > 0) noteConfirmed(recordPrefix + key, writeId);
      if (reply.startsWith('ended ')) {
        const [, owner, id] = reply.split(' ');
        unindex(owner!, key, id!);
        return 'applied';
      }
      if (reply === 'unsure') throw new Error('the connection dropped, and a write may have run');
      return wordOf(reply, 'applied', 'absent', 'conflict');
    } catch (error) {
      throw commands.failure(error, key);
    }
  }

  async function keysOf(owner: string, now: number): Promise<string[]> {
    const indexKey = indexPrefix + owner;
    try {
      const entries = textsOf(await commands.read(indexKey, ['ZRANGEBYSCORE', indexKey, `${now}`, '+inf']));
      return [...new Set(entries.map((entry) => entry.split(' ')[0]!))];
    } catch (error) {
      throw commands.failure(error, owner);
    }
  }

  async function confirm(key: string, expect: Expectation, now: number): Promise<boolean> {
    const record = await read(key, now, () => true);
    return record !== undefined && meets(record.fields, expect);
  }

  async function time(): Promise<number | undefined> {
    try {
      const [seconds, microseconds] = textsOf(await Promise.race(connection.sendToAll(['TIME'])));
      return Number(seconds) * 1000 + Math.floor(Number(microseconds) / 1000);
    } catch (error) {
      // An ACL or a proxy may not allow the command.
      if (redisCodeOf(error) === 'NOPERM' || redisCodeOf(error) === 'ERR') return undefined;
      throw commands.failure(error, '');
    }
  }

  return {
    read: (key, now) => read(key, now),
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

    serveAsCache: () => commands.skipEvictionCheck(),
    timedOut: () => commands.timedOut(),
    time,
    ...(replicas > 0 && { confirm }),
  };
}
