import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { memoryAcceptances, terms } from '@coatcheck/terms';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';

// In production, use knexAcceptances({ knex }) from '@coatcheck/terms/knex'.
export const acceptances = memoryAcceptances();
const router = new Router();

router.get('/', (ctx) => {
  const action = ctx.sessionControl.userId === undefined ? '/login' : '/logout';
  ctx.body = `<!doctype html><title>Home</title>
    <form method="post" action="${action}">${ctx.state.formField()}<button>${action}</button></form>`;
});

router.post('/login', async (ctx) => {
  await ctx.sessionControl.login('demo'); // Check a password first.
  ctx.redirect('/');
});

router.post('/logout', async (ctx) => {
  await ctx.sessionControl.logout();
  ctx.redirect('/');
});

router.get('/legal/tos', (ctx) => (ctx.body = 'Be kind.'));

const app = new Koa();
app.use(session());
app.use(bodyParser());
app.use(formToken());
app.use(
  terms({
    documents: [{ id: 'tos', version: '2026-01', title: 'Terms of service', url: '/legal/tos' }],
    user: (ctx) => ctx.sessionControl.userId,
    acceptances,
    exempt: ['/logout'],
  }),
);
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
