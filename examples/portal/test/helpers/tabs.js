export const press = (page, name) => page.getByRole('button', { name }).click();
export const follow = (page, name) => page.getByRole('link', { name }).click();
export const heading = (page) => page.locator('h1').innerText();

/** Path and query. */
export const placeOf = (page) => page.url().replace(/^http:\/\/[^/]+/, '');

export const accept = (page) => page.locator('button[value=accept]').click();
export const decline = (page) => page.locator('button[value=decline]').click();
export const openSwitcher = (page) => page.locator('.switcher summary').click();

/** Opens `url`, signs in and accepts the terms. */
export async function enter(page, url, name) {
  await page.goto(url);
  await press(page, name);
  await accept(page);
  return page;
}
