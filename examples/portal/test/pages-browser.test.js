import test from 'ava';
import { accessibilityProblems, browserTests, press } from '../../../test/support/browser.js';
import { openPortal, send, signedIn } from './helpers/portal.js';
import { accept, openSwitcher } from './helpers/tabs.js';

const inBrowser = browserTests(test);

const SCREENS = {
  wide: { viewport: { width: 1200, height: 760 } },
  narrow: { viewport: { width: 320, height: 640 }, colorScheme: 'dark' },
};

for (const [screen, options] of Object.entries(SCREENS)) {
  inBrowser(
    `every page is accessible and fits a ${screen} screen`,
    async (t, page) => {
      const { url } = await openPortal(t);
      await send(await signedIn(url, 'east-member'), '/wall', '/wall', {
        text: 'The kitchen is open again.',
      });
      const phone = await signedIn(url, 'system-admin');
      await send(phone, '/wall', '/wall', { text: `Notes are at https://wiki.example/${'a'.repeat(80)}` });

      /** Set SCREENSHOTS to a directory to look at the pages too. */
      async function check(name, path) {
        if (path) await page.goto(url + path);
        t.deepEqual(await accessibilityProblems(page), [], name);
        t.true(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), name);
        const { SCREENSHOTS } = process.env;
        if (SCREENSHOTS)
          await page.screenshot({ path: `${SCREENSHOTS}/${screen}-${name}.png`, fullPage: true });
      }

      await check('welcome', '/');
      await page.goto(`${url}/wall`);
      await press(page, 'System admin');
      await check('wall');
      for (const path of ['records', 'records/1', 'devices', 'legal/terms', 'missing']) {
        await check(path.replace('/', '-'), `/${path}`);
      }
      await check('sign-in', '/add-account');
      await press(page, 'Trainee admin');
      await check('terms');
      await accept(page);
      await page.goto(`${url}/u/1/records`);
      await openSwitcher(page);
      await check('switcher');
      await page.goto(`${url}/u/1/wall`);
      await page.getByLabel('Post as').fill(' ');
      await press(page, 'Post');
      await check('problem');
      await check('no-account', '/u/9/');
      await check('no-profile', '/u/1/wall?subprofile=1');
      for (const index of [2, 3, 4]) await check(`colour-${index}`, `/u/${index}/`);
    },
    options,
  );
}
