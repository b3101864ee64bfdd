// Starts a session for a guest (see records/guest-record.ts). A first write, `login()` and `regenerate()` all come
// here.
//
// Parallel requests of one guest must end up in one session. Each writes a session of its own, and then tries to create
// the guest's record, which points to that session. Only one request can succeed. The others delete the session that
// they wrote, and join the winner's if it is anonymous. They only ever patch the winner's session, so they cannot bring
// it back once it has ended.
import { randomText } from '../crypto/random.js';
import { buildRecord, createRecord, discard, type Identity, writeNew } from '../records/create.js';
import { endRecord } from '../records/end.js';
import {
  type Guest,
  type GuestRecord,
  pointGuestAt,
  readGuest,
  sessionOfGuest,
  spendGuest,
  type Spending,
  supersedeGuest,
} from '../records/guest-record.js';
import { GUEST, guestField, loginSerialOf } from '../records/layout.js';
import { amendRecord } from '../records/patch.js';
import {
  eventOf,
  loadRecord,
  orInOutage,
  ownView,
  readLatest,
  type SessionRecord,
} from '../records/records.js';
import type { SessionState } from '../session/state.js';
import { adoptWrite } from './adopt.js';

/** Milliseconds after a session's start in which a request that was already running may still join it. */
const JOIN_WINDOW = 30_000;

/**
 * Gives a session without a record one that holds `fields`. If a parallel request of the same guest came first, it
 * joins that request's session and returns its record, to which the caller has yet to write its changes.
 */
export async function startSession(
  state: SessionState,
  fields: Map<string, string>,
  identity: Identity,
): Promise<SessionRecord | undefined> {
  const { records, phase } = state;
  const guests = state.hasGuests ? state.guests : undefined;
  const guest = phase.name === 'new' ? guests?.current : undefined;
  if (guest === undefined) {
    if (guests?.created && !identity.isLogin) fields.set(GUEST, guestField(guests.created, identity.secrets));
    const record = await createRecord(
      records,
      fields,
      identity,
      phase.name === 'ended' ? phase.record : undefined,
    );
    adoptWrite(state, record);
    await spendGuests(state, spendingOn(record, identity));
    return undefined;
  }

  const salt = identity.isLogin ? undefined : randomText(18);
  const record = await writeFirstRecord(state, guest, fields, identity, salt);
  const earlier = await claimGuest(state, guest, record, { salt, ...spendingOn(record, identity) });
  if (earlier) {
    await records.store.delete(record.id.key);
    // The winner's clock may be behind ours. Its session cannot be older than our own look at the guest.
    const at = Math.max(earlier.at, guests!.found?.askedAt ?? 0);
    const joined = await openStartedSession(state, guest, { ...earlier, at }, JOIN_WINDOW);
    if (joined === undefined) throw state.interruption();
    const view = state.config.inCookie ? joined : ownView(joined, new Map());
    await joinSession(state, guest, view);
    return view;
  }
  records.emit('created', eventOf(records, record));
  adoptWrite(state, record);
  state.edits.forgetSecrets();
  await spendGuests(state, spendingOn(record, identity), guest);
  return undefined;
}

/** A guest's forms work in an anonymous session. A login voids them. */
const spendingOn = ({ id, header }: SessionRecord, { isLogin }: Pick<Identity, 'isLogin'>): Spending => ({
  sessionKey: id.key,
  serial: isLogin ? undefined : header.serial,
});

function writeFirstRecord(
  { records }: SessionState,
  guest: Guest,
  fields: Map<string, string>,
  identity: Identity,
  salt: string | undefined,
): Promise<SessionRecord> {
  // This write need not wait for the disk. No cookie names the session until the guest's record has been written, and
  // that later write does wait, which makes this one durable too.
  const options = { deferFlush: true };
  if (salt === undefined)
    return writeNew(records, fields, { ...identity, serial: loginSerialOf(guest) }, options);
  const { id, secrets } = sessionOfGuest(records.namespace, guest, salt);
  fields.set(GUEST, guestField(guest, secrets));
  return writeNew(records, fields, { secrets, isLogin: false }, { ...options, id });
}

