import test from 'ava';
import { answer, location, openPage, PRIVACY, startSite, summary, TOS } from './helpers/site.js';

test('a new version asks again at once, for that document alone, and says what changed', async (t) => {
  let documents = [TOS, PRIVACY];
  const site = await startSite(t, { documents: async () => documents });
  const visitor = await site.signIn();
  await answer(visitor, 'accept');
  t.is((await visitor.get('/a')).text, 'accepted');

  documents = [{ ...TOS, version: '2', changes: 'Refunds take a week.' }, PRIVACY];
  const page = await openPage(visitor, location(await visitor.get('/a')));
  t.regex(page.text, /updated our terms.*Terms of service.*Refunds take a week/s);
  t.notRegex(page.text, /Privacy notice/);
  t.is(location(await page.send('accept')), '/a');
  t.is(summary(await site.acceptances.list()).at(-1), 'shopper accepted tos 2');
});

test('the version that was shown is recorded, and one that went live meanwhile is asked for', async (t) => {
  let documents = [TOS];
  const site = await startSite(t, { documents: () => documents });
  const visitor = await site.signIn();
  const page = await openPage(visitor, '/terms?next=%2Fa');
  documents = [{ ...TOS, version: '2' }, PRIVACY];

  const again = location(await page.send('accept'));
  t.is(again, '/terms?next=%2Fa');
  t.deepEqual(summary(await site.acceptances.list()), ['shopper accepted tos 1']);
  t.is((await visitor.get('/a')).status, 303);
  t.is(location(await answer(visitor, 'accept', again)), '/a');
});

test('a visitor cannot make up, borrow or leave out what was shown', async (t) => {
  const site = await startSite(t);
  const page = await openPage(await site.signIn());
  const elsewhere = await openPage(await site.signIn());
  const [payload, mac] = page.fields.shown.split('.');
  const edited = Buffer.from(payload, 'base64url').toString().replace('"1"', '"2"');
  const forged = `${Buffer.from(edited).toString('base64url')}.${mac}`;

  for (const shown of [
    forged,
    elsewhere.fields.shown,
    payload,
    '',
    '.',
    'é'.repeat(page.fields.shown.length),
  ]) {
    t.like(await page.send('accept', { shown }), { status: 400, body: { code: 'TERMS_FORM_INVALID' } });
  }
  t.is((await page.send('maybe')).status, 400);
  t.deepEqual(await site.acceptances.list(), []);
  t.is((await page.send('accept')).status, 303);
});

test('a version is not asked for before its date, and takes over on it', async (t) => {
  const effectiveFrom = new Date(Date.now() + 3_600_000);
  const next = { ...TOS, version: '2', url: '/legal/tos-2', effectiveFrom };
  const site = await startSite(t, { documents: [next, TOS], recheckAfter: 86_400_000 });
  const visitor = await site.signIn();
  t.is((await visitor.get('/legal/tos-2')).text, 'pending');
  await answer(visitor, 'accept');
  site.clock.advance(effectiveFrom - site.clock() - 1);
  t.is((await visitor.get('/a')).text, 'accepted');

  site.clock.advance(1);
  t.is((await visitor.get('/a')).status, 303);
  await answer(visitor, 'accept');
  await answer(await site.signIn('newcomer'), 'accept');
  t.deepEqual(summary(await site.acceptances.list()), [
    'shopper accepted tos 1',
    'shopper accepted tos 2',
    'newcomer accepted tos 2',
  ]);
});

test('while no document applies yet, nobody is asked', async (t) => {
  const site = await startSite(t, { documents: [{ ...TOS, effectiveFrom: '2999-01-01' }] });
  t.is((await (await site.signIn()).get('/members')).status, 200);
});

test('documents that cannot be loaded, or are ill-formed, let nobody through', async (t) => {
  for (const documents of [() => Promise.reject(new Error('down')), () => undefined, () => [{ id: 'tos' }]]) {
    const site = await startSite(t, { documents });
    t.is((await (await site.signIn()).get('/pay')).status, 500);
    t.is(site.runs, 0);
  }
});
