import test from 'ava';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import { accessibilityProblems, browserTests, press } from '../../../../test/support/browser.js';
import { manualClock } from '../../../../test/support/control.js';
import { newApp, serve } from '../../../../test/support/http.js';

const inBrowser = browserTests(test);
const LETTER = 'Dear <b>landlord</b>,\n\nThe boiler is out.';

/** Signs in, and types a letter. `signIn(name)` does so again in another tab. */
async function startLetter(t, page) {
  const site = { clock: manualClock(), letters: [] };
  const app = newApp()
    .use(session({ clock: site.clock, maxAge: 1_800_000, signInUrl: '/sign-in?as=tenant' }))
    .use(bodyParser())
    .use(formToken({ ignoreFields: ['captcha'] }))
    .use(async (ctx) => {
      const { as: name } = ctx.query;
      if (name) await ctx.sessionControl.login(`id-${name}`, { profile: { name } });
      if (ctx.method === 'POST') site.letters.push([ctx.sessionControl.userId, ctx.request.body.text]);
      ctx.body = `<form method="post" action="/letters">${ctx.state.formField()}<textarea name="text"></textarea>
        <input name="pin"><input type="hidden" name="captcha" value="solved"><button>Post</button></form>`;
    });
  const url = await serve(t, app);
  await page.goto(`${url}/?as=tenant`);
  await page.fill('textarea', LETTER);
  const signIn = async (name) => (await page.context().newPage()).goto(`${url}/?as=${name}`);
  return Object.assign(site, { signIn });
}

inBrowser('a letter outlives its login, and is sent once its writer has signed in again', async (t, page) => {
  const site = await startLetter(t, page);
  await page.fill('[name=pin]', 'marzipan');
  site.clock.advance(1_900_000);
  await press(page, 'Post');
  t.regex(await page.innerText('main'), /You are not signed in now/);
  t.deepEqual(await page.locator('dd').allInnerTexts(), [LETTER]);
  t.false((await page.content()).includes('marzipan'));
  t.deepEqual(await accessibilityProblems(page), []);

  const [tab] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'Sign in' }).click(),
  ]);
  await tab.waitForSelector('textarea');
  await page.reload();
  t.regex(await page.innerText('main'), /You are signed in as tenant\./);
  await page.getByLabel('Enter the pin again').fill('marzipan');
  await press(page, 'Send it now');
  t.deepEqual(site.letters, [['id-tenant', LETTER.replaceAll('\n', '\r\n')]]);
});

inBrowser(
  'after another login, a letter that was sent is shown with the risky button only',
  async (t, page) => {
    const site = await startLetter(t, page);
    await press(page, 'Post');
    await site.signIn('<i>lodger</i>');
    site.clock.advance(60_000);
    await page.reload();
    t.regex(
      await page.innerText('main'),
      /already sent[^]*signed in as <i>lodger<\/i>\.[^]*The boiler is out/,
    );
    t.deepEqual(await page.locator('button').allInnerTexts(), ['Send it again anyway']);
    t.is(site.letters.length, 1);
  },
);
