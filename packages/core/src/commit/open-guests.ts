// Asks the store which of a request's guests are spent. records/guest-record.ts explains "guest" and "spent".
import { unavailable } from '../errors.js';
import { type Guest, readFormat2Start, readGuest, spendGuest } from '../records/guest-record.js';
import { GRACE, orInOutage } from '../records/records.js';
import type { FoundGuests, SpentGuest } from '../session/guests.js';
import type { SessionState } from '../session/state.js';
import { withTimeLimit } from '../time-limit.js';

/** Milliseconds for which a request waits for the store here. A page can be shown to a guest without the answer. */
const PATIENCE = 500;
const MOST_READS = 4;

/** Call it once the session's own cookie has been looked up. */
export async function openGuests(state: SessionState): Promise<void> {
  const { guests } = state;
  const { candidates } = guests.cookies;
  if (state.record || candidates.length === 0) guests.found = { unspent: undefined, spent: undefined };
  else {
    guests.reading = findGuests(state, candidates.slice(0, MOST_READS));
    if (!(await orInOutage(patiently(guests.reading), undefined))) return;
    await finishOpeningGuests(state);
  }
  const starter = format2Starter(state);
  if (starter) await spendFormat2Starter(state, starter);
  else if (state.phase.name !== 'superseded') guests.cookies.tidy(guests.current ?? candidates[0]);
}

/** Format 2 kept no record that a guest had started a session. Only the ledger that the two share shows it. */
function format2Starter({ record, guests, edits }: SessionState): Guest | undefined {
  if (record === undefined) return undefined;
  return guests.cookies.candidates.find(
    ({ lifetime, scope }) => lifetime === undefined && scope === edits.secrets.scope,
  );
}

/** Otherwise the browser's next session would take over this one's ledger. The cookie changes, so this happens once. */
async function spendFormat2Starter(state: SessionState, guest: Guest): Promise<void> {
  const spending = spendGuest(state.serverStore, guest, { serial: state.record!.header.serial });
  await orInOutage(patiently(spending), undefined);
  state.guests.cookies.keepOnlyForTokens(guest);
}

const patiently = <T>(answer: Promise<T>): Promise<T> =>
  withTimeLimit(answer, PATIENCE, () => unavailable('is slow'));

async function findGuests(state: SessionState, candidates: readonly Guest[]): Promise<FoundGuests> {
  const { store, namespace } = state.config;
  const askedAt = state.config.clock();
  let spent: SpentGuest | undefined;
  for (const guest of candidates) {
    let record = await readGuest(store, guest);
    if (guest.lifetime === undefined)
      record ??= await readFormat2Start(store, namespace, guest, state.arrival?.cookie?.id.text);
    if (record === undefined) return { unspent: guest, spent, askedAt };
    spent ??= { guest, record };
  }
  return { unspent: undefined, spent };
}

/** Call it before anything depends on whether the guest is spent. It waits for a slow store, and throws in an outage. */
export async function finishOpeningGuests(state: SessionState): Promise<void> {
  const { guests } = state;
  const found = await guests.reading;
  if (found === undefined || guests.found) return;
  guests.found = found;
  const record = found.spent?.record;
  const key = record?.sessionKey;
  if (key === undefined || key === state.arrival?.cookie?.id.key || state.phase.name !== 'new') return;
  // The guest has just started a session, whose cookie may still be on its way to the browser.
  if (state.config.clock() < record!.at + GRACE) state.enter({ name: 'superseded', key, wasGuest: true });
}
