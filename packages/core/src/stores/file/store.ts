import { resolve as resolvePath } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkOptions, either, is, type Rule } from '../../check-options.js';
import type { Store, StoredRecord } from '../contract.js';
import { batched, writeMethods } from '../rewriting.js';
import { RecordDirectory } from './directory.js';
import { type FileRecord, nameOf } from './format.js';

/** The options of `fileStore()`. */
export interface FileStoreOptions {
  /**
   * A path or `file:` URL on a local disk. It is created on first use, and `fileStore()` throws at once if it could
   * not write there. The store keeps its files in one private subdirectory. Every process that shares it must run as
   * the same user.
   */
  directory: string | URL;
}

const isFileUrl: Rule = [(value) => value instanceof URL && value.protocol === 'file:', 'a file: URL'];

const withoutKey = ({ fields, expiresAt, owner }: FileRecord): StoredRecord => ({ fields, expiresAt, owner });

/**
 * Keeps each record in a file, for any number of processes on one machine. A write is on the disk before it is
 * reported. If a process is killed while it writes, other writes to that one record wait for about a second.
 *
 * @example
 * ```ts
 * app.use(session({ store: fileStore({ directory: './data' }) }));
 * ```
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
  files.checkUsable();
  const rewrite = batched<FileRecord>((key, change) => files.replace(nameOf(key), change));

  return {
    async read(key, now) {
      const record = await files.read(nameOf(key));
      return record && record.expiresAt > now ? withoutKey(record) : undefined;
    },

    ...writeMethods(rewrite, (record, key) => ({ ...record, key })),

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
