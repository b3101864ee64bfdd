import { createSessions, memoryStore } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';

const store = memoryStore(); // All tenants may share one store and the same keys.

function createTenant(name) {
  const sessions = createSessions({ store, namespace: `tenant:${name}` });
  return { name, sessions, middleware: session({ sessions }) };
}

export const tenants = new Map([
  ['red.localhost', createTenant('red')],
  ['blue.localhost', createTenant('blue')],
]);

function tenantSession(ctx, next) {
  const tenant = tenants.get(ctx.hostname.toLowerCase());
  if (!tenant) ctx.throw(404, 'No such site.');
  ctx.state.tenant = tenant;
  return tenant.middleware(ctx, next);
}

const router = new Router();

router.get('/', (ctx) => {
  ctx.body = `<!doctype html><title>Home</title>
    <p>Site: ${ctx.state.tenant.name}. User: ${ctx.sessionControl.userId ?? 'none'}.</p>
    <form method="post" action="/login">${ctx.state.formField()}<button>Log in</button></form>`;
});

router.post('/login', async (ctx) => {
  await ctx.sessionControl.login(1); // Check a password in this tenant's users first.
  ctx.redirect('/');
});

const app = new Koa({ keys: [process.env.SESSION_KEY ?? crypto.randomUUID()] });
app.use(tenantSession); // in place of session()
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
