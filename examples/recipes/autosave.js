import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import escape from 'escape-html';
import Koa from 'koa';

const messages = [];
const router = new Router();

router.get('/', (ctx) => {
  ctx.body = `<!doctype html><title>New message</title>
    <form method="post" action="/messages" data-draft-token="${ctx.state.formToken({ once: false })}">
      ${ctx.state.formField()}
      <label>Message <textarea name="text">${escape(ctx.session.draft ?? '')}</textarea></label>
      <button>Send</button> <output></output>
    </form>
    <script type="module">
      const form = document.querySelector('form');
      const status = form.querySelector('output');
      let timer;
      async function saveDraft() {
        const response = await fetch('/draft', {
          method: 'PUT',
          headers: { 'X-Form-Token': form.dataset.draftToken },
          body: new URLSearchParams({ text: form.elements.text.value }), // without the form's own token
        }).catch(() => undefined);
        status.textContent = response?.ok ? 'Saved' : 'Not saved';
      }
      form.addEventListener('input', () => {
        clearTimeout(timer);
        status.textContent = '';
        timer = setTimeout(saveDraft, 1000);
      });
      form.addEventListener('submit', () => clearTimeout(timer));
    </script>`;
});

router.put('/draft', (ctx) => {
  ctx.session.draft = String(ctx.request.body.text ?? '');
  ctx.status = 204;
});

router.post('/messages', (ctx) => {
  messages.push(String(ctx.request.body.text ?? ''));
  delete ctx.session.draft;
  ctx.redirect('/messages');
});

router.get('/messages', (ctx) => (ctx.body = messages));

const app = new Koa();
app.use(session());
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
