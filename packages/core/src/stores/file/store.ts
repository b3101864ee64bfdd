import { resolve as resolvePath } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkOptions, either, is, type Rule } from '../../check-options.js';
import type { Expectation, Store, StoredRecord, WriteResult } from '../contract.js';
import { meets, withChanges } from '../fields.js';
import { RecordDirectory } from './directory.js';
import { type FileRecord, nameOf } from './format.js';

export interface FileStoreOptions {
  /**
   * A path or `file:` URL on a local disk, made on first use. The store keeps to one private subdirectory, and
   * every process that shares it must run as the same user.
   */
  directory: string | URL;
}

/** Gives the answer, and the record as it should be afterwards: the same object if nothing changes. */
type Change<T> = (record: FileRecord | undefined) => [result: T, next: FileRecord | undefined];

interface Waiter {
  readonly change: Change<unknown>;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
}

const isFileUrl: Rule = [(value) => value instanceof URL && value.protocol === 'file:', 'a file: URL'];

const withoutKey = ({ fields, expiresAt, owner }: FileRecord): StoredRecord => ({ fields, expiresAt, owner });

function ifExpected(
  now: number,
  expect: Expectation | undefined,
  next: (record: FileRecord) => FileRecord | undefined,
): Change<WriteResult> {
  return (record) => {
    if (record === undefined || record.expiresAt <= now) return ['absent', record];
    return meets(record.fields, expect) ? ['applied', next(record)] : ['conflict', record];
  };
}

/**
 * Keeps each record in a file, for any number of processes on one machine. A write is on the disk before it is
 * reported. A process that is killed while it writes holds up that one key, for about a second.
 */
export function fileStore(options: FileStoreOptions): Store {
  checkOptions(
    'fileStore()',
    options,
    { directory: either(is.text, isFileUrl) },
    { required: ['directory'] },
  );
  const { directory } = options;
  const files = new RecordDirectory(
    directory instanceof URL ? fileURLToPath(directory) : resolvePath(directory),
  );
  const queues = new Map<string, Waiter[]>();

  /** Changes that arrive while a key is being written share the next lock and the next flush. */
  async function drain(key: string, queue: Waiter[]): Promise<void> {
    while (queue.length > 0) {
      const batch = queue.splice(0);
      const results: unknown[] = [];
      try {
        await files.replace(nameOf(key), (record) => {
          for (const [index, { change }] of batch.entries()) [results[index], record] = change(record);
          return record;
        });
        batch.forEach(({ resolve }, index) => resolve(results[index]));
      } catch (error) {
        for (const { reject } of batch) reject(error);
      }
    }
    queues.delete(key);
  }

  function write<T>(key: string, change: Change<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const waiter = { change, resolve, reject } as Waiter;
      if (queues.get(key)?.push(waiter)) return;
      const queue = [waiter];
      queues.set(key, queue);
      void drain(key, queue);
    });
  }

  return {
    async read(key, now) {
      const record = await files.read(nameOf(key));
      return record && record.expiresAt > now ? withoutKey(record) : undefined;
    },

    create: (key, { fields, expiresAt, owner }, now) =>
      write(key, (record) =>
        record && record.expiresAt > now ? [false, record] : [true, { key, fields, expiresAt, owner }],
      ),

    patch: (key, { set, expiresAt, expect }, now) =>
      write(
        key,
        ifExpected(now, expect, (record) => ({
          ...record,
          fields: withChanges(record.fields, set),
          expiresAt: expiresAt ?? record.expiresAt,
        })),
      ),

    delete: (key, now, expect) =>
      write(
        key,
        ifExpected(now, expect, () => undefined),
      ),

    async list(owner, now) {
      const records = new Map<string, StoredRecord>();
      await files.forEachOwned(owner, async (name) => {
        const record = await files.read(name);
        if (record?.owner === owner && record.expiresAt > now) records.set(record.key, withoutKey(record));
      });
      return records;
    },

    async purge(now) {
      const count = await files.removeExpired(now);
      await files.removeLeftovers();
      return count;
    },
  };
}
