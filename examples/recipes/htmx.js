import { readFileSync } from 'node:fs';
import { formScript, formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import escape from 'escape-html';
import Koa from 'koa';

const htmx = readFileSync(new URL(import.meta.resolve('htmx.org/dist/htmx.min.js')));
const router = new Router();
const comments = [];
let likes = 0;

router.get('/htmx.js', (ctx) => {
  ctx.type = 'js';
  ctx.body = htmx;
});

router.get('/', (ctx) => {
  ctx.body = `<!doctype html><title>A post</title>
    <script src="/form-token.js" defer></script>
    <script src="/htmx.js" defer></script>
    <body hx-headers='{"X-Form-Token": "${ctx.state.formToken({ once: false })}"}'>
      <button hx-post="/like" hx-sync="this:queue all">Likes: ${likes}</button>
      <ul id="comments">${comments.join('')}</ul>
      <form hx-post="/comments" hx-target="#comments" hx-swap="beforeend">
        ${ctx.state.formField()}
        <label>Comment <input name="text" required></label>
        <button>Send</button>
      </form>
    </body>`;
});

router.post('/like', (ctx) => (ctx.body = `Likes: ${++likes}`));

router.post('/comments', (ctx) => {
  const item = `<li>${escape(ctx.request.body.text)}</li>`;
  comments.push(item);
  ctx.body = item;
});

const app = new Koa();
app.use(formScript()); // serves /form-token.js
app.use(session());
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
