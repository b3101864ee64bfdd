import { session } from '@coatcheck/koa';
import test from 'ava';
import Koa from 'koa';
import { SessionOptions } from 'koa-session';
import { oldStore } from './support/sites.js';

const INSTEAD = {
  key: ['koa.sess', /cookie: \{ name \}.*migrateFrom/],
  maxAge: ['session', /expireAtBrowserClose/],
  maxage: [1000, /"maxAge"/],
  autoCommit: [false, /commit\(\)/],
  overwrite: [true, /one session cookie/],
  httpOnly: [true, /cookie: \{ httpOnly \}/],
  signed: [true, /"keys"/],
  renew: [true, /"rolling"/],
  secure: [true, /cookie: \{ secure \}/],
  sameSite: ['lax', /cookie: \{ sameSite \}/],
  path: ['/', /cookie: \{ path \}/],
  domain: ['example.com', /cookie: \{ domain \}/],
  partitioned: [true, /cookie: \{ partitioned \}/],
  priority: ['high', /"cookie"/],
  expires: [new Date(), /setExpiry/],
  externalKey: [{}, /open\(id\)/],
  store: [oldStore(), /redisStore\(\).*migrateFrom/],
  ContextStore: [class {}, /"store".*migrateFrom/],
  encode: [String, /"serializer"/],
  decode: [String, /"serializer".*migrateFrom/],
  genid: [String, /"namespace"/],
  prefix: ['shop:', /"namespace"/],
  valid: [Boolean, /flush\(\)/],
  beforeSave: [String, /middleware/],
};

test('each koa-session option is an error that names ours', (t) => {
  const missing = Object.keys(SessionOptions.shape).filter((name) => !(name in INSTEAD));
  t.deepEqual(missing, ['rolling'], 'Only "rolling" means the same here.');
  for (const [name, [value, message]] of Object.entries(INSTEAD)) {
    t.throws(() => session({ [name]: value }), { code: 'INVALID_OPTION', message });
  }
});

test('passing the app, as koa-session asks, is an error', (t) => {
  t.throws(() => session({}, new Koa()), { message: /does not take the app/ });
  t.throws(() => session(new Koa()), { message: /does not take the app/ });
});

test('a wrong migrateFrom is refused at start-up', (t) => {
  const cookie = 'koa.sess';
  for (const [migrateFrom, message] of [
    [cookie, /\{ cookie: 'koa.sess' \}/],
    [{}, /"cookie" is required/],
    [{ key: cookie }, /Use "cookie"/],
    [{ cookie, prefix: 'shop:' }, /prefix included/],
    [{ cookie, store: {} }, /get\(\) and destroy\(\)/],
    [{ cookie, signed: false }, /forge/],
    [{ cookie, store: oldStore(), decode: String }, /"decode"/],
    [{ cookie, path: '/; Secure' }, /"path"/],
  ]) {
    t.throws(() => session({ migrateFrom }), { code: 'INVALID_OPTION', message });
  }
});
