import { session } from '@coatcheck/koa';
import test from 'ava';
import koaSession7 from 'koa-session';
import koaSession5 from 'koa-session5';
import koaSession6 from 'koa-session6';
import { newApp, serve, Visitor } from '../../../../test/support/http.js';
import { collectWarnings } from '../../../../test/support/warnings.js';
import { site } from '../_site.js';
import { DATA, MODES, movedSite, namesIn } from './support/sites.js';

const VERSIONS = [
  [5, koaSession5, 'koa:sess'],
  [6, koaSession6, 'koa.sess'],
  [7, koaSession7, 'koa.sess'],
];

for (const [version, library, cookie] of VERSIONS) {
  for (const mode of MODES) {
    for (const maxAge of [undefined, 'session']) {
      test(`koa-session ${version}, ${mode}, maxAge ${maxAge}: its session is adopted`, async (t) => {
        const was = maxAge && { maxAge };
        const { visitor, sessions } = await movedSite(t, mode, { library, was, from: { cookie } });
        t.deepEqual(namesIn(visitor), [cookie, `${cookie}.sig`]);
        const { body, setCookie } = await visitor.get('/');
        t.deepEqual([body, namesIn(visitor)], [DATA, ['sessionid']]);
        t.is(/Max-Age/.test(setCookie.find((line) => line.startsWith('sessionid='))), !maxAge);
        t.is((await sessions.listForUser('shopper')).length, 1);
      });
    }
  }

  test.serial(`the cookie of koa-session ${version} warns once if the other default is named`, async (t) => {
    const warnings = collectWarnings(t, 'COATCHECK_OTHER_COOKIE');
    await (await movedSite(t, 'cookie', { library, from: { cookie } })).visitor.get('/');
    const from = { cookie: cookie === 'koa.sess' ? 'koa:sess' : 'koa.sess' };
    const { visitor, url } = await movedSite(t, 'cookie', { library, from });
    await new Visitor(url).get('/');
    t.is(warnings.length, 0);
    for (let i = 0; i < 2; i++) t.deepEqual((await visitor.get('/')).body, {});
    t.is(warnings.length, 1);
    t.true(warnings[0].includes(`cookie: '${cookie}'`));
  });
}

class Basket {}

test("an error about one of koa-session's habits names what the app wrote", async (t) => {
  const { run, app } = await site(t);
  for (const [habit, message] of [
    [(ctx) => (ctx.session.maxAge = 0), /^session\.maxAge takes .* set the session to null/],
    [(ctx) => (ctx.session = { maxAge: -1 }), /^session\.maxAge takes/],
    [(ctx) => (ctx.session.basket = new Basket()), /key "basket" cannot be stored: it holds a Basket/],
    [(ctx) => ctx.session.toJSON(), /ctx\.session\.toJSON is not a function/],
    [(ctx) => ctx.session.commit(), /ctx\.session\.commit is not a function/],
  ]) {
    t.is((await run(habit)).status, 500);
    t.regex(app.errors.pop().message, message);
  }
});

test("the names of koa-session's other members are ordinary keys", async (t) => {
  const { run, set, data } = await site(t);
  const values = { length: 3, populated: 'yes', commit: 'f00d', toJSON: 1, sessionOptions: {} };
  t.deepEqual((await run((ctx) => Object.keys(values).filter((key) => key in ctx.session))).result, []);
  await set(values);
  t.deepEqual(await data(), values);
});

test.serial('ctx.sessionOptions warns once, unless the app has set it', async (t) => {
  const warnings = collectWarnings(t, 'COATCHECK_SESSION_OPTIONS');
  const own = newApp().use(session());
  own.context.sessionOptions = { own: true };
  own.use((ctx) => (ctx.body = ctx.sessionOptions));
  t.deepEqual((await new Visitor(await serve(t, own)).get('/')).body, { own: true });
  const { run } = await site(t);
  t.is((await run((ctx) => ((ctx.sessionOptions = 7), ctx.sessionOptions))).result, 7);
  t.is(warnings.length, 0);
  for (let i = 0; i < 2; i++) t.is((await run((ctx) => typeof ctx.sessionOptions)).result, 'undefined');
  t.is(warnings.length, 1);
});
