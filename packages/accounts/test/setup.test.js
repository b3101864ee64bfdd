import test from 'ava';
import { accounts, subProfiles } from '@coatcheck/accounts';
import { session } from '@coatcheck/koa';
import { browse } from './helpers/site.js';

const load = () => [];

for (const [title, middleware, fix] of [
  ['after session()', [session(), accounts()], /Put app\.use\(accounts\(\)\) before app\.use\(session\(\)\)/],
  ['twice', [accounts(), accounts(), session()], /Remove one/],
  ['after subProfiles()', [subProfiles({ load }), accounts()], /accounts\(\)\) first/],
  ['without session()', [accounts(), (ctx) => ctx.accounts.list()], /Put app\.use\(session\(\)\)/],
]) {
  test(`accounts() ${title} is an error that names the fix`, async (t) => {
    const tabs = await browse(t, middleware);
    for (const path of ['/', '/u/1/']) {
      t.is((await tabs.get(path)).status, 500);
      const { code, message } = tabs.errors.pop();
      t.is(code, 'MIDDLEWARE_ORDER');
      t.regex(message, fix);
    }
  });
}

test('a wrong option fails at once, and is named', (t) => {
  const refused = (make, message) => t.throws(make, { code: 'INVALID_OPTION', message });
  for (const prefix of ['u', '/u/', '/', '', '/u;x', '/..', 1])
    refused(() => accounts({ prefix }), /"prefix"/);
  for (const max of [0, 1.5, '5', 51]) refused(() => accounts({ max }), /"max"/);
  refused(() => accounts({ outside: '/a' }), /"outside"/);
  refused(() => accounts({ limit: 3 }), /no option "limit"/);
  refused(() => accounts({ throw() {} }), /app\.use\(accounts\(\)\)/);
  refused(() => subProfiles({}), /"load" is required/);
  refused(() => subProfiles({ load, fallback: 'main' }), /"fallback" must be a function/);
});
