import test from 'ava';
import { testEachStore } from '../support/stores.js';
import { at, cluster, hold, startWorker, workerPair } from './support/cluster.js';
import { GUARDS, outcome, waits } from './support/submissions.js';

const workers = workerPair(test);
const PAST_THE_LEASE = 60_000;
const UNKNOWN = '409 SUBMISSION_OUTCOME_UNKNOWN';

/** Starts one submission under each guard in process 0, and leaves them all in mid-handler. */
async function startEach(browser) {
  const handler = hold('handler');
  const submissions = [];
  for (const [guard, prepare] of Object.entries(GUARDS)) {
    const send = await prepare(browser, 4);
    submissions.push({ guard, send, first: send(0, at(handler)).then(outcome, () => 'no answer') });
  }
  await handler.reached(submissions.length);
  return { handler, submissions };
}

testEachStore(
  test.serial,
  'kill -9 in mid-handler leads to neither a second run nor a hang',
  async (t, store) => {
    const victim = startWorker();
    t.teardown(victim.kill);
    const app = await cluster(t, [victim, workers[1]], store);
    const browser = await app.loggedIn('shopper');
    const { submissions } = await startEach(browser);
    const tried = hold('after-create');
    const duplicates = submissions.map(({ send }) => send(1, at(tried)));
    await tried.reached(submissions.length);
    tried.open();
    for (const [i, { guard }] of submissions.entries()) if (!waits(guard)) await duplicates[i];
    await victim.kill();
    await app.advance(PAST_THE_LEASE);

    for (const [i, { guard, send, first }] of submissions.entries()) {
      t.is(await first, 'no answer', guard);
      t.is(outcome(await duplicates[i]), waits(guard) ? UNKNOWN : '409 SUBMISSION_IN_PROGRESS', guard);
      t.is(outcome(await send(3)), UNKNOWN, guard);
    }
    t.is(app.runs.length, submissions.length);
    t.deepEqual(await browser.state(1), { user: 'shopper', data: {} });

    // Only the visitor's own choice runs it again, and that too runs once.
    const { sendAgainToken } = (await submissions[0].send(1)).body;
    const sendAgain = async () =>
      outcome(await browser.on(1).post('/pay', { _token: sendAgainToken, item: 'hat' }));
    t.deepEqual(await Promise.all([sendAgain(), sendAgain()]), Array(2).fill(`200 ${app.runs.at(-1)}`));
    t.is(app.runs.length, submissions.length + 1);
  },
);

/** Runs `meanwhile` with process 0 stopped, then lets its handlers finish. */
async function whileStopped(handler, meanwhile) {
  workers[0].signal('SIGSTOP');
  try {
    await meanwhile();
  } finally {
    workers[0].signal('SIGCONT');
    handler.open();
  }
}

testEachStore(test.serial, 'a worker stopped past its lease replaces its own "unknown"', async (t, store) => {
  const app = await cluster(t, workers, store);
  const { handler, submissions } = await startEach(await app.loggedIn('shopper'));
  await whileStopped(handler, async () => {
    await app.advance(PAST_THE_LEASE, workers[1]);
    for (const { guard, send } of submissions) t.is(outcome(await send(1)), UNKNOWN, guard);
  });

  for (const { guard, send, first } of submissions) {
    t.regex(await first, /^200 /, guard);
    for (const copy of [2, 3]) t.is(outcome(await send(copy)), await first, guard);
  }
  t.is(app.runs.length, submissions.length);
});

testEachStore(
  test.serial,
  "a worker stopped past its lease cannot replace a later run's answer",
  async (t, store) => {
    const app = await cluster(t, workers, store);
    const browser = app.browser();
    const tokens = await browser.tokens(4);
    const send = (i, options) => browser.on(i).post('/pay-within-a-minute', { _token: tokens[i] }, options);
    const [handler, laterHandler] = [hold('handler'), hold('handler')];
    const stale = send(0, at(handler));
    await handler.reached();
    let later;
    await whileStopped(handler, async () => {
      // The lease and the minute have both passed, so the same content is a new submission.
      await app.advance(2 * PAST_THE_LEASE, workers[1]);
      later = send(1, at(laterHandler));
      await laterHandler.reached();
    });
    // The stale worker finishes while the entry says "running" again, though of another attempt.
    await stale;
    laterHandler.open();
    await app.advance(2 * PAST_THE_LEASE, workers[0]);

    const answer = `200 ${app.runs[1]}`;
    t.deepEqual([await later, await send(2), await send(3)].map(outcome), [answer, answer, answer]);
    t.is(app.runs.length, 2);
  },
);
