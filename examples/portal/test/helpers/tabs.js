import { clickThrough, press } from '../../../../test/support/browser.js';

export const heading = (page) => page.locator('h1').innerText();

/** Path and query. */
export const placeOf = (page) => page.url().replace(/^http:\/\/[^/]+/, '');

export const accept = (page) => clickThrough(page.locator('button[value=accept]'));
export const decline = (page) => clickThrough(page.locator('button[value=decline]'));
export const openSwitcher = (page) => page.locator('.switcher summary').click();

/** Opens `url`, signs in and accepts the terms. */
export async function enter(page, url, name) {
  await page.goto(url);
  await press(page, name);
  await accept(page);
  return page;
}
