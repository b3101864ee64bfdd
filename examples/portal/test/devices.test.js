import test from 'ava';
import { openPortal, send, signedIn } from './helpers/portal.js';

const handlesOn = async (visitor) =>
  [...(await visitor.get('/devices')).text.matchAll(/name="handle" value="([^"]+)"/g)].map(
    ([, handle]) => handle,
  );
const revoke = (visitor, handle) => send(visitor, '/devices', '/devices/revoke', { handle });
const isSignedIn = async (visitor) => (await visitor.get('/devices')).status === 200;

async function twoDevices(t) {
  const { url } = await openPortal(t);
  const laptop = await signedIn(url, 'north-member');
  const phone = await signedIn(url, 'north-member');
  return { laptop, phone, admin: await signedIn(url, 'system-admin') };
}

test('a user can sign out another of their devices', async (t) => {
  const { laptop, phone } = await twoDevices(t);
  await revoke(laptop, (await handlesOn(laptop))[0]);
  t.deepEqual([await isSignedIn(laptop), await isSignedIn(phone)], [true, false]);
});

test("nobody can see or revoke someone else's session, even with its handle", async (t) => {
  const { laptop, phone, admin } = await twoDevices(t);
  t.deepEqual(await handlesOn(admin), []);
  for (const handle of [(await handlesOn(laptop))[0], '', 'nonsense']) {
    await revoke(admin, handle);
    t.regex((await admin.get('/devices')).text, /not signed in to your account/);
  }
  t.true(await isSignedIn(phone));
});

test('signing out all other devices spares this one and other users', async (t) => {
  const { laptop, phone, admin } = await twoDevices(t);
  await send(laptop, '/devices', '/devices/revoke-others');
  t.deepEqual(await Promise.all([laptop, phone, admin].map(isSignedIn)), [true, false, true]);
});

test("revoking this device's own handle is a sign-out", async (t) => {
  const { laptop, phone } = await twoDevices(t);
  t.is((await revoke(laptop, (await handlesOn(phone))[0])).status, 303);
  t.false(await isSignedIn(laptop));
});
