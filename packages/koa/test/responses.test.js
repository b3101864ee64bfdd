import { Readable } from 'node:stream';
import test from 'ava';
import { site } from './_site.js';

const BODIES = {
  'a string': () => 'text',
  'a Buffer': () => Buffer.from('text'),
  JSON: () => ({ text: true }),
  'a stream': () => Readable.from(['text']),
  'a web stream': () => new Blob(['text']).stream(),
  'a Blob': () => new Blob(['text']),
  nothing: () => null,
  'a Response': () => new Response('text', { headers: { vary: 'Origin', 'set-cookie': 'theme=dark' } }),
};

for (const [name, body] of Object.entries(BODIES)) {
  for (const early of [false, true]) {
    test(`the cookie arrives with ${name}${early ? ' after an early commit' : ''}`, async (t) => {
      const { run, data } = await site(t);
      const response = await run(async (ctx) => {
        ctx.session.a = 1;
        if (early) await ctx.sessionControl.commit();
        ctx.body = body();
      });
      t.is(response.setCookie.filter((line) => line.startsWith('sessionid=')).length, 1);
      t.regex(response.headers.get('vary'), /Cookie/);
      t.deepEqual(await data(), { a: 1 });
    });
  }
}

test('a raw response gets one cookie after commit, and later writes are still saved', async (t) => {
  const { run, data } = await site(t);
  const response = await run(async (ctx) => {
    ctx.session.a = 1;
    await ctx.sessionControl.commit();
    ctx.respond = false;
    ctx.res.writeHead(200).write('raw');
    ctx.session.b = 2;
    await ctx.sessionControl.commit();
    ctx.res.end();
  });
  t.deepEqual([response.text, response.setCookie.length, await data()], ['raw', 1, { a: 1, b: 2 }]);
});

test('a login after the headers have gone is an error, and the old session stays', async (t) => {
  const { run, set, data, app } = await site(t);
  await set({ a: 1 });
  await run(async (ctx) => {
    ctx.respond = false;
    ctx.res.writeHead(200).end();
    await ctx.sessionControl.login('shopper');
  });
  t.deepEqual(await data(), { a: 1 });
  t.regex(app.errors[0].message, /commit\(\)/);
});

test('a thrown 4xx saves, and its cookie arrives', async (t) => {
  const { run, data } = await site(t);
  const response = await run((ctx) => ((ctx.session.tries = 1), ctx.throw(401)));
  t.deepEqual([response.status, response.headers.get('vary'), await data()], [401, 'Cookie', { tries: 1 }]);
});

test("an error object that is thrown for many visitors carries nobody's cookie", async (t) => {
  const { run, visitor } = await site(t);
  const stranger = visitor.copy();
  const shared = Object.assign(new Error('no'), { status: 403 });
  await run((ctx) => ((ctx.session.a = 1), Promise.reject(shared)));
  t.not(visitor.cookie, '');
  t.deepEqual((await run(() => Promise.reject(shared), stranger)).setCookie, []);
});

test('a 5xx saves nothing, whether set or thrown', async (t) => {
  const { run, store } = await site(t);
  for (const fail of [(ctx) => (ctx.status = 503), (ctx) => ctx.throw(503), () => Promise.reject('text')]) {
    t.deepEqual((await run((ctx) => ((ctx.session.a = 1), fail(ctx)))).setCookie, []);
  }
  t.deepEqual(store.calls, []);
});

test('a saved change of id reaches the browser even if the response then fails', async (t) => {
  const { run, set, user } = await site(t);
  await set({ a: 1 });
  const response = await run(async (ctx) => (await ctx.sessionControl.login('shopper'), { unsendable: 1n }));
  t.deepEqual([response.status, await user()], [500, 'shopper']);
});

test('Vary names Cookie exactly when the session was used, beside what is there', async (t) => {
  const { run, set } = await site(t);
  await set({ a: 1 });
  const vary = async (handler) => (await run(handler)).headers.get('vary');
  t.is(await vary(() => {}), null);
  t.is(await vary((ctx) => ctx.sessionControl.userId), 'Cookie');
  t.is(await vary((ctx) => (ctx.vary('Origin'), ctx.session.a)), 'Origin, Cookie');
});

test("other libraries' cookies stay beside ours", async (t) => {
  const { run, visitor } = await site(t);
  await run((ctx) => void (ctx.cookies.set('theme', 'dark', { signed: false }), (ctx.session.a = 1)));
  t.deepEqual([...visitor.cookies.keys()], ['theme', 'sessionid']);
});
