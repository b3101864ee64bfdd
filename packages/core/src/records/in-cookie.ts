import { uniqueText } from '../crypto/random.js';
import type { Store, StoredRecord } from '../stores/contract.js';
import { meets, withChanges } from '../stores/fields.js';
import type { GuardedStore } from '../stores/guarded.js';
import { MOVED } from './layout.js';
import { GRACE, LONGEST_REQUEST } from './records.js';

/** With `cookieStore()`: the records that one request has read from its cookie or written since, and when it began. */
export interface Carried {
  readonly records: Map<string, StoredRecord>;
  readonly since: number;
}

const noticeKeyOf = (key: string): string => `e${key}`;

/** Whether the server's store says that this cookie session has ended or changed its id within the last hour. */
export const hasEndNotice = async (server: GuardedStore, key: string): Promise<boolean> =>
  (await server.read(noticeKeyOf(key))) !== undefined;

/**
 * With `cookieStore()`, this stands in for the store while one request holds its cookie's record, so that a session
 * is saved the same way wherever it lives.
 *
 * A slow request would send back the cookie that a logout or login has just replaced. So a logout or login leaves an
 * end notice in the server's store, and a patch that finds the notice reports the record as absent. While the server's
 * store is down, sessions go on working without the notices.
 */
export function cookieRecordStore({ records, since }: Carried, server: GuardedStore): Store {
  const read = (key: string, now: number): StoredRecord | undefined => {
    const record = records.get(key);
    return record && record.expiresAt > now ? record : undefined;
  };
  // A notice counts only for requests that began before it, or within the grace period. A later request with the old
  // cookie is from a browser that never got the new one, and its session must go on working.
  const hasEnded = async (key: string): Promise<boolean> =>
    parseInt((await server.read(noticeKeyOf(key)))?.fields.get('at') ?? '', 10) + GRACE > since;
  const leaveNotice = (key: string, now: number): Promise<void> => {
    const fields = new Map([['at', `${now}.${uniqueText()}`]]);
    return server.put(noticeKeyOf(key), { fields, expiresAt: now + LONGEST_REQUEST, group: key });
  };
  const ignore = (): void => {};

  return {
    read,
    create: (key, record, now) => !read(key, now) && Boolean(records.set(key, record)),
    async patch(key, { set, expiresAt, expect }, now) {
      if (await hasEnded(key).catch(ignore)) records.delete(key);
      const record = read(key, now);
      if (!record) return 'absent';
      if (!meets(record.fields, expect)) return 'conflict';
      if (set?.get(MOVED)) await leaveNotice(key, now).catch(ignore);
      records.set(key, { fields: withChanges(record.fields, set), expiresAt: expiresAt ?? record.expiresAt });
      return 'applied';
    },
    async delete(key, now) {
      if (!records.delete(key)) return 'absent';
      await leaveNotice(key, now).catch(ignore);
      return 'applied';
    },
    list: () => new Map(),
    purge: () => 0,
  };
}
