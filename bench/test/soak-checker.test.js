import test from 'ava';
import { check } from '../src/soak/check/check.ts';
import { coverageGaps } from '../src/soak/check/coverage.ts';
import { FAULT_KINDS } from '../src/soak/history.ts';

const OUTAGE = { status: 503, code: 'STORE_UNAVAILABLE' };
const INTERRUPTED = { status: 409, code: 'SESSION_INTERRUPTED' };
const ANONYMOUS = { action: 'read', status: 401, code: 'ANONYMOUS' };
const UNSURE = [OUTAGE, { status: 'dropped' }, { status: 'broken' }];

const write = (value, rest) => ({ action: 'write', key: 'a', value, ...rest });
const read = (data, rest) => ({ action: 'read', data, ...rest });
const submit = (runId, rest) => ({ action: 'submit', submission: 's', runId, ...rest });
const runs = (...runIds) => ({ runs: runIds.map((runId) => ({ submission: 's', runId })) });

/** Steps follow one another and succeed, unless they say otherwise. The steps in an array overlap. */
function historyOf(steps, rest) {
  const exchanges = steps.flatMap((group, i) =>
    [group]
      .flat()
      .map((step) => ({ visit: 0, cookie: 1, pid: 7, status: 200, start: 10 * i, end: 10 * i + 5, ...step })),
  );
  return { exchanges, runs: [], faults: [], crashes: 0, ...rest };
}

/** The counts that are not zero. */
function counts(steps, rest) {
  const findings = check(historyOf(steps, rest));
  const sizes = Object.entries({ ...findings, longestRecovery: {}, ...findings.indeterminate }).map(
    ([name, { size }]) => [name, size],
  );
  return Object.fromEntries(sizes.filter(([, size]) => size > 0));
}

test('a second run counts, even if nobody saw its answer', (t) => {
  t.deepEqual(counts([submit('x'), submit('x')], runs('x')), {});
  t.deepEqual(counts([submit(undefined, { status: 'broken' }), submit('y')], runs('x', 'y')), {
    secondRuns: 1,
  });
});

test('a success that no run gave is a wrong answer', (t) => {
  t.deepEqual(counts([submit('x'), submit('y')], runs('x')), { wrongAnswers: 1 });
  t.deepEqual(counts([submit('x')]), { wrongAnswers: 1 });
});

test('an acknowledged write that is missing or stale counts once, however many reads show it', (t) => {
  t.deepEqual(counts([write(1), read({ a: 1 }), write(2), read({ a: 2 })]), {});
  t.deepEqual(counts([write(1), read({}), read({})]), { lostWrites: 1 });
  t.deepEqual(counts([write(1), write(2), read({ a: 1 })]), { lostWrites: 1 });
});

test('overlapping requests may take effect in either order', (t) => {
  for (const a of [1, 2]) t.deepEqual(counts([[write(1), write(2)], read({ a })]), {});
  for (const data of [{}, { a: 1 }]) t.deepEqual(counts([[write(1), read(data)]]), {});
  t.deepEqual(counts([[{ action: 'logout' }, read({}), ANONYMOUS]]), {});
});

test('a write with an unknown outcome may land or not, but excuses no loss', (t) => {
  for (const unsure of UNSURE) {
    for (const a of [1, 2]) t.deepEqual(counts([write(1), write(2, unsure), read({ a })]), {});
    t.deepEqual(counts([write(1), write(2, unsure), read({})]), { lostWrites: 1 });
  }
});

test('a write with an unknown outcome that replaces a later one is indeterminate', (t) => {
  t.deepEqual(counts([write(1, OUTAGE), write(2), read({ a: 1 })]), { lateWrites: 1 });
});

test('a value that was refused, or not yet sent, is a wrong answer', (t) => {
  const cycle = { action: 'cycle' };
  t.deepEqual(counts([[cycle, write(1, INTERRUPTED)], read({ a: 1 }, { cookie: 2 })]), { wrongAnswers: 1 });
  t.deepEqual(counts([read({ a: 1 }), write(1)]), { wrongAnswers: 1 });
});

test('a counter lies between the increments acknowledged and those that may have landed', (t) => {
  const at = (count) =>
    counts([[{ action: 'add' }, { action: 'add' }, { action: 'add', ...OUTAGE }], read({ count })]);
  t.deepEqual([1, 2, 3, 4].map(at), [{ lostWrites: 1 }, {}, {}, { secondRuns: 1 }]);
});

