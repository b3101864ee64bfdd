import { createSessions } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import escape from 'escape-html';
import Koa from 'koa';

const sessions = createSessions();
const router = new Router();

const button = (ctx, action, label) =>
  `<form method="post" action="${action}">${ctx.state.formField({ once: 'per-click' })}<button>${label}</button></form>`;

const requireLogin = (ctx, next) => (ctx.sessionControl.userId === undefined ? ctx.redirect('/') : next());

router.post('/login', async (ctx) => {
  // Check a password first.
  await ctx.sessionControl.login('demo', { profile: { device: ctx.get('User-Agent').slice(0, 200) } });
  ctx.redirect('/');
});

router.get('/', async (ctx) => {
  const { userId, handle: current } = ctx.sessionControl;
  const notes = ctx.sessionControl.takeFlash().map(({ message }) => `<p>${message}</p>`);
  const list = userId === undefined ? [] : await sessions.listForUser(userId);
  const items = list.map(
    ({ handle, profile, createdAt }) => `<li>
      ${escape(profile.device)}, since ${createdAt.toUTCString()} ${handle === current ? '(this device)' : ''}
      ${button(ctx, `/devices/${handle}/end`, 'Log out')}`,
  );
  ctx.body = `<!doctype html><title>My devices</title>${notes.join('')}<ul>${items.join('')}</ul>
    ${userId === undefined ? button(ctx, '/login', 'Log in') : button(ctx, '/end-others', 'Log out all others')}`;
});

router.post('/devices/:handle/end', requireLogin, async (ctx) => {
  // revoke() ends anyone's session, so check that this one is the user's own.
  const own = await sessions.listForUser(ctx.sessionControl.userId);
  if (!own.some(({ handle }) => handle === ctx.params.handle)) ctx.throw(404);
  await sessions.revoke(ctx.params.handle);
  ctx.sessionControl.flash('info', 'That device is logged out.');
  ctx.redirect('/');
});

router.post('/end-others', requireLogin, async (ctx) => {
  await sessions.revokeUser(ctx.sessionControl.userId, { except: ctx.sessionControl });
  ctx.redirect('/');
});

const app = new Koa();
app.use(session({ sessions }));
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
