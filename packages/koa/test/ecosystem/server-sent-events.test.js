import { PassThrough } from 'node:stream';
import { session } from '@coatcheck/koa';
import test from 'ava';
import { gate } from '../../../../test/support/control.js';
import { newApp, serve, Visitor } from '../../../../test/support/http.js';

const WAYS = {
  'a stream body'(ctx, closing) {
    const events = new PassThrough();
    ctx.body = events;
    events.write('data: first\n\n');
    void closing.pass().then(() => events.end('data: last\n\n'));
  },
  async 'ctx.respond = false'(ctx, closing) {
    await ctx.sessionControl.commit();
    ctx.respond = false;
    ctx.status = 200;
    ctx.res.write('data: first\n\n');
    await closing.pass();
    ctx.session.finished = true;
    ctx.res.end('data: last\n\n');
  },
};

for (const [way, stream] of Object.entries(WAYS)) {
  async function listen(t) {
    const closing = gate();
    const app = newApp().use(session());
    app.use(async (ctx) => {
      if (ctx.path === '/logout') await ctx.sessionControl.logout();
      if (ctx.path !== '/events') return void (ctx.body = { ...Object.assign(ctx.session, ctx.query) });
      ctx.session.listening = true;
      ctx.type = 'text/event-stream';
      await stream(ctx, closing);
    });
    const url = await serve(t, app);
    const response = await fetch(`${url}/events`);
    const visitor = new Visitor(url, [response.headers.getSetCookie()[0].split(';')[0].split('=')]);
    const events = response.body.pipeThrough(new TextDecoderStream()).getReader();
    t.is(response.headers.get('vary'), 'Cookie');
    t.is((await events.read()).value, 'data: first\n\n');
    async function finish() {
      closing.open();
      t.is((await events.read()).value, 'data: last\n\n');
    }
    return { visitor, finish };
  }

  test(`${way}: the session is saved before the first event, and other requests keep their writes`, async (t) => {
    const { visitor, finish } = await listen(t);
    t.deepEqual((await visitor.get('/?theme=dark')).body, { listening: true, theme: 'dark' });
    await finish();
    t.like((await visitor.get('/')).body, { listening: true, theme: 'dark' });
  });

  test(`${way}: the end of the stream does not undo a logout`, async (t) => {
    const { visitor, finish } = await listen(t);
    await visitor.copy().get('/logout');
    await finish();
    t.deepEqual((await visitor.get('/')).body, {});
  });
}
