import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import compress from 'koa-compress';
import { newApp, serve, tokenIn, Visitor } from '../../../../test/support/http.js';

const TEXT = 'Reçu. '.repeat(1000);
const BODIES = { text: TEXT, json: { receipt: TEXT }, bytes: Buffer.from(TEXT) };

for (const place of ['before', 'after']) {
  for (const [kind, body] of Object.entries(BODIES)) {
    test(`koa-compress ${place} the guard: ${kind} is replayed in an encoding that the duplicate accepts`, async (t) => {
      let runs = 0;
      const app = newApp();
      if (place === 'before') app.use(compress());
      app.use(session()).use(bodyParser()).use(formToken());
      if (place === 'after') app.use(compress());
      app.use((ctx) => {
        if (ctx.method === 'GET') return void (ctx.body = ctx.state.formField());
        runs++;
        if (kind === 'bytes') ctx.type = 'text';
        ctx.body = body;
      });
      const visitor = new Visitor(await serve(t, app));
      const form = { _token: tokenIn((await visitor.get('/')).text) };
      const send = (encoding) => visitor.post('/', form, { headers: { 'accept-encoding': encoding } });

      const first = await send('gzip');
      t.is(first.headers.get('content-encoding'), 'gzip');
      t.true(first.text.includes(TEXT));
      for (const encoding of ['gzip', 'br', 'identity']) {
        const { status, text, headers } = await send(encoding);
        t.deepEqual([status, text], [200, first.text]);
        t.is(headers.get('idempotent-replayed'), 'true');
        t.is(headers.get('content-type'), first.headers.get('content-type'));
        t.is(headers.get('content-encoding') ?? 'identity', place === 'before' ? encoding : 'identity');
      }
      t.is(runs, 1);
    });
  }
}
