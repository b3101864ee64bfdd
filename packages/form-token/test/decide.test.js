// `decide()` is no public name, so this reads the compiled file. The other tests reach it through whole requests.
import test from 'ava';
import { decide } from '../dist/run/decide.js';

const USUAL = {
  answered: false,
  raw: false,
  released: false,
  autoRelease: true,
  failedFurtherOut: false,
  sessionInterrupted: false,
  transaction: 'none',
  sessionInTransaction: false,
  undoneWithoutError: false,
};

/** The handler ended in this way with this status, and the response still has it unless `more` says otherwise. */
const ended = (end, status, more) => ({ ...USUAL, status, handler: { end, status }, ...more });
const running = (status, more) => ({ ...USUAL, status, handler: undefined, ...more });
const open = { transaction: 'open', sessionInTransaction: true };
const rolledBack = { ...open, transaction: 'rolled back' };
const abandoned = { ...open, transaction: 'abandoned' };
const committed = { ...open, transaction: 'committed' };

// The last column lists the decision's members that are true.
// prettier-ignore
const TABLE = [
  ['a success',                           ended('succeeded', 200),                                   'done',     'replays renews saves leaves'],
  ["Koa's default 404",                   ended('succeeded', 404),                                   'done',     'replays renews saves leaves'],
  ['a 307',                               ended('succeeded', 307),                                   'released', 'replays renews saves leaves'],
  ['release() and a success',             ended('succeeded', 200, { released: true }),               'released', 'replays renews saves leaves'],
  ['release() and a 500',                 ended('failed', 500, { released: true }),                  'released', 'replays saves leaves'],
  ["the app's own 422",                   ended('refused', 422),                                     'released', 'replays renews saves leaves'],
  ['the same without autoRelease',        ended('refused', 422, { autoRelease: false }),             'rejected', 'replays renews saves leaves'],
  ["another server's 402",                ended('threw', 402),                                       'rejected', 'replays renews saves leaves'],
  ['a thrown error',                      ended('threw', 500),                                       'unknown',  'replays saves leaves'],
  ['an error that became a redirect',     ended('threw', 500, { status: 302 }),                      'done',     'replays renews saves leaves'],
  ['a 408',                               ended('failed', 408),                                      'unknown',  'replays leaves'],
  ['a success that became a 403',         ended('succeeded', 200, { status: 403 }),                  'unknown',  'replays leaves'],
  ['an error further out',                ended('succeeded', 404, { failedFurtherOut: true }),       'unknown',  'replays leaves'],
  ["the session's own 409",               ended('refused', 409, { sessionInterrupted: true }),       'unknown',  'replays saves leaves'],
  ["a timeout's redirect",                running(302, { answered: true }),                          'unknown',  'replays leaves'],
  ['a handler that outlived a timeout',   ended('succeeded', 200, { answered: true }),               'done',     'replays renews leaves'],
  ['a raw success',                       running(200, { raw: true }),                               'done',     'replays renews saves leaves'],
  ['a raw 422 from a running handler',    running(422, { raw: true }),                               'rejected', 'replays renews saves leaves'],
  ['a raw 503',                           running(503, { raw: true }),                               'unknown',  'replays saves leaves'],
  ['a 500 short of exactlyOnce()',        ended('threw', 500, { transaction: 'expected' }),          'released', 'saves leaves'],
  ['a success short of exactlyOnce()',    ended('succeeded', 200, { transaction: 'expected' }),      'done',     'replays renews saves leaves'],
  ['a success in a transaction',          ended('succeeded', 302, open),                             'released', 'renews commits leaves'],
  ['a 307 in a transaction',              ended('succeeded', 307, open),                             'released', 'renews leaves'],
  ['a 422 in a transaction',              ended('refused', 422, open),                               'released', 'renews leaves'],
  ['release() in a transaction',          ended('succeeded', 302, { ...open, released: true }),      'released', 'renews leaves'],
  ['a commit',                            ended('succeeded', 200, committed),                        'done',     'replays renews saves leaves'],
  ['an error after the commit',           ended('succeeded', 200, { ...committed, status: 500 }),    'done',     'leaves'],
  ['a redirect after a rollback',         ended('threw', 500, { ...rolledBack, status: 302 }),       'released', 'renews saves leaves'],
  ['a rollback beside another store',     ended('refused', 422, { transaction: 'rolled back' }),     'released', 'renews leaves'],
  ['a 200 during a transaction',          running(200, { ...open, answered: true }),                 'released', ''],
  ["a timeout's redirect during one",     running(302, { ...open, answered: true }),                 'released', 'leaves'],
  ['a raw redirect during one',           running(302, { ...open, answered: true, raw: true }),      'released', 'renews'],
  ["a late route's redirect",             ended('failed', 504, { ...abandoned, status: 302, undoneWithoutError: true }), 'released', 'renews'],
];

const MEMBERS = {
  replays: 'replaysResponse',
  renews: 'renewsToken',
  saves: 'savesSession',
  commits: 'commits',
  leaves: 'mayLeave',
};

for (const [situation, facts, record, words] of TABLE) {
  test(`${situation} is recorded as ${record}`, (t) => {
    const flags = Object.entries(MEMBERS).map(([word, name]) => [name, words.includes(word)]);
    t.deepEqual(decide(facts), { record, ...Object.fromEntries(flags) });
  });
}