test('any cookie that works after an acknowledged end is a revived session', (t) => {
  for (const action of ['logout', 'revoke']) {
    t.deepEqual(counts([{ action }, ANONYMOUS]), {});
    t.deepEqual(counts([[{ action }, { action: 'cycle' }], read({}, { cookie: 2 })]), { revivedSessions: 1 });
    t.deepEqual(counts([{ action }, ANONYMOUS, write(1)]), { revivedSessions: 1 });
    for (const unsure of UNSURE) t.deepEqual(counts([{ action, ...unsure }, read({}), ANONYMOUS]), {});
  }
});

test('a session that nobody had ended yet must not go missing', (t) => {
  t.deepEqual(counts([ANONYMOUS, { action: 'logout' }]), { lostWrites: 1 });
  t.deepEqual(counts([write(1, INTERRUPTED)]), { lostWrites: 1 });
  t.deepEqual(counts([{ action: 'logout', visit: 1 }, ANONYMOUS]), { lostWrites: 1 });
});

test('a change of id excuses the old cookie, and not the new one', (t) => {
  t.deepEqual(counts([{ action: 'cycle' }, { ...ANONYMOUS, audit: true }]), {});
  t.deepEqual(counts([{ action: 'cycle' }, { ...ANONYMOUS, cookie: 2 }]), { lostWrites: 1 });
});

test('a change of id that got a 503 must be undone by the audit, unless its process was killed', (t) => {
  const audit = { ...ANONYMOUS, audit: true };
  const failed = { action: 'cycle', ...OUTAGE };
  const after = (fault) =>
    counts([failed, audit], { faults: [{ kind: 'kill app', pid: 7, start: 8, ...fault }] });
  t.deepEqual(counts([failed, ANONYMOUS]), {});
  t.deepEqual(after({}), { lostCookies: 1 });
  for (const unrelated of [{ pid: 8 }, { kind: 'freeze app' }, { start: 60_000 }]) {
    t.deepEqual(after(unrelated), { lostWrites: 1 });
  }
  t.deepEqual(counts([{ action: 'cycle', status: 'dropped' }, audit]), { lostCookies: 1 });
});

test('each hung request counts, and a 500 is a wrong answer', (t) => {
  const hung = { action: 'read', status: 'hung' };
  t.deepEqual(counts([hung, hung, { action: 'read', status: 500 }]), { hungRequests: 2, wrongAnswers: 1 });
});

test('a success of a run whose own client was told of a failure is a wrong answer', (t) => {
  const timeout = { status: 408, code: 'TIMEOUT' };
  t.deepEqual(counts([submit('x', timeout), submit('x')], runs('x')), { wrongAnswers: 1 });
  t.deepEqual(counts([submit(undefined, timeout), submit('x')], runs('x')), {});
});

test("a new visitor's form must neither start a session nor be refused", (t) => {
  t.deepEqual(counts([{ action: 'form', newSession: true }]), { wrongAnswers: 1 });
  t.deepEqual(counts([{ action: 'comment', status: 403, code: 'TOKEN_INVALID' }]), { wrongAnswers: 1 });
  t.deepEqual(counts([submit('x', { action: 'comment' })], runs('x', 'y')), { secondRuns: 1 });
});

test("once a guest has had a session for 10 s, its other forms may be refused without that session's cookie", (t) => {
  const after = (first, second) =>
    counts(
      [
        submit('x', { action: 'comment', cookie: 0, value: 1, ...first }),
        {
          action: 'comment',
          submission: 'other',
          cookie: 0,
          status: 403,
          code: 'TOKEN_INVALID',
          start: 11_000,
          end: 11_005,
          ...second,
        },
      ],
      runs('x'),
    );
  t.deepEqual(after(), {});
  t.deepEqual(after({ value: undefined }), { wrongAnswers: 1 });
  for (const second of [{ cookie: 1 }, { submission: 's' }, { start: 9000, end: 9005 }])
    t.deepEqual(after({}, second), { wrongAnswers: 1 });
});

test('a form that was shown in an outage may be refused as expired, and no other', (t) => {
  const refused = [{ action: 'form' }, { action: 'comment', status: 403, code: 'TOKEN_EXPIRED' }];
  const outageAt = (start) => ({ action: 'read', visit: 1, ...OUTAGE, start, end: start + 5 });
  t.deepEqual(counts([...refused, outageAt(400)]), { refusedForms: 1 });
  t.deepEqual(counts([...refused, outageAt(5000)]), { wrongAnswers: 1 });
});

const order = (runId, rest) => submit(runId, { action: 'order', key: 'paid', value: 1, ...rest });
const rows = (...runIds) => ({ ...runs('x', 'y'), orders: runs(...runIds).runs });

test('an order may run again, and must leave one row', (t) => {
  t.deepEqual(counts([order(undefined, OUTAGE), order('y'), read({ paid: 1 })], rows('y')), {});
  t.deepEqual(counts([order(undefined, OUTAGE), read({})], rows()), {});
  t.deepEqual(counts([order(undefined, OUTAGE), order('y')], rows('x', 'y')), { doubledOrders: 1 });
});

