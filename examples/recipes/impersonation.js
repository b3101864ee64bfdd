import { createSessions } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';

export const sessions = createSessions({ maxSessionsPerUser: 1 });
export const users = new Map([
  ['admin', { id: 'admin', isAdmin: true }],
  ['customer', { id: 'customer', isAdmin: false }],
]);

// `realUser` is who logged in. `user` is whom the rest of the app serves.
function identify(ctx, next) {
  const { userId, profile } = ctx.sessionControl;
  const realUser = users.get(userId);
  ctx.state.realUser = realUser;
  ctx.state.user = (realUser?.isAdmin && users.get(profile?.actingAs)) || realUser;
  return next();
}

const requireAdmin = (ctx, next) => (ctx.state.realUser?.isAdmin ? next() : ctx.throw(403));
const router = new Router();

router.post('/impersonate/:id', requireAdmin, async (ctx) => {
  const target = users.get(ctx.params.id);
  if (!target || target.isAdmin) ctx.throw(404);
  // The administrator logs in again as themselves, so a form that is open from before cannot run as the target.
  await ctx.sessionControl.login(ctx.state.realUser.id, { profile: { actingAs: target.id } });
  ctx.redirect('/');
});

router.post('/stop', requireAdmin, async (ctx) => {
  await ctx.sessionControl.login(ctx.state.realUser.id);
  ctx.redirect('/');
});

router.post('/login/:id', async (ctx) => {
  const user = users.get(ctx.params.id) ?? ctx.throw(404); // Check a password too.
  await ctx.sessionControl.login(user.id);
  ctx.redirect('/');
});

router.get('/', (ctx) => {
  const { user, realUser } = ctx.state;
  const actions = ['/login/admin', '/login/customer', '/impersonate/customer', '/stop'].map(
    (path) => `<form method="post" action="${path}">${ctx.state.formField()}<button>${path}</button></form>`,
  );
  ctx.body = `<!doctype html><title>Home</title>
    <p>Logged in: ${realUser?.id ?? 'nobody'}. Acting as: ${user?.id ?? 'nobody'}.</p>${actions.join('')}`;
});

const app = new Koa();
app.use(session({ sessions }));
app.use(identify);
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
