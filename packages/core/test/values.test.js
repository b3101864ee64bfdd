import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { createSessions, memoryStore } from '@coatcheck/core';
import test from 'ava';
import fc from 'fast-check';

async function reopen(value, options) {
  const sessions = createSessions({ keys: ['key'], sweepInterval: false, ...options });
  const session = sessions.create({ value });
  await sessions.save(session);
  return sessions.open(session.id);
}

test('values come back with their type', async (t) => {
  const value = {
    date: new Date(5),
    map: new Map([[{ key: 1n }, new Set([new Date(0)])]]),
    bytes: [Buffer.from([0, 255]), new Uint8Array([1, 2, 3]).subarray(1), new Uint8Array([4]).buffer],
    numbers: [NaN, -Infinity, -0, undefined],
    lookalikes: [{ $: ['Date', 0] }, '~text', '\ud800\0'],
  };
  t.deepEqual((await reopen(value)).data.value, value);
});

test('other objects go through toJSON, and then count as unchanged', async (t) => {
  const session = await reopen({ url: new URL('https://example.com/'), gone: undefined });
  t.deepEqual(session.data.value, { url: 'https://example.com/' });
  t.false(session.modified);
});

test('any value comes back equal, and counts as unchanged', async (t) => {
  const key = fc.oneof(fc.constantFrom('$', '__proto__', 'constructor', '0'), fc.string());
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.string({ unit: 'binary' }), fc.double(), fc.bigInt(), fc.boolean(), fc.constant(null)),
      fc.oneof(fc.date({ noInvalidDate: true }), fc.uint8Array()),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
      fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 }).map((pairs) => new Map(pairs)),
    ),
  }));
  const roundTrip = fc.asyncProperty(value, async (original) => {
    const session = await reopen(original);
    deepStrictEqual(session.data.value, original);
    return !session.modified;
  });
  await t.notThrowsAsync(fc.assert(roundTrip, { seed: 4, numRuns: 500 }));
});

test('an app can bring its own serializer', async (t) => {
  t.is((await reopen(new Date(0), { serializer: JSON })).data.value, '1970-01-01T00:00:00.000Z');
});

test('no stored record causes an error or changes a prototype', async (t) => {
  const name = fc.constantFrom(
    '$h',
    '$r',
    '$u',
    '$e',
    '$m',
    '$profile',
    '$flash:1',
    '$$',
    '__proto__',
    'save',
    'a',
  );
  const text = fc.oneof(
    fc.constantFrom(
      null,
      '',
      '~',
      '{"__proto__":{"admin":1}}',
      '~{"__proto__":{"admin":1}}',
      '~{"$":["Map",1]}',
    ),
    fc.constantFrom(
      '~{"$":["Object",[["__proto__",{"admin":1}]]]}',
      '~{"$":7}',
      '@1',
      'zzzzzzzzzzzzzzzzzz.x',
    ),
    fc.json(),
    fc.string(),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(name, text), { maxLength: 3 }), async (damage) => {
      const store = memoryStore();
      let key;
      const create = (...args) => store.create((key = args[0]), ...args.slice(1));
      const sessions = createSessions({ keys: ['key'], sweepInterval: false, store: { ...store, create } });
      const original = sessions.create({ a: 1 });
      await original.login(7);
      await original.commit();
      store.patch(key, { set: new Map(damage) }, Date.now());

      await sessions.listForUser(7);
      const session = await sessions.open(original.id);
      t.is(session?.data.admin ?? session?.data.a?.admin ?? {}.admin, undefined);
      if (session) {
        void [session.userId, session.profile, session.takeFlash(), session.getExpiryDate()];
        await session.cycleKey();
        await session.commit();
      }
      await sessions.revokeUser(7);
    }),
    { seed: 5, numRuns: 500 },
  );
});

test('a returning visitor gets a value of their own, and any edit of it is saved', async (t) => {
  const key = fc.constantFrom('a', 'b', '0', '__proto__');
  const leaf = fc.constantFrom(0, -0, 1, '1', null, undefined, true, new Date(0));
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      fc.array(tie('value'), { maxLength: 2 }),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 2 }).map(Object.fromEntries),
    ),
    value: fc.oneof({ maxDepth: 2 }, leaf, tie('tree')),
  }));
  const shape = (value) => inspect(value, { depth: 9 });
  const sessions = createSessions({ keys: ['key'], sweepInterval: false });
  await fc.assert(
    fc.asyncProperty(tree, tree, async (first, second) => {
      const cookie = (await sessions.save(sessions.create({ value: first }))).split(';')[0];
      const visit = () => sessions.fromCookie(cookie);
      const stored = shape((await visit()).data.value);

      const unsaved = await visit();
      t.false(unsaved.modified);
      const inner = Object.values(unsaved.data.value).find((item) => item?.constructor === Object);
      (inner ?? (Array.isArray(unsaved.data.value) ? (unsaved.data.value[2] = {}) : unsaved.data.value)).c =
        1;
      t.true(unsaved.modified);

      const writer = await visit();
      t.is(shape(writer.data.value), stored);
      writer.data.value = second;
      await writer.commit();
      t.is(shape((await visit()).data.value), shape((await reopen(second)).data.value));
    }),
    {
      seed: 9,
      numRuns: 1500,
      examples: [
        [
          { a: 1, b: 1 },
          { b: 1, a: 1 },
        ],
        [[0], [-0]],
        [[], {}],
        [[{}], [new Date(0)]],
      ],
    },
  );
});
