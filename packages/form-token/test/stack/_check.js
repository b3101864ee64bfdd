// The rule of docs/reference/forms.md, and the check of one scenario against it.
import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { NEVER_RETURNS, RAW_ENDINGS, STREAMED } from './_endings.js';
import { PER_REQUEST } from './_layers.js';
import { GUARDS, Trial } from './_trial.js';

/** What the same content and corrected content get, after the first attempt. */
export const ROWS = {
  done: { same: 'replay', corrected: 'conflict' },
  'nothing done': { same: 'run', corrected: 'run' },
  rejected: { same: 'replay', corrected: 'run' },
  unknown: { same: 'unknown', corrected: 'unknown' },
};

const is4xx = (status) => status >= 400 && status < 500;

/** `inner` is how everything inside the guard ended, if it had by the time of the answer. */
function rowOf({ reached, inner, answer: { status } }, autoRelease) {
  if (!reached) return 'nothing done';
  if (!inner) return 'unknown';
  if (inner.released || status === 307 || status === 308) return 'nothing done';
  if (status < 400 || (status === 404 && inner.unanswered)) return 'done';
  // A 408 may come from a timeout inside the guard, whatever an error handler further out makes of it.
  if (status === 408 || status >= 500 || inner.status === 408) return 'unknown';
  const isOwn = is4xx(inner.status) && (inner.error ? inner.error.expose : !inner.unanswered);
  if (isOwn) return autoRelease ? 'nothing done' : 'rejected';
  return inner.error ? 'rejected' : 'unknown';
}

/** Runs the first request through the same stack without Coatcheck, to learn how it ends and what it is sent. */
async function rehearse(site, Koa, scenario) {
  const seen = { reached: false };
  const trial = new Trial(site, Koa, scenario, async (ctx, next) => {
    let released = false;
    seen.reached = true;
    ctx.submission = { release: () => (released = true) };
    try {
      await next();
      seen.inner = { released, status: ctx.status, unanswered: ctx.status === 404 && ctx.body === undefined };
    } catch (error) {
      seen.inner = { released, status: error.status, error };
      throw error;
    }
  });
  const { answer } = trial.post();
  await Promise.race([trial.work.reached(), answer]);
  const timesOut = trial.proceed();
  const rehearsal = { answer: await answer, ...seen };
  // Such a handler has said all that it has to say when it has written its response.
  if (scenario.ending === NEVER_RETURNS && trial.runs > 0 && !timesOut)
    rehearsal.inner = { released: false, status: rehearsal.answer.status };
  await trial.finishHandlers();
  return rehearsal;
}

const codeOf = ({ text }) => /"code":"(\w+)"/.exec(text)?.[1];
const sketch = (answer) => `${answer.status} ${codeOf(answer) ?? JSON.stringify(answer.text.slice(0, 80))}`;
const visible = ({ status, text, headers, cookies }) => ({
  status,
  text,
  type: headers['content-type'],
  location: headers.location,
  receipt: headers['x-receipt'],
  cookies: [cookies.receipt, cookies.coupon],
});

/** A body that reaches the guard in several pieces is not kept. Express's compression cuts a raw one into pieces. */
function comesInPieces({ text, headers }, { ending, between, inside }) {
  const isCompressed =
    headers['content-encoding'] && [...between, ...inside].includes("Express's compression");
  return text === STREAMED || (ending in RAW_ENDINGS && isCompressed);
}

function assertReplay(answer, first, scenario) {
  if (comesInPieces(first, scenario) && codeOf(answer) === 'SUBMISSION_ALREADY_PROCESSED') return;
  assert.deepEqual(visible(answer), visible(first));
  assert.equal(answer.headers['idempotent-replayed'], 'true', 'it is not marked as a replay');
  const policy = first.headers['content-security-policy'];
  if (policy)
    assert.equal(answer.headers['content-security-policy'], policy, "its policy is not the first's");
  if (first.cookies.out) assert.ok(answer.cookies.out, 'it lacks the cookie that was set on the way out');
  for (const [layer, valueOf] of Object.entries(PER_REQUEST)) {
    const [own, firsts] = [valueOf(answer), valueOf(first)];
    if (firsts === undefined) continue;
    if (scenario.inside.includes(layer)) assert.equal(own, firsts, `${layer}: ${own} is not the first's`);
    else assert.ok(own !== undefined && own !== firsts, `${layer}: ${own} is not fresh`);
  }
}

