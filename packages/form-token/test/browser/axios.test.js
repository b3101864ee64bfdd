import test from 'ava';
import { openSite, scenarios } from './_site.js';

const { inBrowser, bothWays } = scenarios(test);

const api = {
  library: 'axios',
  guard: { xsrfCookie: true },
  async answer(ctx, number) {
    if (ctx.path === '/login') await ctx.sessionControl.login('shopper');
    if (ctx.path === '/logout') await ctx.sessionControl.logout();
    ctx.body = { number, user: ctx.sessionControl.userId ?? null };
  },
};

const post = (page, path, config) =>
  page.evaluate(
    ([path, config]) =>
      window.axios.post(path, { text: 'milk' }, config).then(
        ({ data }) => data,
        ({ response }) => response.data.code,
      ),
    [path, config],
  );

bothWays('axios needs no set-up with xsrfCookie, through a login and a logout', async (t, page, script) => {
  await openSite(t, page, { ...api, script, form: () => '' });
  const answers = [];
  for (const path of ['/notes', '/notes', '/login', '/notes', '/logout', '/notes']) {
    answers.push(await post(page, path));
  }
  const users = [null, null, 'shopper', 'shopper', null, null];
  t.deepEqual(
    answers,
    users.map((user, index) => ({ number: index + 1, user })),
  );
  t.is(await post(page, '/notes', { withXSRFToken: false }), 'TOKEN_MISSING');
});

inBrowser('axios runs once for an Idempotency-Key', async (t, page) => {
  const site = await openSite(t, page, api);
  const config = { headers: { 'Idempotency-Key': 'first' } };
  t.like(
    [await post(page, '/notes', config), await post(page, '/notes', config)],
    [{ number: 1 }, { number: 1 }],
  );
  t.is(site.runs.length, 1);
});

for (const adapter of ['xhr', 'fetch']) {
  inBrowser(`the script renews a token that axios sends in the header, by ${adapter}`, async (t, page) => {
    await openSite(t, page, { ...api, guard: {} });
    for (const number of [1, 2]) {
      const headers = { 'X-Form-Token': await page.inputValue('[name=_token]') };
      t.like(await post(page, '/notes', { headers, adapter }), { number });
    }
  });
}
