import { createSessions, memoryStore } from '@coatcheck/core';
import { session } from '@coatcheck/koa';
import test from 'ava';
import { newApp, serve, Visitor } from '../../../test/support/http.js';

async function visitTwice(t, appOptions, ...middleware) {
  const warnings = [];
  const { emitWarning } = process;
  process.emitWarning = (_, { code }) => warnings.push(code);
  t.teardown(() => (process.emitWarning = emitWarning));
  const app = newApp(appOptions);
  for (const each of middleware) app.use(each);
  app.use((ctx) => (ctx.body = String((ctx.session.views = (ctx.session.views ?? 0) + 1))));
  const visitor = new Visitor(await serve(t, app));
  await visitor.get('/');
  const { text } = await visitor.get('/');
  return { text, warnings, error: app.errors[0] };
}

for (const keys of [undefined, [undefined]]) {
  test.serial(
    `with keys ${JSON.stringify(keys)}, development warns once and production refuses`,
    async (t) => {
      t.like(await visitTwice(t, { keys }, session()), { text: '2', warnings: ['COATCHECK_TEMPORARY_KEY'] });
      const { error } = await visitTwice(t, { keys, env: 'production' }, session());
      t.regex(error.message, /Set app\.keys/);
    },
  );
}

test.serial(
  'production warns once each about the default store and a cookie that is not Secure',
  async (t) => {
    const { warnings } = await visitTwice(t, { env: 'production' }, session());
    t.deepEqual(warnings, ['COATCHECK_MEMORY_STORE', 'COATCHECK_INSECURE_COOKIE']);
    const chosen = session({ store: memoryStore(), cookie: { secure: true } });
    t.deepEqual((await visitTwice(t, { env: 'production' }, chosen)).warnings, []);
  },
);

test.serial('production warns once of a short key, wherever it is given', async (t) => {
  const long = 'k'.repeat(32);
  const warningsFor = async (appOptions, own) => {
    const middleware = session({ store: memoryStore(), cookie: { secure: true }, ...own });
    return (await visitTwice(t, { env: 'production', ...appOptions }, middleware)).warnings;
  };
  t.deepEqual(await warningsFor({ keys: ['a'] }), ['COATCHECK_SHORT_KEY']);
  t.deepEqual(await warningsFor({ keys: [long, Buffer.alloc(31)] }), ['COATCHECK_SHORT_KEY']);
  t.deepEqual(await warningsFor({}, { keys: ['a'] }), ['COATCHECK_SHORT_KEY']);
  t.deepEqual(await warningsFor({ keys: ['a'] }, { keys: [long, undefined] }), []);
  t.deepEqual(await warningsFor({ keys: ['a'], env: 'development' }), []);
});

test.serial('a second session middleware for the same cookie is an error', async (t) => {
  t.regex((await visitTwice(t, {}, session(), session())).error.message, /ran twice/);
  const foreign = (ctx, next) => ((ctx.session = {}), next());
  t.regex((await visitTwice(t, {}, foreign, session())).error.message, /Another library/);
});

test('a wrong option is an error that names the fix, and never repeats the value', (t) => {
  for (const [options, message] of [
    [{ maxage: 1 }, /no option "maxage".*maxAge/],
    [{ maxAge: 60 }, /milliseconds/],
    [{ maxAge: 'session' }, /expireAtBrowserClose/],
    [{ keys: 'hunter2' }, /"keys" must be an array/],
    [{ store: memoryStore }, /"store" must be/],
    [{ key: 'id' }, /cookie: \{ name \}/],
    [{ cookie: { maxAge: 5000 } }, /beside "cookie"/],
    [{ cookie: { name: 'a b' } }, /cookie name/],
    [{ cookie: { path: '/a;b' } }, /"path"/],
    [{ cookie: { domain: 'https://example.com' } }, /without scheme/],
    [{ cookie: { name: '__Host-id', path: '/app' } }, /needs path "\/"/],
    [{ cookie: { name: '__Secure-id', secure: false } }, /Remove "secure: false"/],
    [{ sessions: createSessions(), maxAge: 5000 }, /Pass it to createSessions/],
    [newApp(), /does not take the app/],
    [null, /as an object/],
  ]) {
    t.false(
      t.throws(() => session(options), { code: 'INVALID_OPTION', message }).message.includes('hunter2'),
    );
  }
});
