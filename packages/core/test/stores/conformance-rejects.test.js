// A suite that passes everything proves nothing. Each store here has one flaw, and a named test must find it.
import { execFile } from 'node:child_process';
import { setImmediate as tick } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import test from 'ava';
import { memoryStore } from '@coatcheck/core';
import { storeConformance } from '@coatcheck/core/testing';
import { intercept } from './support/records.js';

const withArguments = (change) => (store) =>
  intercept(store, (_, method, args) => store[method](...(method === 'purge' ? args : change(args, method))));
const withRecord = (change) => (store) => ({
  create: (key, record, now) => store.create(key, { ...record, ...change(record) }, now),
});
const withPatch = (change) => (store) => ({
  patch: (key, patch, now) => store.patch(key, { ...patch, ...change(patch) }, now),
});
const mapValues = (fields, change) =>
  fields && new Map([...fields].map(([name, value]) => [name, value && change(value)]));

/** Checks, lets others run, and then writes. */
const checkThenPatch = (write) => (store) => ({
  async patch(key, patch, now) {
    const verdict = store.patch(key, { expect: patch.expect }, now);
    const before = store.read(key, now);
    await tick();
    if (verdict === 'applied') write(store, key, { ...patch, expect: undefined }, now, before);
    return verdict;
  },
});

const FLAWS = {
  'create is an upsert': [
    /never replaces/,
    (store) => ({ create: (key, record, now) => (store.delete(key, now), store.create(key, record, now)) }),
  ],
  'create checks and then writes': [
    /of parallel creates, one/,
    (store) => ({
      async create(key, record, now) {
        if (store.read(key, now)) return false;
        await tick();
        store.delete(key, now);
        return store.create(key, record, now);
      },
    }),
  ],
  'an expired record blocks create': [
    /over an expired record/,
    (store) => ({ create: (key, record, now) => !store.read(key, 0) && store.create(key, record, now) }),
  ],
  'patch creates': [
    /neither patch nor delete creates/,
    (store) => ({
      patch(key, patch, now) {
        const result = store.patch(key, patch, now);
        store.create(key, { fields: new Map(), expiresAt: now + 1 }, now);
        return result;
      },
    }),
  ],
  'patch writes back what it read': [
    /different fields all hold/,
    checkThenPatch((store, key, patch, now, before) => {
      store.delete(key, now);
      store.create(key, before, now);
      store.patch(key, patch, now);
    }),
  ],
  'patch revives a record that was deleted meanwhile': [
    /race a delete/,
    checkThenPatch((store, key, patch, now, before) => {
      store.create(key, before, now);
      store.patch(key, patch, now);
    }),
  ],
  'expect is checked apart from the write': [
    /parallel patches that expect|lose no increment|a patch and a delete/,
    checkThenPatch((store, key, patch, now) => store.patch(key, patch, now)),
  ],
  'patch writes field by field': [
    /half of a patch/,
    (store) => ({
      async patch(key, { set, ...rest }, now) {
        for (const pair of set) await tick(store.patch(key, { ...rest, set: new Map([pair]) }, now));
        return 'applied';
      },
    }),
  ],
  'patch ignores expect': [/expectation fails|reference model/, withPatch(() => ({ expect: undefined }))],
  'delete ignores expect': [
    /expectation fails|reference model/,
    (store) => ({ delete: (key, now) => store.delete(key, now) }),
  ],
  'expect ignores trailing spaces': [
    /expectation fails/,
    withPatch(({ expect }) => ({ expect: mapValues(expect, (value) => value.trimEnd()) })),
  ],
  'patch ignores the deadline': [
    /moves the deadline|reference model/,
    withPatch(() => ({ expiresAt: undefined })),
  ],
  'a deadline of 0 counts as none': [
    /deadline that has passed/,
    withPatch(({ expiresAt }) => ({ expiresAt: expiresAt || undefined })),
  ],
  'keys fold case': [
    /letter case|reference model/,
    withArguments(([key, ...rest], method) => [method === 'list' ? key : key.toLowerCase(), ...rest]),
  ],
  'keys are cut short': [
    /every allowed form/,
    withArguments(([key, ...rest]) => [key.slice(0, 127), ...rest]),
  ],
  'values pass through UTF-8': [
    /any string comes back/,
    withRecord(({ fields }) => ({ fields: mapValues(fields, (value) => Buffer.from(value).toString()) })),
  ],
  'values are cut at 64 kB': [
    /megabytes/,
    withRecord(({ fields }) => ({ fields: mapValues(fields, (value) => value.slice(0, 65_535)) })),
  ],
  'deadlines are 32-bit seconds': [
    /years away/,
    withRecord(({ expiresAt }) => ({ expiresAt: Math.min(expiresAt, 2 ** 31 * 1000) })),
  ],
  'a record lives one millisecond too long': [
    /moment of its deadline/,
    (store) => ({ read: (key, now) => store.read(key, now - 1) }),
  ],
  'read uses the real clock': [
    /time comes from the caller/,
    (store) => ({ read: (key, now) => store.read(key, Math.max(now, Date.now())) }),
  ],
  'an empty record is absent': [
    /no fields/,
    (store) => ({
      read: (key, now) => (store.read(key, now)?.fields.size ? store.read(key, now) : undefined),
    }),
  ],
  'list has expired records': [
    /owner's live records/,
    (store) => ({ list: (owner) => store.list(owner, 0) }),
  ],
  'list gives one page': [
    /hundreds/,
    (store) => ({ list: (owner, now) => new Map([...store.list(owner, now)].slice(0, 100)) }),
  ],
  'purge takes live records': [/purge counts/, (store) => ({ purge: (now) => store.purge(now + 1) })],
  'purge selects and then deletes': [
    /purge spares/,
    (store) => ({
      async purge(now) {
        const expired = [...store.list('u:1', 0)].filter(([, record]) => record.expiresAt <= now);
        await tick();
        return expired.filter(([key]) => store.delete(key, 0) === 'applied').length;
      },
    }),
  ],
};

