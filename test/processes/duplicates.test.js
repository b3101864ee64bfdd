import test from 'ava';
import { gate } from '../support/control.js';
import { times } from '../support/http.js';
import { testEachStore } from '../support/stores.js';
import { ANONYMOUS, at, cluster, hold, workerPair } from './support/cluster.js';
import { GUARDS, outcome, waits } from './support/submissions.js';

const workers = workerPair(test);

/**
 * All 50 reach for the claim together. The handler cannot finish until each has either been answered or, if
 * duplicates wait, has tried its claim.
 */
async function fiftyAtOnce(send, { waiting }) {
  const [start, tried, handler, answered] = [
    hold('before-create'),
    hold('after-create'),
    hold('handler'),
    gate(),
  ];
  const responses = times(50, (i) => send(i, at(start, tried, handler)).finally(() => void answered.pass()));
  await start.reached(50);
  start.open();
  await tried.reached(50);
  tried.open();
  await handler.reached();
  if (!waiting) await Promise.race([answered.reached(49), handler.reached(2)]);
  handler.open();
  return responses;
}

const replays = (responses) => responses.filter(({ headers }) => headers.has('idempotent-replayed')).length;

for (const [guard, prepare] of Object.entries(GUARDS)) {
  testEachStore(test.serial, `50 duplicates over two processes run once with ${guard}`, async (t, store) => {
    const app = await cluster(t, workers, store);
    const send = await prepare(await app.loggedIn('shopper'), 50);
    let responses = await fiftyAtOnce(send, { waiting: waits(guard) });
    const first = `200 ${app.runs[0]}`;
    if (!waits(guard)) {
      t.deepEqual(responses.map(outcome).sort(), [first, ...Array(49).fill('409 SUBMISSION_IN_PROGRESS')]);
      responses = await times(50, (i) => (responses[i].status === 200 ? responses[i] : send(i)));
    }

    t.is(app.runs.length, 1);
    t.deepEqual(responses.map(outcome), Array(50).fill(first));
    t.is(replays(responses), 49);
  });
}

testEachStore(test.serial, "with onDuplicate: 'reject', 49 of 50 get a 409", async (t, store) => {
  const app = await cluster(t, workers, store);
  const browser = app.browser();
  const [_token] = await browser.tokens();
  const send = (i, options) => browser.on(i).post('/pay-or-reject', { _token }, options);
  const responses = await fiftyAtOnce(send, { waiting: false });

  t.is(app.runs.length, 1);
  t.deepEqual(responses.map(outcome).sort(), [
    `200 ${app.runs[0]}`,
    ...Array(49).fill('409 SUBMISSION_DUPLICATE'),
  ]);
});

testEachStore(
  test.serial,
  'once sameContentWithin has passed, 50 repeats run once more',
  async (t, store) => {
    const app = await cluster(t, workers, store);
    const browser = app.browser();
    const tokens = await browser.tokens(51);
    const send = (i, options) => browser.on(i).post('/pay-within-a-minute', { _token: tokens[i] }, options);
    await send(50);
    await app.advance(61_000);
    const responses = await fiftyAtOnce(send, { waiting: true });

    t.is(app.runs.length, 2);
    t.deepEqual(responses.map(outcome), Array(50).fill(`200 ${app.runs[1]}`));
  },
);

testEachStore(test.serial, 'every click on the login button gets the same new cookie', async (t, store) => {
  const app = await cluster(t, workers, store);
  const browser = app.browser();
  const [_token] = await browser.tokens();
  const tabs = await times(51, () => browser.copy());
  const send = (i, options) => tabs[i].on(i).post('/sign-in', { _token, user: 'shopper' }, options);
  // The last one arrives when the old id is already dead.
  const responses = [...(await fiftyAtOnce(send, { waiting: true })), await send(50)];

  t.is(app.runs.length, 1);
  t.deepEqual(responses.map(outcome), Array(51).fill(`200 ${app.runs[0]}`));
  for (const tab of tabs) t.deepEqual(tab.cookies, tabs[0].cookies);
  t.deepEqual(await tabs[0].users(), ['shopper', 'shopper']);
  t.deepEqual(await browser.state(1), ANONYMOUS);
});

for (const [path, user] of [
  ['/sign-in', 'admin'],
  ['/sign-out', null],
]) {
  testEachStore(
    test.serial,
    `a second click on ${path} that finds the id gone waits for the first`,
    async (t, store) => {
      const app = await cluster(t, workers, store);
      const browser = await app.loggedIn('shopper');
      const form = { _token: (await browser.tokens())[0], user: 'admin' };
      const [idGone, loaded] = [hold(user ? 'after-patch' : 'handler'), hold('after-read')];
      // A browser throws the first response away.
      const first = browser.copy().on(0).post(path, form, at(idGone));
      await idGone.reached();
      const second = browser.on(1).post(path, form, at(loaded));
      await loaded.reached();
      loaded.open();
      idGone.open();

      t.deepEqual([await first, await second].map(outcome), Array(2).fill(`200 ${app.runs[0]}`));
      t.is(app.runs.length, 1);
      t.deepEqual(await browser.users(), [user, user]);
    },
  );
}
