import { accounts } from '@coatcheck/accounts';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import escape from 'escape-html';
import Koa from 'koa';

// The routes have no prefix. The first one answers /, /u/0/, /u/1/ and so on.
const router = new Router();

router.get('/', async (ctx) => {
  const { url, formField } = ctx.state;
  const { userId } = ctx.sessionControl;
  const links = (await ctx.accounts.list()).map((each) => `<a href="${each.url}">${escape(each.userId)}</a>`);
  ctx.body =
    userId === undefined
      ? `<!doctype html><title>Log in</title>
        <form method="post" action="${url('/login')}">
          ${formField()}<label>Name <input name="name" required></label> <button>Log in</button>
        </form>`
      : `<!doctype html><title>Inbox</title>
        <p>Hello, ${escape(userId)}.</p>
        <nav>${links.join(' ')} <a href="${url('/add-account')}">Add an account</a></nav>
        <form method="post" action="${url('/logout')}">${formField()}<button>Log out</button></form>`;
});

// Choose the free account when the link is followed, since another tab may take one after the page is drawn.
router.get('/add-account', async (ctx) => {
  ctx.redirect((await ctx.accounts.addUrl('/')) ?? ctx.throw(409, 'Log out of one account first.'));
});

router.post('/login', async (ctx) => {
  const userId = String(ctx.request.body.name || ctx.throw(422)); // Check a password too.
  const open = (await ctx.accounts.list()).find((each) => each.userId === userId);
  if (!open) await ctx.sessionControl.login(userId);
  ctx.redirect(open?.url ?? '/'); // A redirect keeps the prefix by itself.
});

router.post('/logout', async (ctx) => {
  await ctx.sessionControl.logout(); // only this account
  ctx.redirect('/');
});

const app = new Koa();
app.use(accounts()); // before session()
app.use(session());
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