async function claimGuest(
  state: SessionState,
  guest: Guest,
  record: SessionRecord,
  spending: Spending,
): Promise<GuestRecord | undefined> {
  const { serverStore: store } = state;
  // A session in a cookie goes on working while the server's store is down.
  if (state.config.inCookie) return orInOutage(spendGuest(store, guest, spending), undefined);
  // If the write fails, it may still take effect later. For a login it is undone, so that the guest can try again: no
  // other request can have joined a login. For an anonymous session it is not, because others may have joined.
  const isLogin = spending.salt === undefined;
  try {
    return await spendGuest(store, guest, spending, isLogin);
  } catch (error) {
    if (isLogin) discard(state.records, record);
    throw error;
  }
}

/** The anonymous session that `guest` started less than `window` ms ago, unless it has ended or changed its id. */
export async function openStartedSession(
  { records, config }: SessionState,
  guest: Guest,
  { salt, at }: GuestRecord,
  window: number,
): Promise<SessionRecord | undefined> {
  if (salt === undefined || config.clock() >= at + window) return undefined;
  const { id, secrets } = sessionOfGuest(records.namespace, guest, salt);
  if (config.inCookie) {
    // The data is in another response's cookie. As always with `cookieStore()`, the last response to arrive wins.
    const record = buildRecord(records, id, new Map([[GUEST, guestField(guest, secrets)]]), {
      secrets,
      isLogin: false,
    });
    await records.store.create(id.key, record);
    return amendRecord(records, record, {});
  }
  const record = await loadRecord(records, id);
  return typeof record === 'object' ? record : undefined;
}

export async function joinSession(state: SessionState, guest: Guest, record: SessionRecord): Promise<void> {
  state.enter({ name: 'live', record });
  if (!state.edits.isLoggingIn) state.edits.forgetSecrets();
  await spendGuests(state, spendingOn(record, { isLogin: false }), guest);
}

/**
 * Spends every guest that came with the request, except `done`, whose record is written already. If `spending` has no
 * `serial`, as after a login or logout, the guests' open forms stop working. An outage is ignored here, since the
 * session's own write has succeeded.
 */
export async function spendGuests(state: SessionState, spending: Spending, done?: Guest): Promise<void> {
  if (!state.hasGuests) return;
  const { guests, serverStore: store } = state;
  if (spending.serial === undefined) guests.outcome = { kind: 'voided' };
  else if (done) guests.outcome = { kind: 'started', guest: done };
  const spend = async (guest: Guest): Promise<void> => {
    const earlier = await spendGuest(store, guest, spending);
    if (earlier) await supersedeGuest(store, guest, earlier, spending.sessionKey);
  };
  const others = guests.cookies.all.filter((guest) => guest !== done);
  await Promise.all(others.map((guest) => orInOutage(spend(guest), undefined)));
}

/** After `cycleKey()` in a guest's request. Its duplicates are checked against the id that its response hands out. */
export async function followNewId(state: SessionState): Promise<void> {
  const outcome = state.hasGuests ? state.guests.outcome : undefined;
  if (outcome?.kind !== 'started' || state.record === undefined) return;
  await orInOutage(pointGuestAt(state.serverStore, outcome.guest, state.record.id.key), undefined);
}

/**
 * A logout by a visitor without a session. If a parallel request has started a session for the same guest meanwhile,
 * this ends that session and returns `true`.
 */
export async function logOutGuest(state: SessionState): Promise<boolean> {
  if (!state.hasGuests) return false;
  const { guests, serverStore: store } = state;
  const guest = guests.current;
  const asking = guest && (guests.logoutSpends ? spendGuest(store, guest, {}) : readGuest(store, guest));
  const earlier = asking && (await orInOutage(asking, undefined));
  if (earlier?.sessionKey)
    await endRecord(state.records, earlier.sessionKey, { reason: 'ended', userId: undefined });
  if (guests.logoutSpends) await spendGuests(state, {}, earlier ? undefined : guest);
  return earlier?.sessionKey !== undefined;
}

/**
 * For a request that started or joined a guest's session in an earlier save. Checks whether its response may still set
 * that session's cookie. `'gone'`: the session has ended or changed its id. `'replaced'`: the browser has since begun
 * another session or logged out, and the cookie would overwrite a newer one.
 */
export async function checkStartedSession(
  state: SessionState,
  guest: Guest,
  record: SessionRecord,
): Promise<'current' | 'gone' | 'replaced'> {
  if (!(await readLatest(state.records, record))) return 'gone';
  const spent = await readGuest(state.serverStore, guest);
  return spent && spent.salt === undefined ? 'replaced' : 'current';
}
