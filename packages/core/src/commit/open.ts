import type { GenuineCookie } from '../cookies/codec.js';
import { hasCode } from '../errors.js';
import { parseUser, PROFILE, USER } from '../records/layout.js';
import { amendRecord, refreshedDeadline } from '../records/patch.js';
import { loadRecord, LONGEST_REQUEST, type SessionRecord } from '../records/records.js';
import { type DataObject, decodeInto, emptyData } from '../session/data.js';
import type { SessionState } from '../session/state.js';

/** `undefined` if a value is damaged. The parser's error may quote the visitor's data, so it is not passed on. */
export function decodeData(state: SessionState, { fields }: SessionRecord): DataObject | undefined {
  const { serializer } = state.config;
  const data = emptyData(state);
  try {
    parseUser(fields.get(USER));
    if (fields.has(PROFILE)) serializer.parse(fields.get(PROFILE)!);
    decodeInto(data, fields, serializer);
    return data;
  } catch {
    return undefined;
  }
}

/** A rolling session is refreshed when its request ends, which would be too late for one that expires meanwhile. */
export function extendIfAboutToExpire({ records, record }: SessionState): Promise<unknown> | undefined {
  if (record === undefined || record.expiresAt > records.clock() + LONGEST_REQUEST) return undefined;
  const expiresAt = refreshedDeadline(records, record);
  if (expiresAt === undefined) return undefined;
  return amendRecord(records, record, { expiresAt }).catch((error: unknown) => {
    if (!hasCode(error, 'STORE_UNAVAILABLE')) throw error;
  });
}

/** Fills a fresh state from the store, and says whether the session is live. */
export async function openSession(state: SessionState, cookie: GenuineCookie): Promise<boolean> {
  const { records } = state;
  const { key } = cookie.id;
  if (cookie.record) await records.store.create(key, cookie.record);
  const record = await loadRecord(records, cookie.id);
  const data = typeof record === 'object' ? decodeData(state, record) : undefined;

  if (typeof record === 'object' && data) {
    state.arrived({ cookie, record }, { name: 'live', record });
    state.edits.load(data);
  } else if (record === 'superseded') state.arrived({ cookie }, { name: 'superseded', key });
  else {
    if (record) records.emit('damaged', { handle: records.namespace.handleOf(key), userId: undefined });
    if (!state.arrival?.cookie) state.arrived({ cookie }, state.phase);
  }
  return data !== undefined;
}

/** A browser may send several cookies of one name. The first that leads to a live session counts. */
export async function openFromCookies(state: SessionState, values: readonly string[]): Promise<void> {
  for (const value of values) {
    const cookie = state.config.codec.decode(value);
    if (cookie === undefined) state.arrived(state.arrival ?? {}, state.phase);
    else if (await openSession(state, cookie)) return;
  }
}
