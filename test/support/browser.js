// Tests in a real Chromium, which is found on PATH or named by CHROMIUM_PATH.
//
//   const inBrowser = browserTests(test);
//   inBrowser('the page greets', async (t, page) => {
//     await page.goto(await serve(t, app));
//     t.deepEqual(await accessibilityProblems(page), []);
//   });
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { testIf } from './stores.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

export const chromiumPath =
  process.env.CHROMIUM_PATH ||
  (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((directory) => NAMES.map((name) => path.join(directory, name)))
    .find((file) => fs.existsSync(file));

/** Names that end in `.test` lead to loopback, and no other name but `localhost` resolves. */
export async function launchBrowser({ backForwardCache = true } = {}) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: chromiumPath,
    // Visitors have this cache, and it decides what Back shows.
    ignoreDefaultArgs: backForwardCache ? ['--disable-back-forward-cache'] : [],
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-proxy-server',
      '--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
}

/**
 * Call once in a test file. Gives `inBrowser(title, body, contextOptions?)`, whose tests run one at a time in one
 * browser. `body(t, page)` starts with no cookies; `page.context().newPage()` opens a second tab.
 */
export function browserTests(test, launchOptions) {
  const register = testIf(test.serial, chromiumPath !== undefined, 'Chromium on PATH or in CHROMIUM_PATH');
  let launching;
  test.after.always('close the browser', async () => (await launching)?.close());

  return (title, body, contextOptions = {}) =>
    register(title, async (t) => {
      const context = await (await (launching ??= launchBrowser(launchOptions))).newContext(contextOptions);
      t.teardown(() => context.close());
      await body(t, await context.newPage());
    });
}

/** Clicks a link or button that leads to another page, and waits until that page can be read, reloaded or left. */
export async function clickThrough(locator) {
  const page = locator.page();
  await Promise.all([page.waitForEvent('load'), locator.click()]);
  // The page may report its load before Chromium has made it the active one, and until then a reload or
  // Back fails. Chromium holds this call back until it has.
  await page.evaluate('0');
}

export const press = (page, name) => clickThrough(page.getByRole('button', { name }));
export const follow = (page, name) => clickThrough(page.getByRole('link', { name }));

/** What axe-core finds wrong with the page, one line for each element. It works under any CSP. */
export async function accessibilityProblems(page) {
  await page.evaluate(fs.readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/**
 * Gives a function that clicks where the element is now. Unlike `locator.click()`, it does not wait for a
 * navigation, before or after, so it can make the second half of a double click.
 */
export async function aimAt(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return () => locator.page().mouse.click(x + width / 2, y + height / 2);
}
