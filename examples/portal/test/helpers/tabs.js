import { clickThrough } from '../../../../test/support/browser.js';

export const press = (page, name) => clickThrough(page.getByRole('button', { name }));
export const follow = (page, name) => clickThrough(page.getByRole('link', { name }));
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
