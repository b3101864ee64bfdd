import { cookieStore } from '@coatcheck/core';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import { gate } from '../../../test/support/control.js';
import { Visitor } from '../../../test/support/http.js';
import { codeOf, freshToken, isReplay, shop } from './_shop.js';

const then303 = (work) => async (ctx) => {
  await work(ctx);
  ctx.status = 303;
  ctx.redirect('/');
};
const logIn = then303((ctx) => ctx.sessionControl.login(ctx.request.body.user));
const logOut = then303((ctx) => ctx.sessionControl.logout());

async function loginForm(t, options, setUp) {
  const s = await shop(t, options, setUp);
  s.handler = logIn;
  const send = await s.form({ user: 'shopper', password: 'right' });
  return { s, send, old: s.visitor.copy() };
}

for (const [kind, setUp] of Object.entries({
  server: () => ({}),
  cookie: () => ({ sessions: { store: cookieStore() } }),
})) {
  test(`with a ${kind} store, a second click on login works with the old cookie or the new`, async (t) => {
    const { s, send, old } = await loginForm(t, {}, setUp());
    await send();
    t.true(isReplay(await send({}, {}, old)));
    t.like(await send(), { status: 303, setCookie: [] });
    t.deepEqual([old.cookie, await s.user(old), s.runs], [s.visitor.cookie, 'shopper', 1]);
  });

  test(`with a ${kind} store, a second click on logout is no error, with the old cookie or none`, async (t) => {
    const { s, send } = await loginForm(t, {}, setUp());
    await send();
    s.handler = logOut;
    const leave = await s.form();
    const old = s.visitor.copy();
    t.is(freshToken(await leave()), null);
    t.deepEqual([(await leave({}, {}, old)).status, (await leave()).status], [303, 303]);
    t.deepEqual([old.cookie, s.visitor.cookie, s.runs], ['', '', 2]);
  });
}

test('a second click that arrives while the login is running is logged in', async (t) => {
  const { s, send, old } = await loginForm(t);
  const held = s.hold();
  const first = send();
  await held.reached();
  const arrived = s.duplicatesArrived();
  const second = send({}, {}, old);
  await arrived;
  held.open();
  await Promise.all([first, second]);
  t.deepEqual([await s.user(old), s.runs], ['shopper', 1]);
});

test('a second click between the change of id and its record is logged in', async (t) => {
  const { s, send, old } = await loginForm(t);
  const recording = gate();
  s.store.before = (method, key) => method === 'patch' && key.startsWith('l:') && recording.pass();
  const first = send();
  await recording.reached();
  const arrived = s.duplicatesArrived();
  const second = send({}, {}, old);
  await arrived;
  recording.open();
  await Promise.all([first, second]);
  t.is(await s.user(old), 'shopper');
});

test('the new cookie goes only to the same cookie, token and content, within 10 s', async (t) => {
  const { s, send, old } = await loginForm(t);
  const otherToken = await s.token();
  const stranger = new Visitor(s.url);
  await s.token(stranger);
  await send();
  const refused = { status: 403, setCookie: [] };
  t.like(await send({ password: 'guess' }, {}, old), refused);
  t.like(await send({ _token: otherToken }, {}, old), refused);
  t.like(await send({ _token: send.token.slice(0, -4) + 'AAAA' }, {}, old), refused);
  t.like(await send({}, {}, stranger), refused);
  t.like(await send({}, {}, new Visitor(s.url)), refused);
  s.clock.advance(9999);
  t.is((await send({}, {}, old.copy())).setCookie.filter((line) => line.startsWith('sessionid=')).length, 1);
  s.clock.advance(1);
  t.like(await send({}, {}, old), refused);
});

test('a handover cannot undo a logout', async (t) => {
  const { s, send, old } = await loginForm(t);
  await send();
  await s.sessions.revokeUser('shopper');
  await send({}, {}, old);
  t.is(await s.user(old), undefined);
});

test('a middleware that writes on every request does not spoil the handover', async (t) => {
  const touch = (ctx, next) => ((ctx.session.requests = (ctx.session.requests ?? 0) + 1), next());
  const { s, send, old } = await loginForm(t, {}, { before: [touch, bodyParser()] });
  await send();
  t.deepEqual([(await send({}, {}, old)).status, await s.user(old)], [303, 'shopper']);
});

test('a login ends the tokens made before it, and the page that it answers with has good ones', async (t) => {
  const { s, send } = await loginForm(t);
  const earlier = await s.form();
  s.handler = (ctx) => ctx.sessionControl.login('shopper').then(() => (ctx.body = ctx.formToken()));
  const { text } = await send();
  s.handler = (ctx) => (ctx.body = 'ran');
  t.is(codeOf(await earlier()), '403 TOKEN_INVALID');
  t.is((await earlier({ _token: text })).text, 'ran');
});

test('with a cookie store, a duplicate gets what the lost answer saved, and a later state is left alone', async (t) => {
  const s = await shop(t, {}, { sessions: { store: cookieStore() } });
  s.handler = (ctx) => (ctx.body = { last: (ctx.session.last = s.runs) });
  const [first, second] = [await s.form(), await s.form()];
  await first({}, {}, s.visitor.copy());
  await first();
  t.deepEqual((await s.visitor.get('/')).body.data, { last: 1 });
  await second();
  t.like(await first(), { body: { last: 1 }, setCookie: [] });
});
