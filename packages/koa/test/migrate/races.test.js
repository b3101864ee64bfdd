import test from 'ava';
import { gate } from '../../../../test/support/control.js';
import { times } from '../../../../test/support/http.js';
import { connect, testEachStore } from '../../../../test/support/stores.js';
import { DATA, HOUR, MODES, movedSite, namesIn } from './support/sites.js';

const isAdoptionRecord = (key) => key.startsWith('l:');

async function sendTogether(t, { copy, visitor, sessions }) {
  const copies = await times(10, copy);
  const responses = await times(10, (i) => copies[i].get(`/?key${i}=1`));
  for (const response of responses) t.like(response, { status: 200, body: DATA });
  t.is(new Set(copies.map(({ cookie }) => cookie)).size, 1);
  t.is(Object.keys((await visitor.get('/')).body).length, 12);
  t.is((await sessions.listForUser('shopper')).length, 1);
}

testEachStore(test.serial, 'parallel first requests share one session', async (t, descriptor) => {
  const { store, close } = await connect(descriptor);
  t.teardown(close);
  await sendTogether(t, await movedSite(t, 'store', { ours: { store, storeTimeout: 60_000 } }));
});

for (const mode of MODES) {
  test.serial(
    `${mode}: requests that all adopt at once end up in one session, with every write`,
    async (t) => {
      const site = await movedSite(t, mode, { ours: { maxSessionsPerUser: 1 } });
      const claims = gate();
      site.store.before = (method, key) => method === 'create' && isAdoptionRecord(key) && claims.pass();
      void claims.reached(10).then(claims.open);
      await sendTogether(t, site);
    },
  );

  test.serial(`${mode}: a visitor whose response was lost finds the session later`, async (t) => {
    const { visitor, copy, clock } = await movedSite(t, mode);
    await copy().get('/?seen=1');
    clock.advance(HOUR);
    t.deepEqual((await visitor.get('/')).body, { ...DATA, seen: '1' });
    t.deepEqual(namesIn(visitor), ['sessionid']);
  });

  test.serial(`${mode}: a 5xx in the adopting request loses nothing`, async (t) => {
    const { visitor } = await movedSite(t, mode);
    t.is((await visitor.get('/fail')).status, 500);
    t.deepEqual((await visitor.get('/')).body, DATA);
  });

  test.serial(`${mode}: an outage at any store call loses nothing`, async (t) => {
    for (const moment of ['before', 'after']) {
      for (let failing = 1; ; failing++) {
        const { visitor, store } = await movedSite(t, mode);
        store[moment] = () => {
          if (store.calls.length === failing) throw new Error('The store is down.');
        };
        const { status } = await visitor.get('/');
        if (store.calls.length < failing) {
          t.true(failing > 4);
          break;
        }
        t.true(status === 503 || status === 200);
        t.deepEqual((await visitor.get('/')).body, DATA, `${moment} call ${failing}`);
      }
    }
  });

  test.serial(`${mode}: a slow first response does not overwrite a later login`, async (t) => {
    const site = await movedSite(t, mode);
    const handler = gate();
    site.hold = handler.pass;
    const slow = site.visitor.get('/slow');
    await handler.reached();
    await site.visitor.get('/login');
    const { cookie } = site.visitor;
    handler.open();
    await slow;
    t.is(site.visitor.cookie, cookie);
  });
}

test.serial('a request that finds the old record just removed follows the one that removed it', async (t) => {
  const { visitor, copy, old } = await movedSite(t, 'store');
  const reading = gate();
  old.before = reading.pass;
  const late = visitor.get('/');
  await reading.reached();
  old.before = undefined;
  await copy().get('/');
  reading.open();
  t.deepEqual((await late).body, DATA);
});

test.serial(
  'an adoption that another request relied on is not taken back when its maker fails',
  async (t) => {
    const { visitor, copy, store } = await movedSite(t, 'cookie');
    const reply = gate();
    store.after = async (method, key) => {
      if (method !== 'create' || !isAdoptionRecord(key)) return;
      store.after = undefined;
      await reply.pass();
      throw new Error('The connection was reset.');
    };
    const failing = copy().get('/');
    await reply.reached();
    await visitor.get('/logout');
    reply.open();
    t.is((await failing).status, 503);
    t.deepEqual((await copy().get('/')).body, {});
  },
);

test.serial('an outage of the old store is a 503 that keeps the cookie and names no key', async (t) => {
  const { visitor, old, app } = await movedSite(t, 'store');
  old.before = (method, key) => Promise.reject(new Error(`GET ${key} failed`));
  const { status, setCookie } = await visitor.get('/');
  t.deepEqual([status, setCookie], [503, []]);
  t.is(app.errors[0].cause.message, 'migrateFrom.store: Error: GET (key) failed');
  old.before = undefined;
  t.deepEqual((await visitor.get('/')).body, DATA);
});

test.serial('an old store that stalls is a 503 too', async (t) => {
  const { visitor, old } = await movedSite(t, 'store', { ours: { storeTimeout: 20 } });
  old.before = gate().pass;
  t.is((await visitor.get('/')).status, 503);
});