/** Whether the handler's change to the session must have been saved, or `undefined` where either will do. */
function savesSession({ inner, answer }, { outside, between, inside }) {
  const troubled = (names) => names.some((name) => /^error|^timeout|fails|refuses/.test(name));
  if (!inner || inner.status >= 400 || inner.error || troubled(inside)) return undefined;
  if (!troubled([...outside, ...between])) return answer.status < 400 || undefined;
  const escapes =
    between.includes('transaction that fails at COMMIT') && !between.some((name) => name.startsWith('error'));
  return escapes ? false : undefined;
}

async function play(site, trial, scenario, rehearsal, row) {
  const guard = GUARDS[scenario.guard];
  const refusals = {
    conflict: guard.otherContent,
    unknown: 'SUBMISSION_OUTCOME_UNKNOWN',
    busy: 'SUBMISSION_IN_PROGRESS',
  };

  /** `runs` is the handler's count from before the request was sent. */
  function judge(who, expected, answer, runs) {
    try {
      assert.equal(
        trial.runs - runs,
        expected === 'run' ? 1 : 0,
        `the handler ran ${trial.runs - runs} times`,
      );
      if (expected === 'run') return;
      assert.ok(answer.status >= 400 || rehearsal.answer.status < 400, 'it was told of a success');
      if (expected === 'replay') assertReplay(answer, rehearsal.answer, scenario);
      else assert.equal(codeOf(answer), refusals[expected], 'that is another answer');
    } catch (cause) {
      const story = `After ${sketch(rehearsal.answer)}, ${who} should get "${expected}" and got ${sketch(answer)}`;
      throw new Error(`${story}: ${cause.message}`, { cause });
    }
  }
  async function expect(who, expected, body) {
    const { runs } = trial;
    judge(who, expected, await trial.post(body).answer, runs);
  }

  await trial.loadForm();
  const first = trial.post();
  const isHeld = await Promise.race([trial.work.reached().then(() => true), first.answer.then(() => false)]);
  const leaves = isHeld && scenario.timing === 'after a disconnect';
  if (leaves) await first.leave();

  let waiting;
  if (isHeld && scenario.timing !== 'afterwards') {
    if (guard.waits) {
      waiting = trial.post().answer;
      await Promise.race([site.duplicateArrived(), waiting]);
    } else await expect('a duplicate meanwhile', 'busy');
  }

  const timesOut = trial.proceed();
  const isAnswered = scenario.ending === NEVER_RETURNS && !timesOut ? nextTurn() : first.handled;
  if (leaves) await isAnswered.then(site.storeIdle);
  else assert.deepEqual(visible(await first.answer), visible(rehearsal.answer));

  // One that was already waiting gets the first answer even if the next request may run.
  if (waiting) judge('a waiting duplicate', row === 'unknown' ? 'unknown' : 'replay', await waiting, 1);
  if (timesOut && isHeld) {
    if (ROWS[row].same !== 'run') await expect('a duplicate before the handler ends', ROWS[row].same);
    await trial.finishHandlers();
  }

  const saved = guard.hasSession && row !== 'nothing done' ? savesSession(rehearsal, scenario) : undefined;
  for (const content of scenario.order) {
    await expect(`the ${content} content`, ROWS[row][content], content === 'same' ? undefined : 'sum=6');
    if (ROWS[row][content] === 'run') break;
  }
  if (saved !== undefined)
    assert.equal((await trial.look()).paid, saved, `The session should have paid: ${saved}.`);
}

/** Throws if the scenario breaks the rule. Gives the row that it fell in. */
export async function check(site, Koa, scenario) {
  const rehearsal = await rehearse(site, Koa, scenario);
  const row = rowOf(rehearsal, scenario.autoRelease);
  const trial = new Trial(site, Koa, scenario);
  try {
    await play(site, trial, scenario, rehearsal, row);
  } finally {
    await trial.finishHandlers();
  }
  return row;
}
