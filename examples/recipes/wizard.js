import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import escape from 'escape-html';
import Koa from 'koa';

const STEPS = ['name', 'address'];
const members = [];
const router = new Router();

router.get('/', (ctx) => ctx.redirect(`/join/${STEPS[0]}`));

for (const [index, step] of STEPS.entries()) {
  router.get(`/join/${step}`, (ctx) => {
    ctx.body = `<!doctype html><title>Your ${step}</title>
      <form method="post">
        ${ctx.state.formField({ once: 'per-click' })}
        <label>Your ${step} <input name="answer" value="${escape(ctx.session.join?.[step] ?? '')}" required></label>
        <button>Next</button>
      </form>`;
  });

  router.post(`/join/${step}`, (ctx) => {
    ctx.session.join = { ...ctx.session.join, [step]: String(ctx.request.body.answer ?? '') };
    ctx.redirect(`/join/${STEPS[index + 1] ?? 'confirm'}`);
  });
}

function requireAnswers(ctx, next) {
  const missing = STEPS.find((step) => !ctx.session.join?.[step]);
  return missing ? ctx.redirect(`/join/${missing}`) : next();
}

router.get('/join/confirm', requireAnswers, (ctx) => {
  const { name, address } = ctx.session.join;
  // This step creates something, so its form keeps the default and runs once.
  ctx.body = `<!doctype html><title>Confirm</title>
    <p>${escape(name)}, ${escape(address)}</p>
    <form method="post">${ctx.state.formField()}<button>Join</button></form>`;
});

router.post('/join/confirm', requireAnswers, (ctx) => {
  members.push(ctx.sessionControl.pop('join'));
  ctx.redirect('/members');
});

router.get('/members', (ctx) => (ctx.body = members));

const app = new Koa();
app.use(session());
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
