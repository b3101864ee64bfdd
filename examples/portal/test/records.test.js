import test from 'ava';
import { Visitor } from '../../../test/support/http.js';
import { readable } from '../src/access.ts';
import { openPortal, signedIn } from './helpers/portal.js';

const ALL = [1, 2, 3, 4, 5, 6];

for (const [title, user, visible] of [
  ['a system administrator sees every record', 'system-admin', ALL],
  ["a domain administrator sees their domains' records", 'coast-admin', [1, 2, 3, 4]],
  ['a user sees their own records', 'north-member', [1, 2]],
  ['a domain administrator with no domain sees nothing', 'trainee-admin', []],
  ['a user with no domain sees nothing, not even their own record', 'former-member', []],
]) {
  test(`${title}, in the list and by address`, async (t) => {
    const visitor = await signedIn((await openPortal(t)).url, user);
    const { status, text } = await visitor.get('/records');
    t.is(status, 200);
    t.deepEqual(
      [...text.matchAll(/href="\/records\/(\d+)"/g)].map(([, id]) => Number(id)),
      visible,
    );
    for (const id of [...ALL, '1 or 1=1']) {
      t.is((await visitor.get(`/records/${id}`)).status, visible.includes(id) ? 200 : 404);
    }
  });
}

test('a role or a table that has no rule gives no rows', async (t) => {
  const { db } = await openPortal(t);
  const user = { id: 'north-member', role: 'user', domains: ['north.example'] };
  t.is((await readable(db, user, 'records')).length, 2);
  t.deepEqual(await readable(db, { ...user, role: 'auditor' }, 'records'), []);
  t.deepEqual(await readable(db, user, 'terms_versions'), []);
});

test('a visitor is sent to sign in, however the path is spelled', async (t) => {
  const visitor = new Visitor((await openPortal(t)).url);
  for (const path of ['/records', '/RECORDS/1/', '/u/1/records/1', '/devices', '/wall?subprofile=1']) {
    t.regex((await visitor.get(path)).headers.get('location'), /\/sign-in\?next=/);
  }
});
