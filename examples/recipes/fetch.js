import { formScript, formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';

const tasks = [];
const router = new Router();

router.get('/', (ctx) => {
  ctx.body = `<!doctype html><title>Tasks</title>
    <script src="/form-token.js" defer></script>
    <form method="post" action="/tasks">
      ${ctx.state.formField()}
      <label>Task <input name="title" required></label>
      <button>Add</button> <output></output>
    </form>
    <script type="module">
      const form = document.querySelector('form');
      const status = form.querySelector('output');
      form.addEventListener('submit', async (event) => {
        event.preventDefault();
        try {
          const body = new URLSearchParams(new FormData(form, event.submitter));
          const response = await fetch(form.action, { method: 'POST', body });
          const answer = await response.json();
          status.textContent = response.ok ? 'Tasks: ' + answer.count : answer.detail;
        } catch {
          status.textContent = 'No answer came. It is safe to press Add again.';
        }
      });
    </script>`;
});

router.post('/tasks', (ctx) => {
  ctx.status = 201;
  ctx.body = { count: tasks.push(String(ctx.request.body.title)) };
});

const app = new Koa();
app.use(formScript()); // serves /form-token.js
app.use(session());
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