function casesOf(titles, create, hooks) {
  const bodies = [];
  storeConformance({
    test: (title, body) => titles.test(title) && bodies.push(body),
    ...hooks,
    name: 'flawed',
    create,
  });
  return bodies;
}

for (const [flaw, [titles, override]] of Object.entries(FLAWS)) {
  test(`the suite rejects a store in which ${flaw}`, async (t) => {
    const bodies = casesOf(titles, () => {
      const store = memoryStore();
      return { ...store, ...override(store) };
    });
    t.is(bodies.length, titles.source.split('|').length);
    for (const body of bodies) {
      const error = await t.throwsAsync(body);
      t.is((error.cause ?? error).code, 'ERR_ASSERTION');
    }
  });
}

const AFTER_FAILURE = {
  'an outage reads as absent': [/cannot answer/, () => undefined],
  'an error names the key': [/cannot answer/, (key) => Promise.reject(new Error('no', { cause: { key } }))],
  'a damaged record reads as absent': [/cannot be decoded/, () => undefined],
};

for (const [flaw, [titles, read]] of Object.entries(AFTER_FAILURE)) {
  test(`the suite rejects a store in which ${flaw}`, async (t) => {
    const failing = intercept(memoryStore(), () => Promise.reject(new Error('down')));
    const fail = (store) => Object.assign(store, failing, { read });
    const [body] = casesOf(titles, memoryStore, { damage: fail, disconnect: fail });
    await t.throwsAsync(body, { code: 'ERR_ASSERTION' });
  });
}

test('a store is closed after a failure too', async (t) => {
  let closed = 0;
  const create = () => ({ store: memoryStore(), second: memoryStore(), close: () => closed++ });
  await t.throwsAsync(casesOf(/every connection reads/, create)[0], { code: 'ERR_ASSERTION' });
  t.is(closed, 1);
});

test('a create that gives no store is told what to give', async (t) => {
  await t.throwsAsync(casesOf(/unknown key/, () => {})[0], { message: /"create" must give \{ store/ });
  t.throws(() => storeConformance({ test, name: 'x' }), { message: /"create" is required/ });
});

test('the suite passes and fails under node:test', async (t) => {
  const script = fileURLToPath(new URL('support/node-runner.js', import.meta.url));
  const flags = [...process.execArgv, '--test-reporter=tap'];
  const { stdout, code } = await t.throwsAsync(promisify(execFile)(process.execPath, [...flags, script]));
  t.is(code, 1);
  t.is(stdout.match(/^ok \d+ - sound: /gm).length, casesOf(/./, memoryStore).length);
  t.regex(stdout, /^not ok \d+ - flawed: purge counts/m);
});
