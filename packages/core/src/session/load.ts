import type { Ticket } from '../cookies/carrier.js';
import { EXPIRY, headerOf, moveOf, parseUser, PROFILE, REVISION, USER } from '../records/layout.js';
import type { Awaitable, StoredRecord } from '../stores/contract.js';
import { after } from '../stores/guarded.js';
import { decodeInto, emptyData } from './data.js';
import { isPolicy } from './lifetime.js';
import type { SessionState } from './state.js';

/** Milliseconds after a change of id in which requests with the old one may still be on their way. */
export const GRACE = 10_000;

/** Whether the record settled the matter. If not, the visitor's next cookie of the same name gets its turn. */
function adopt(state: SessionState, ticket: Ticket, record: StoredRecord | undefined): boolean {
  state.arrivedWith ??= ticket;
  if (record === undefined) return false;
  const { runtime } = state;
  const { fields, expiresAt } = record;

  const move = moveOf(fields);
  if (move !== undefined) {
    if (runtime.clock() < move.at + GRACE) {
      state.arrivedWith = ticket;
      state.superseded = true;
    }
    return false;
  }

  const header = ticket.memo ? ticket.memo.header(fields) : headerOf(fields);
  try {
    if (header === undefined || !fields.has(REVISION) || !isPolicy(fields.get(EXPIRY)))
      throw new TypeError('Not a session record.');
    // The deadline may have been set before the app had a ceiling.
    if (runtime.lifetime.ceiling(header.startedAt) <= runtime.clock()) return false;
    parseUser(fields.get(USER));
    const profile = fields.get(PROFILE);
    if (profile !== undefined) runtime.serializer.parse(profile);
    decodeInto(state.data, fields, runtime.serializer, ticket.memo);
  } catch {
    // The parser's error may quote the data, so it goes no further.
    state.data = emptyData(state);
    runtime.emit('damaged', { handle: runtime.namespace.handleOf(ticket.address.key), userId: undefined });
    return false;
  }
  state.arrivedWith = ticket;
  state.superseded = false;
  state.saved = { ticket, header, fields, expiresAt };
  return true;
}

export function loadTicket(state: SessionState, ticket: Ticket): Awaitable<boolean> {
  return after(ticket.store.read(ticket.address.key), (record) => adopt(state, ticket, record));
}

/** Fills a fresh state from the first cookie value that leads to a live session. */
export function load(state: SessionState, values: readonly string[], from = 0): Awaitable<unknown> {
  for (let i = from; i < values.length; i++) {
    state.cookieCame = true;
    const ticket = state.runtime.carrier.open(values[i]!);
    if (ticket === undefined) continue;
    const loading = loadTicket(state, ticket);
    return i === values.length - 1 ? loading : after(loading, (found) => found || load(state, values, i + 1));
  }
  return false;
}
