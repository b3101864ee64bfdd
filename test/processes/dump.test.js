import test from 'ava';
import { testEachStore } from '../support/stores.js';
import { cluster, workerPair } from './support/cluster.js';

const workers = workerPair(test);
const PASSWORD = 'a-password-that-was-submitted';
const ID_CHARS = 43;

/** The dump, and whatever comes out of it when its words are read as base64 or hex. */
function readings(dump) {
  const words = dump.match(/[\w+/-]{16,}/g);
  const decoded = words.flatMap((word) =>
    [0, 1, 2, 3].flatMap((skip) => ['base64', 'hex'].map((code) => Buffer.from(word.slice(skip), code))),
  );
  return [dump, ...decoded.map((bytes) => bytes.toString('latin1'))].join('\n');
}

function everythingShapedLikeAnId(dump) {
  const windows = (word) =>
    Array.from({ length: word.length - ID_CHARS + 1 }, (_, i) => word.slice(i, i + ID_CHARS));
  return [...new Set(dump.match(/[\w-]{43,}/g).flatMap(windows))];
}

testEachStore(
  test.serial,
  'a dump holds no cookie, id, token, secret, password or answer',
  async (t, store) => {
    const app = await cluster(t, workers, store);
    const browser = app.browser();
    const secrets = [PASSWORD, 'a-key-that-was-sent'];
    async function noteSession() {
      const { id, formSecret, scope } = (await browser.on(1).post('/secrets')).body.result;
      const [, , signature] = browser.cookies.get('sessionid').split('.');
      secrets.push(id, signature, formSecret, scope);
      return id;
    }

    const [token] = await browser.tokens();
    for (const value of browser.cookies.values()) secrets.push(...value.split('.'));
    await browser.on(0).post('/set', { visited: 'yes' });
    await noteSession();
    const beforeLogin = browser.copy();
    const form = { _token: token, user: 'shopper', password: PASSWORD };
    const login = await browser.on(0).post('/sign-in', form);
    const replay = await beforeLogin.on(1).post('/sign-in', form);
    // The store must have both the answer and the new cookie, or the other process could not have sent them.
    t.deepEqual([replay.body, beforeLogin.cookies], [login.body, browser.cookies]);
    await noteSession();
    await browser.on(0).post('/api', { password: PASSWORD }, { headers: { 'idempotency-key': secrets[1] } });
    await browser.on(1).post('/job', { key: secrets[1] });
    await browser.on(0).post('/cycle');
    await browser.on(1).post('/set', { theme: 'visible-in-the-dump' });
    const liveId = await noteSession();
    t.is(app.runs.length, 3);
    secrets.push(...app.runs, ...token.match(/.{16}/g));

    const dump = await store.dump();
    const text = readings(dump);
    t.true(text.includes('visible-in-the-dump'));
    for (const secret of secrets) t.false(text.includes(secret), secret);
    const ids = [liveId, ...everythingShapedLikeAnId(dump)].join(' ');
    t.deepEqual((await browser.on(1).post('/open', { ids })).body.result, [liveId]);
  },
);
