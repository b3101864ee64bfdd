import test from 'ava';
import { cookieStore } from '@coatcheck/core';
import { session } from '@coatcheck/koa';
import { memoryAcceptances, terms } from '@coatcheck/terms';
import koaPassport from 'koa-passport';
import { newApp, serve, times, Visitor } from '../../../test/support/http.js';
import { answer, fromHeader, location, openPage, ProxiedVisitor, startSite, TOS } from './helpers/site.js';

const loginFromHeader = async (ctx, next) => {
  if (ctx.sessionControl.userId !== fromHeader(ctx)) await ctx.sessionControl.login(fromHeader(ctx));
  await next();
};

test('declining logs out and shows the signed-out site, and the next login asks again', async (t) => {
  const site = await startSite(t);
  const visitor = await site.signIn();
  const before = visitor.copy();
  t.is(location(await answer(visitor, 'decline', '/terms?next=/members')), '/');
  t.is((await visitor.get('/')).text, 'anonymous');
  t.is((await before.get('/')).text, 'anonymous');
  t.deepEqual(await site.acceptances.list(), []);

  await visitor.get('/login/shopper');
  t.is((await visitor.get('/')).status, 303);
});

test('a login that the gate never saw does not inherit a decline', async (t) => {
  const login = (ctx, next) => (ctx.path === '/early' ? ctx.sessionControl.login('shopper') : next());
  const site = await startSite(t, { order: [login, 'terms'] });
  const visitor = await site.signIn();
  await answer(visitor, 'decline');
  await visitor.get('/early');
  t.is(location(await visitor.get('/a')), '/terms?next=%2Fa');
});

test('a double click on Decline shows no error', async (t) => {
  const site = await startSite(t);
  const visitor = await site.signIn();
  const { action, fields } = await openPage(visitor);
  const [first, late] = [visitor.copy(), visitor.copy()];
  for (const click of [first, late]) {
    t.is(location(await click.post(action, { ...fields, decision: 'decline' })), '/');
    t.is((await click.get('/')).text, 'anonymous');
  }
});

for (const [name, options] of Object.entries({
  'a header': { user: fromHeader },
  'a header, with lazy sessions': { user: fromHeader, sessionOptions: { lazy: true } },
  'a header, with a cookie store': { user: fromHeader, sessionOptions: { store: cookieStore() } },
  'a header, with an exempt home page': { user: fromHeader, exempt: ['/'] },
  'an automatic login': { order: [loginFromHeader, 'terms'] },
  'an automatic login, with an exempt home page': { order: [loginFromHeader, 'terms'], exempt: ['/'] },
})) {
  test(`a user named by ${name} can decline with no loop, and come back to accept`, async (t) => {
    const site = await startSite(t, options);
    const visitor = new ProxiedVisitor(site.url, 'shopper');
    t.is(location(await answer(visitor, 'decline', location(await visitor.get('/a')))), '/');
    t.is((await visitor.get('/')).text, 'declined');
    t.deepEqual(await times(3, async () => (await visitor.get('/a')).text), Array(3).fill('declined'));

    const shut = await visitor.get('/members');
    t.is(site.runs, 0);
    const page = await openPage(visitor, location(shut));
    t.regex(page.text, /You declined earlier/);
    t.is(location(await page.send('accept')), '/members');
    t.is((await visitor.get('/members')).text, 'run 1');

    await site.acceptances.withdraw('shopper');
    t.is((await visitor.get('/a')).status, 303);
  });
}

test('a decline holds for its user and its versions only', async (t) => {
  let version = '1';
  const site = await startSite(t, { user: fromHeader, documents: () => [{ ...TOS, version }] });
  const visitor = new ProxiedVisitor(site.url, 'shopper');
  await answer(visitor, 'decline');
  t.is((await visitor.get('/a', { headers: { 'x-user': 'admin' } })).status, 303);
  t.is((await visitor.get('/a')).text, 'declined');
  version = '2';
  t.is((await visitor.get('/a')).status, 303);
});

test('accepting on another device lifts a decline', async (t) => {
  const site = await startSite(t, { user: fromHeader });
  const [phone, laptop] = [new ProxiedVisitor(site.url, 'shopper'), new ProxiedVisitor(site.url, 'shopper')];
  await answer(phone, 'decline');
  await answer(laptop, 'accept');
  t.is((await phone.get('/a')).text, 'accepted');
});

test('onDecline replaces the logout and may answer, and the user can still log out', async (t) => {
  const site = await startSite(t, { onDecline: (ctx) => ctx.redirect('/goodbye') });
  const visitor = await site.signIn();
  t.is(location(await answer(visitor, 'decline')), '/goodbye');
  t.is((await visitor.get('/goodbye')).text, 'declined');
  t.is((await visitor.get('/logout')).text, 'signed out');
  t.is((await visitor.get('/')).text, 'anonymous');
});

test('declining works while the acceptances are out of reach', async (t) => {
  const site = await startSite(t);
  const visitor = await site.signIn();
  const page = await openPage(visitor);
  site.acceptances.before = () => Promise.reject(new Error('down'));
  t.is(location(await page.send('decline')), '/');
  t.is((await visitor.get('/')).text, 'anonymous');
});

test("Passport's user is gated, logged out by declining, and asked again", async (t) => {
  const passport = new koaPassport.KoaPassport();
  passport.serializeUser((user, done) => done(null, user.id));
  passport.deserializeUser((id, done) => done(null, { id }));
  const app = newApp().use(session()).use(passport.initialize()).use(passport.session());
  app.use(terms({ documents: [TOS], user: (ctx) => ctx.state.user?.id, acceptances: memoryAcceptances() }));
  app.use(async (ctx) => {
    if (ctx.path === '/login') await ctx.login({ id: 7 });
    ctx.body = { user: ctx.state.user?.id ?? null };
  });
  const visitor = new Visitor(await serve(t, app));
  for (const [decision, user] of [
    ['decline', null],
    ['accept', 7],
  ]) {
    await visitor.get('/login');
    await answer(visitor, decision, location(await visitor.get('/a')));
    t.deepEqual((await visitor.get('/a')).body, { user });
  }
});

test('a new id does not bring back a refusal that a login by hand has voided', async (t) => {
  const cycling = (ctx, next) => (ctx.query.cycle ? ctx.sessionControl.cycleKey().then(next) : next());
  const site = await startSite(t, { order: ['parser', 'guard', cycling, 'terms'] });
  const visitor = await site.signIn();
  await answer(visitor, 'decline');
  await visitor.get('/login/shopper');
  for (const path of ['/pay', '/pay?cycle=1', '/pay']) t.is((await visitor.get(path)).status, 303);
});
