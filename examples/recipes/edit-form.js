import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import escape from 'escape-html';
import Koa from 'koa';
import override from 'koa-override';

const notes = new Map([['1', { text: 'Buy tea', published: false }]]);
const router = new Router();

router.param('id', (id, ctx, next) => (notes.has(id) ? next() : ctx.throw(404)));

router.get('/', (ctx) => (ctx.body = Object.fromEntries(notes)));

router.get('/notes/:id', (ctx) => {
  const note = notes.get(ctx.params.id);
  ctx.body = `<!doctype html><title>Edit</title>
    <p>${note.published ? 'Published' : 'Draft'}</p>
    <form method="post">
      ${ctx.state.formField({ once: 'per-click' })}
      <input type="hidden" name="_method" value="PUT">
      <label>Text <input name="text" value="${escape(note.text)}"></label>
      <button name="intent" value="draft">Save as a draft</button>
      <button name="intent" value="publish">Publish</button>
    </form>
    <form method="post">
      ${ctx.state.formField()}
      <button name="_method" value="DELETE">Delete</button>
    </form>`;
});

router.put('/notes/:id', (ctx) => {
  const { text = '', intent } = ctx.request.body;
  notes.set(ctx.params.id, { text: String(text), published: intent === 'publish' });
  ctx.status = 303;
  ctx.redirect(ctx.path);
});

router.delete('/notes/:id', (ctx) => {
  notes.delete(ctx.params.id);
  ctx.status = 303;
  ctx.redirect('/');
});

const app = new Koa();
app.use(session());
app.use(bodyParser());
app.use(override()); // after the body parser, and before formToken()
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
