import test from 'ava';
import { aimAt } from '../../../../test/support/browser.js';
import { landsOn, noteForm, openSite, scenarios, seeOther, startSite } from './_site.js';

const { inBrowser, allWays } = scenarios(test);

const loginSite = {
  form: (ctx) => noteForm(ctx, `method="post" action="/${ctx.sessionControl.userId ? 'logout' : 'login'}"`),
  async answer(ctx) {
    await (ctx.path === '/login' ? ctx.sessionControl.login('shopper') : ctx.sessionControl.logout());
    seeOther(ctx, '/welcome');
  },
};

const TIMINGS = {
  handler: 'while the first is running',
  response: 'with the old cookie, after the first has finished',
  landing: 'with the new cookie, while the landing page loads',
};

async function logIn(t, page, url) {
  await page.click('button');
  await landsOn(t, page, 'Welcome');
  await page.goto(url);
  t.is(await page.textContent('#user'), 'shopper');
}

for (const [action, user] of [
  ['login', 'shopper'],
  ['logout', 'nobody'],
]) {
  for (const [place, timing] of Object.entries(TIMINGS)) {
    allWays(`a ${action} holds when its second click leaves ${timing}`, async (t, page, script) => {
      const site = await openSite(t, page, { script, ...loginSite });
      if (action === 'logout') await logIn(t, page, site.url);
      const earlier = site.posts.length;
      const held = site.hold(place);
      const click = await aimAt(page.locator('button'));
      await click();
      await held.reached();
      await click();
      if (!script) await site.posted(earlier + 2);
      held.open();

      await landsOn(t, page, 'Welcome');
      t.is(await page.textContent('#user'), user);
      t.is(site.runs.length, earlier + 1);
      const [first, second] = site.posts.slice(earlier);
      if (script) t.is(second, undefined);
      else t.is(second.cookie === first.cookie, place !== 'landing');
      await page.goto(site.url);
      t.is(await page.textContent('#user'), user);
    });
  }
}

inBrowser('logout removes a cookie that has a path and a domain', async (t, page) => {
  const site = await startSite(t, {
    session: { cookie: { path: '/app', domain: 'shop.test' } },
    base: '/app',
    form: (ctx) =>
      noteForm(ctx, `method="post" action="/app/${ctx.sessionControl.userId ? 'logout' : 'login'}"`),
    async answer(ctx) {
      await loginSite.answer(ctx);
      seeOther(ctx, '/app/welcome');
    },
  });
  const on = (name) => `${site.url.replace('127.0.0.1', `${name}.shop.test`)}/app/`;
  await page.goto(on('www'));
  await logIn(t, page, on('account'));
  t.like(await page.context().cookies(), [{ name: 'sessionid', domain: '.shop.test', path: '/app' }]);

  await page.click('button');
  await landsOn(t, page, 'Welcome');
  t.deepEqual(await page.context().cookies(), []);
});
