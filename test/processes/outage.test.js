import path from 'node:path';
import test from 'ava';
import Database from 'better-sqlite3';
import { installed, startMariadb, startPostgres, startRedis } from '../support/servers.js';
import { provision, testIf } from '../support/stores.js';
import { at, cluster, eventually, hold, workerPair } from './support/cluster.js';

const workers = workerPair(test);
const storeTimeout = 1000;
/** Room for a busy machine, but less than the default timeout, a driver's own or a database's lock wait. */
const LATEST = 4500;
const UNTOUCHED = { user: 'shopper', data: { theme: 'dark' } };

const durableRedis = () => startRedis({ args: ['--appendonly', 'yes', '--appendfsync', 'always'] });
const SERVERS = {
  redis: { program: 'redis', start: durableRedis, url: 'redisUrl' },
  ioredis: { program: 'redis', start: durableRedis, url: 'redisUrl' },
  postgres: { program: 'postgres', start: startPostgres, url: 'sqlUrl' },
  mysql: { program: 'mariadb', start: startMariadb, url: 'sqlUrl' },
};
const OUTAGES = {
  stalled: { begin: (server) => server.stall(), end: (server) => server.resume() },
  killed: { begin: (server) => server.stop({ crash: true }), end: (server) => server.restart() },
};

const started = new Map();
test.after.always(() => Promise.all([...started.values()].map((server) => server.destroy())));

/** Requests that the outage catches at a checkpoint. At `after-patch` the old id has been retired already. */
const IN_FLIGHT = [
  ['/set', { theme: 'dark', size: 'large' }, 'handler'],
  ['/cycle', {}, 'handler'],
  ['/cycle', {}, 'before-patch'],
  ['/cycle', {}, 'after-patch'],
  ['/login', { user: 'admin' }, 'handler'],
  ['/login', { user: 'admin' }, 'before-patch'],
  ['/login', { user: 'admin' }, 'after-patch'],
];

/** `patient` sets things up, however slow the machine, and `app` has the short timeout. */
async function setUp(t, store) {
  const patient = await cluster(t, workers, store);
  const app = await cluster(t, workers, store, { storeTimeout });
  async function shopper() {
    const browser = await patient.loggedIn('shopper');
    await browser.on(1).post('/set', UNTOUCHED.data);
    const hasty = browser.copy(app.urls);
    await eventually(
      t,
      'both processes are connected',
      async () => !(await hasty.users()).includes(undefined),
    );
    return hasty;
  }
  return { app, patient, shopper };
}

async function assertRefused(t, responses) {
  const start = performance.now();
  for (const { status, body, setCookie } of await Promise.all(responses)) {
    t.deepEqual(
      { status, code: body.code, setCookie },
      { status: 503, code: 'STORE_UNAVAILABLE', setCookie: [] },
    );
  }
  const elapsed = performance.now() - start;
  t.true(elapsed < LATEST, `The last 503 took ${Math.round(elapsed)} ms.`);
}

/** A write that got a 503 may land when the store returns. If it was a change of id, it is then undone. */
async function assertRecovered(t, app, browsers) {
  await eventually(t, 'the store has answered every call', app.isIdle);
  for (const [i, browser] of browsers.entries()) {
    await eventually(
      t,
      `browser ${i} is logged in`,
      async () => `${await browser.users()}` === 'shopper,shopper',
    );
    await eventually(
      t,
      'it can write',
      async () => (await browser.on(i).post('/set', { back: 1 })).status === 200,
    );
    t.like(await browser.state(i + 1), UNTOUCHED);
  }
}

for (const [kind, { program, start, url }] of Object.entries(SERVERS)) {
  const testOnServer = testIf(test.serial, installed[program], `a ${program} server to start`);

  for (const [state, outage] of Object.entries(OUTAGES)) {
    testOnServer(`${kind}: a ${state} store means a 503, and logs nobody out`, async (t) => {
      if (!started.has(program)) started.set(program, await start());
      const server = started.get(program);
      const { app, patient, shopper } = await setUp(t, await provision(kind, { [url]: server.url }));
      const [idle, ...browsers] = await Promise.all([shopper(), ...IN_FLIGHT.map(shopper)]);
      const [_token] = await idle.copy(patient.urls).tokens();
      const holds = IN_FLIGHT.map(([, , point]) => hold(point));
      const inFlight = IN_FLIGHT.map(([route, form], i) => browsers[i].on(i).post(route, form, at(holds[i])));
      await Promise.all(holds.map((held, i) => Promise.race([held.reached(), inFlight[i]])));

      await outage.begin(server);
      try {
        // A reply that the dying store never sent.
        holds.forEach((held, i) => held.open(IN_FLIGHT[i][2] === 'after-patch' ? 'fail' : undefined));
        const visitor = app.browser().on(0);
        const arriving = [
          idle.on(0).get('/'),
          idle.on(1).post('/pay', { _token }),
          visitor.post('/set', { a: '1' }),
        ];
        await assertRefused(t, [...inFlight, ...arriving]);
      } finally {
        await outage.end(server);
      }

      await assertRecovered(t, app, [idle, ...browsers]);
      t.deepEqual(app.runs, []);
      t.is((await idle.copy(patient.urls).on(0).post('/pay', { _token })).status, 200);
    });
  }
}

test.serial('sqlite: a locked file means a 503 for writes, and logs nobody out', async (t) => {
  const store = await provision('sqlite');
  t.teardown(store.drop);
  const { app, shopper } = await setUp(t, store);
  const browsers = [await shopper(), await shopper(), await shopper()];
  const retiring = hold('before-patch');
  const cycle = browsers[0].on(0).post('/cycle', {}, at(retiring));
  await Promise.race([retiring.reached(), cycle]);

  const database = new Database(path.join(store.directory, 'sessions.sqlite')).exec('begin exclusive');
  try {
    retiring.open();
    const login = browsers[1].on(0).post('/login', { user: 'admin' });
    await assertRefused(t, [cycle, login, browsers[2].on(1).post('/set', { size: 'large' })]);
    t.deepEqual(await browsers[2].state(1), UNTOUCHED);
  } finally {
    database.close();
  }
  await assertRecovered(t, app, browsers);
});
