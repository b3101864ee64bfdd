import { resolve as resolvePath } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkOptions, either, is, type Rule } from '../../check-options.js';
import type { Store, StoredRecord } from '../contract.js';
import { batched, writesThrough } from '../rewriting.js';
import { RecordDirectory } from './directory.js';
import { type FileRecord, nameOf } from './format.js';

export interface FileStoreOptions {
  /**
   * A path or `file:` URL on a local disk, made on first use. One that cannot be used is refused at once. The store
   * keeps to one private subdirectory, and every process that shares it must run as the same user.
   */
  directory: string | URL;
}

const isFileUrl: Rule = [(value) => value instanceof URL && value.protocol === 'file:', 'a file: URL'];

const withoutKey = ({ fields, expiresAt, owner }: FileRecord): StoredRecord => ({ fields, expiresAt, owner });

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
  files.checkUsable();
  const rewrite = batched<FileRecord>((key, change) => files.replace(nameOf(key), change));

  return {
    async read(key, now) {
      const record = await files.read(nameOf(key));
      return record && record.expiresAt > now ? withoutKey(record) : undefined;
    },

    ...writesThrough(rewrite, (record, key) => ({ ...record, key })),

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