test('an order is missing if an answer, the session or a last retry says that it should be there', (t) => {
  t.deepEqual(counts([order('x'), order('y')], rows('y')), { missingOrders: 1 });
  t.deepEqual(counts([order(undefined, OUTAGE), read({ paid: 1 })], rows()), { missingOrders: 1 });
  const stuck = { status: 409, code: 'SUBMISSION_IN_PROGRESS', audit: true };
  t.deepEqual(counts([order(undefined, stuck)], rows()), { missingOrders: 1 });
});

test('an order is never answered "unknown"', (t) => {
  const unknown = { status: 409, code: 'SUBMISSION_OUTCOME_UNKNOWN' };
  t.deepEqual(counts([order(undefined, unknown)], rows('x')), { unknownOrders: 1 });
});

/** A write to process 7 every 200 ms, for 3 s from this time on. */
const servingFrom = (time, rest) =>
  Array.from({ length: 15 }, (_, i) => ({
    action: 'add',
    start: time + 200 * i - 5,
    end: time + 200 * i,
    ...rest,
  }));

function recovery(steps, survivors = [7]) {
  const faults = [{ kind: 'fail over', start: 0, end: 5000, survivors }];
  const { longestRecovery, slowRecoveries } = check(historyOf(steps, { faults }));
  return [longestRecovery.get('fail over'), slowRecoveries.size];
}

test('a process must serve again within 15 s of the store being healthy', (t) => {
  t.deepEqual(recovery(servingFrom(20_000)), [15_000, 0]);
  t.deepEqual(recovery(servingFrom(20_001)), [15_001, 1]);
  t.deepEqual(recovery(servingFrom(1000)), [Infinity, 1]);
});

test('every process has to recover, and reads alone do not show that it has', (t) => {
  t.deepEqual(recovery(servingFrom(6000), [7, 8]), [Infinity, 1]);
  t.deepEqual(recovery(servingFrom(6000, read({}))), [Infinity, 1]);
});

test('successes between failures are no recovery', (t) => {
  const failure = { action: 'read', ...OUTAGE, start: 6500, end: 7000 };
  const tooFew = servingFrom(5100).slice(0, 9);
  const tooBrief = Array(20).fill({ action: 'add', start: 5100, end: 5200 });
  for (const before of [tooFew, tooBrief])
    t.deepEqual(recovery([...before, failure, ...servingFrom(9000)]), [4000, 0]);
});

test('a shutdown must end in time, and must leave an answer for a payment whose client had gone', (t) => {
  const after = (secondClick, exited = true) =>
    counts([submit(undefined, { status: 'dropped' }), secondClick], {
      ...runs('x'),
      faults: [{ kind: 'shut down app', pid: 7, start: 0, end: 8, shutdown: { exited, abandoned: ['s'] } }],
    });
  t.deepEqual(after(submit('x')), {});
  t.deepEqual(after(submit('x'), false), { badShutdowns: 1 });
  t.deepEqual(after(submit(undefined, { status: 409, code: 'SUBMISSION_OUTCOME_UNKNOWN' })), {
    badShutdowns: 1,
  });
});

const EVENTFUL = [
  write(1),
  [submit('x'), submit('x')],
  read({ a: 1 }),
  ...UNSURE.map((unsure) => ({ action: 'read', ...unsure })),
  { action: 'logout' },
  { ...ANONYMOUS, audit: true },
];

function missing(steps, faultStart = 30) {
  const faults = FAULT_KINDS.map((kind) => ({
    kind,
    pid: 7,
    start: faultStart,
    end: faultStart + (kind === 'freeze app' ? 5 : 25),
  }));
  const history = historyOf(steps, { ...runs('x'), faults });
  return coverageGaps(history, check(history), 9);
}

test('a run fails if its faults hit no request', (t) => {
  t.deepEqual(missing(EVENTFUL), []);
  t.deepEqual(
    missing(EVENTFUL, 1000),
    FAULT_KINDS.map((kind) => `no "${kind}" fault hit a request`),
  );
});

test('a run fails if too little succeeded or was put to the test', (t) => {
  const outage = Array(9).fill({ action: 'read', ...OUTAGE, audit: true });
  t.deepEqual(missing([...EVENTFUL, ...outage]), [
    'only 5 requests succeeded',
    'the apps did not recover after the last fault',
  ]);
  t.deepEqual(missing([read({})]).slice(0, 5), [
    'only 1 of 9 requests were sent',
    'too few writes were read back',
    'too few ended sessions were tried again',
    'too few submissions were duplicated',
    'no client dropped its connection',
  ]);
});
