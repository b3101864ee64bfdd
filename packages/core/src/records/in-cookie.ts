import { uniqueText } from '../crypto/random.js';
import type { Store, StoredRecord } from '../stores/contract.js';
import { meets, withChanges } from '../stores/fields.js';
import type { GuardedStore } from '../stores/guarded.js';
import { MOVED } from './layout.js';
import { GRACE, LONGEST_REQUEST } from './records.js';

/** What one request holds of its cookie, and when it began. */
export interface Carried {
  readonly records: Map<string, StoredRecord>;
  readonly since: number;
}

/**
 * With `cookieStore()`, this stands in for the store while one request holds its cookie's record, so that a session
 * is saved the same way wherever it lives. A slow request would send back the cookie that a logout or login has
 * just replaced, so those leave a mark in the server's store, and a patch that finds the mark finds no record.
 * The session itself is not on the server, so it goes on without the marks while the server's store is down.
 */
export function cookieRecordStore({ records, since }: Carried, server: GuardedStore): Store {
  const read = (key: string, now: number): StoredRecord | undefined => {
    const record = records.get(key);
    return record && record.expiresAt > now ? record : undefined;
  };
  const markOf = (key: string): string => `e${key}`;
  // A request that began well after the mark is from a browser that never got the new cookie, and must go on.
  const isMarked = async (key: string): Promise<boolean> =>
    parseInt((await server.read(markOf(key)))?.fields.get('at') ?? '', 10) + GRACE > since;
  const mark = (key: string, now: number): Promise<void> => {
    const fields = new Map([['at', `${now}.${uniqueText()}`]]);
    return server.put(markOf(key), { fields, expiresAt: now + LONGEST_REQUEST, group: key });
  };
  const ignore = (): void => {};

  return {
    read,
    create: (key, record, now) => !read(key, now) && Boolean(records.set(key, record)),
    async patch(key, { set, expiresAt, expect }, now) {
      if (await isMarked(key).catch(ignore)) records.delete(key);
      const record = read(key, now);
      if (!record) return 'absent';
      if (!meets(record.fields, expect)) return 'conflict';
      if (set?.get(MOVED)) await mark(key, now).catch(ignore);
      records.set(key, { fields: withChanges(record.fields, set), expiresAt: expiresAt ?? record.expiresAt });
      return 'applied';
    },
    async delete(key, now) {
      if (!records.delete(key)) return 'absent';
      await mark(key, now).catch(ignore);
      return 'applied';
    },
    list: () => new Map(),
    purge: () => 0,
  };
}
