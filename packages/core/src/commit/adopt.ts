import { EXPIRY } from '../records/layout.js';
import type { SessionRecord } from '../records/records.js';
import type { CookieAction } from '../session/phase.js';
import type { SessionState } from '../session/state.js';

/** Makes `record` the session's current record, and works out the cookie that the response must set for it. */
export function adoptRecord(state: SessionState, record: SessionRecord): void {
  const { codec, lifetime, inCookie } = state.config;
  const { phase, arrival } = state;
  const own = arrival?.cookie?.id === record.id ? arrival.cookie : undefined;
  const lostId = phase.name === 'ended' || (phase.name === 'live' && phase.record.id !== record.id);

  let kind: CookieAction['kind'] = own && !inCookie ? 'repeat' : 'set';
  if (lostId || state.cookie?.kind === 'replace') kind = 'replace';
  const value = own?.value ?? codec.encode(record);
  const expiresAt = lifetime.endsWithBrowser(record.fields.get(EXPIRY)) ? undefined : record.expiresAt;
  state.enter({ name: 'live', record });
  state.sendCookie({ kind, cookie: { value, expiresAt } });
}

/**
 * Like `adoptRecord()`, after a write that the handler asked for. If `record` is `undefined`, the session had ended or
 * changed its id before the write, and this throws `SESSION_INTERRUPTED`.
 */
export function adoptWrite(state: SessionState, record: SessionRecord | undefined): void {
  if (record === undefined) throw state.interruption();
  adoptRecord(state, record);
  state.wrote();
}
