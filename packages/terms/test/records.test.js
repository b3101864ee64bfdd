import test from 'ava';
import fc from 'fast-check';
import { times } from '../../../test/support/http.js';
import { onEachKind } from './helpers/kinds.js';
import { answer, startSite, summary } from './helpers/site.js';

const tos = (user, version, more) => ({ user, document: 'tos', version, ...more });

onEachKind(test, 'the gate records an acceptance, and obeys a withdrawal', async (t, acceptances) => {
  const site = await startSite(t, { acceptances });
  const visitor = await site.signIn();
  await answer(visitor, 'accept');
  t.is((await visitor.get('/a')).text, 'accepted');
  await acceptances.withdraw('shopper');
  t.is((await visitor.get('/a')).status, 303);
});

onEachKind(
  test,
  'a withdrawal is appended, and leaves the earlier evidence as it was',
  async (t, acceptances) => {
    await acceptances.accept([
      tos(7, '1'),
      tos(7, '1'),
      tos(7, '2'),
      tos(7, 'a', { document: 'privacy' }),
      tos(8, '1'),
    ]);
    const before = await acceptances.list();
    t.is(await acceptances.withdraw('7', 'tos'), 2);
    t.is(await acceptances.withdraw(7, 'tos'), 0);
    t.deepEqual(summary(await acceptances.current(7)), ['7 accepted privacy a']);

    await acceptances.accept(tos(7, '2', { at: new Date(0) }));
    t.deepEqual(summary(await acceptances.current(7)), ['7 accepted privacy a', '7 accepted tos 2']);
    const after = await acceptances.list();
    t.deepEqual(after.slice(0, 5), before);
    t.deepEqual(summary(after.slice(5)), ['7 withdrawn tos 1', '7 withdrawn tos 2', '7 accepted tos 2']);
    t.is(await acceptances.withdraw(7), 2);
    t.is((await acceptances.current(8)).length, 1);
  },
);

onEachKind(test, "erasure removes one user's records, and no id is used again", async (t, acceptances) => {
  await acceptances.accept([tos('admin', '1'), tos('shopper', '1')]);
  await acceptances.withdraw('shopper');
  const { id } = (await acceptances.list()).at(-1);
  t.is(await acceptances.erase('shopper'), 2);
  t.is(await acceptances.erase('shopper'), 0);
  await acceptances.accept(tos('admin', '2'));
  t.deepEqual(summary(await acceptances.list()), ['admin accepted tos 1', 'admin accepted tos 2']);
  t.is((await acceptances.list({ after: id })).length, 1);
});

onEachKind(test, 'records can be filtered and paged', async (t, acceptances) => {
  const day = (number) => new Date(Date.UTC(2020, 0, number, 0, 0, 0, 123));
  await acceptances.accept([1, 2, 3, 4].map((n) => tos(n, n < 3 ? 'old' : 'new', { at: day(n) })));
  await acceptances.withdraw(2);
  const users = async (query) => (await acceptances.list(query)).map(({ user }) => user).join('');
  t.is(await users({ user: 2 }), '22');
  t.is(await users({ document: 'tos', version: 'old', action: 'accepted' }), '12');
  t.is(await users({ document: 'privacy' }), '');
  t.is(await users({ since: day(2), until: day(4) }), '23');
  const page = await acceptances.list({ limit: 2 });
  t.deepEqual(page[1].at, day(2));
  t.is(await users({ after: page[1].id, limit: 2 }), '34');
});

onEachKind(test, 'every string comes back exactly, and matches only itself', async (t, acceptances) => {
  const alike = [
    'a',
    'A',
    'a ',
    'á',
    'a\0',
    '%0061',
    '1',
    '01',
    '1.0',
    "'",
    '\\',
    '?',
    '\ud800',
    '\ud801',
    '😀',
    '😁',
  ];
  const random = fc.sample(fc.string({ unit: 'binary', minLength: 1, maxLength: 20 }), {
    seed: 5,
    numRuns: 20,
  });
  const texts = [...new Set([...alike, ...random])];
  const all = (text) => ({ user: text, document: text, version: text, address: text, userAgent: text });
  await acceptances.accept(texts.map(all));
  for (const text of texts) {
    for (const query of [{ user: text }, { document: text }, { version: text }]) {
      const found = await acceptances.list(query);
      t.is(found.length, 1);
      t.like(found[0], all(text));
    }
  }
  t.is(await acceptances.erase(1), 1);
});

onEachKind(test, 'the longest names fit, and long evidence is cut, not refused', async (t, acceptances) => {
  const longest = { user: '語'.repeat(255), document: '語'.repeat(100), version: '語'.repeat(100) };
  await acceptances.accept({ ...longest, address: '語'.repeat(9000), userAgent: '語'.repeat(9000) });
  t.like(await acceptances.list(), [{ ...longest, address: '語'.repeat(64), userAgent: '語'.repeat(512) }]);
});

onEachKind(test, 'parallel and batched acceptances are all kept', async (t, acceptances) => {
  await times(20, (i) => acceptances.accept(tos('shopper', `${i}`)));
  await acceptances.accept(Array.from({ length: 500 }, (_, i) => tos(i, '1')));
  t.is(new Set((await acceptances.list()).map(({ id }) => id)).size, 520);
});

onEachKind(
  test,
  'a bad argument changes nothing, and a missing user never means everyone',
  async (t, acceptances) => {
    await acceptances.accept(tos('shopper', '1'));
    for (const call of [
      () => acceptances.accept([tos('admin', '1'), tos('admin', 2)]),
      () => acceptances.accept(Array(501).fill(tos('admin', '1'))),
      () => acceptances.accept(tos('x'.repeat(256), '1')),
      () => acceptances.erase(undefined),
      () => acceptances.withdraw(''),
      () => acceptances.current({ id: 1 }),
      () => acceptances.list({ user: undefined }),
      () => acceptances.list({ userId: 'admin' }),
    ]) {
      await t.throwsAsync(call, { code: 'INVALID_ARGUMENT' });
    }
    const [record] = await acceptances.list();
    record.version = 'edited';
    record.at.setTime(0);
    t.deepEqual(summary(await acceptances.list({ since: new Date(1) })), ['shopper accepted tos 1']);
  },
);
