import fs from 'node:fs';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import Router from 'koa-router';
import ts from 'typescript';
import { newApp, serve } from '../../../../test/support/http.js';
import { landsOn, scenarios, serveHtml } from './_site.js';

const { inBrowser } = scenarios(test);

/** Runs the manual's sample, with `names` in place of the names that it uses. */
function runSample(names) {
  const manual = fs.readFileSync(new URL('../../../../docs/ecosystem.md', import.meta.url), 'utf8');
  const [, sample] = /^## A single-sign-on callback$.*?^```ts\n(.*?)^```/ms.exec(manual);
  const code = ts.transpile(sample.replace(/^import .*/gm, ''), { target: 'esnext' });
  new Function(...Object.keys(names), code)(...Object.values(names));
}

inBrowser(
  "the manual's callback logs the visitor in, and keeps the session that they had",
  async (t, page) => {
    const callbacks = [];
    const responses = [];
    const router = new Router();
    const app = newApp()
      .use((ctx, next) => (ctx.method === 'POST' && callbacks.push(ctx.headers), next()))
      .use(session())
      .use(bodyParser());
    runSample({
      app,
      router,
      formToken,
      keepBriefly: async (response) => responses.push(response) - 1,
      async verify(reference, state) {
        t.is(responses[reference].state, state);
        return { id: responses[reference].user };
      },
    });
    router.get('/start', (ctx) => {
      ctx.session = { cart: 'hat', ssoState: 'chosen-by-the-shop' };
      ctx.redirect(provider);
    });
    router.get('/', (ctx) => (ctx.body = `<h1>${ctx.sessionControl.userId} has a ${ctx.session.cart}</h1>`));

    const shop = (await serve(t, app.use(router.routes()))).replace('127.0.0.1', 'shop.test');
    const form = `<form method="post" action="${shop}/sso/callback">
    <input name="user" value="shopper"><input name="state" value="chosen-by-the-shop"><button>Go on</button></form>`;
    const provider = (await serveHtml(t, form)).replace('127.0.0.1', 'provider.test');

    await page.goto(`${shop}/start`);
    await page.click('button');
    await landsOn(t, page, 'shopper has a hat');
    t.like(callbacks, [{ origin: provider, cookie: undefined }]);
  },
);
