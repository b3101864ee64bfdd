import test from 'ava';
import { browserTests, follow, press } from '../../../test/support/browser.js';
import { gate } from '../../../test/support/control.js';
import { openPortal, signedIn } from './helpers/portal.js';
import { accept, decline, enter, heading, openSwitcher, placeOf } from './helpers/tabs.js';

const inBrowser = browserTests(test);
const withoutScripts = (title, body) => inBrowser(title, body, { javaScriptEnabled: false });

withoutScripts(
  'accepting the terms leads to the page asked for, and holds on a second device',
  async (t, page) => {
    const { url } = await openPortal(t);
    await page.goto(`${url}/records/1?from=mail`);
    await press(page, 'North member');
    t.regex(placeOf(page), /^\/terms\?next=/);
    await follow(page, 'Terms of use');
    t.is(await heading(page), 'Terms of use');
    await follow(page, 'Accept or decline');
    t.is(placeOf(page), '/terms?next=%2Fwall');
    await page.goto(`${url}/records/1?from=mail`);
    await accept(page);
    t.deepEqual([placeOf(page), await heading(page)], ['/records/1?from=mail', 'Laptop on loan']);

    await page.context().clearCookies();
    await page.goto(`${url}/wall`);
    await press(page, 'North member');
    t.is(await heading(page), 'Wall');
  },
);

withoutScripts(
  'declining shows the signed-out site in that tab alone, and the user can return',
  async (t, page) => {
    const { url } = await openPortal(t);
    await enter(page, `${url}/wall`, 'East member');
    await page.goto(`${url}/u/1/records`);
    await press(page, 'North member');
    await decline(page);
    t.is(placeOf(page), '/u/1/');
    await follow(page, 'Sign in with single sign-on');
    await press(page, 'North member');
    await accept(page);
    t.is(await page.title(), 'North member · Wall · Atrium');
    await page.goto(`${url}/wall`);
    t.is(await page.title(), 'East member · Wall · Atrium');
  },
);

withoutScripts('a new version asks each account again, and a post waits for the answer', async (t, page) => {
  const { url, db } = await openPortal(t);
  const admin = await enter(page, `${url}/wall`, 'System admin');
  const member = await enter(await page.context().newPage(), `${url}/u/1/wall`, 'North member');
  await follow(admin, 'Terms');
  await admin.getByLabel('What changed').fill('Posts are kept for <one> year.');
  await press(admin, 'Publish version 2');
  await accept(admin);
  t.regex(await admin.locator('main').innerText(), /Version 2/);

  await member.getByLabel('Post as').fill('Too early');
  await press(member, 'Post');
  t.regex(placeOf(member), /^\/u\/1\/terms\?/);
  t.regex(await member.locator('main').innerText(), /Posts are kept for <one> year\./);
  t.deepEqual(await db('posts'), []);
  await accept(member);
  await press(member, 'Send it now');
  t.is(await member.title(), 'North member · Wall · Atrium');
  t.deepEqual(await db('posts').pluck('text'), ['Too early']);
});

withoutScripts('two tabs are two users, who post at the same time and sign out apart', async (t, page) => {
  const posting = gate();
  const { url } = await openPortal(t, async (ctx, next) => {
    if (ctx.method === 'POST' && ctx.path.endsWith('/wall')) await posting.pass();
    await next();
  });
  const first = await enter(page, `${url}/wall`, 'Coast admin');
  await first.getByLabel('Post as Coast admin').fill('From the first tab');

  const second = await page.context().newPage();
  await second.goto(`${url}/wall`);
  await openSwitcher(second);
  await follow(second, 'Add another account');
  await press(second, 'East member');
  await accept(second);
  await second.getByLabel('New profile').fill('Help <desk>');
  await press(second, /^Add$/);
  await follow(second, 'Records');
  await follow(second, 'Wall');
  await second.getByLabel('Post as Help <desk>').fill('<img src=x> From the second tab');

  const both = Promise.all([press(first, 'Post'), press(second, 'Post')]);
  await posting.reached(2);
  posting.open();
  await both;
  t.is(placeOf(first), '/wall');
  t.regex(placeOf(second), /^\/u\/1\/wall\?subprofile=\d+$/);
  await first.reload();
  const posts = (await first.locator('article .grow').allInnerTexts()).sort();
  t.is(posts.length, 2);
  t.regex(posts[0], /^Coast admin\s+@coast-admin.*\s+From the first tab$/);
  t.regex(posts[1], /^Help <desk>\s+@east-member.*\s+<img src=x> From the second tab$/);

  await openSwitcher(second);
  await press(second, 'Sign out of this account');
  t.is(placeOf(second), '/u/1/');
  await openSwitcher(second);
  await follow(second, 'Coast admin');
  t.is(await second.title(), 'Coast admin · Wall · Atrium');
});

withoutScripts(
  'signing out of all accounts reaches the other tab, whose open form is refused',
  async (t, page) => {
    const { url, db } = await openPortal(t);
    const first = await enter(page, `${url}/wall`, 'Coast admin');
    const second = await enter(await page.context().newPage(), `${url}/u/1/wall`, 'East member');
    await openSwitcher(first);
    await press(first, 'Sign out of all accounts');
    t.deepEqual(await page.context().cookies(), []);

    await enter(first, `${url}/u/1/wall`, 'North member');
    await second.getByLabel('Post as East member').fill('Left open');
    await press(second, 'Post');
    t.is(await heading(second), 'This form is no longer valid');
    t.deepEqual(await db('posts'), []);
  },
);

withoutScripts('the devices page signs another device out', async (t, page) => {
  const { url } = await openPortal(t);
  await enter(page, `${url}/u/1/devices`, 'North member');
  const phone = await signedIn(url, 'north-member');
  await page.reload();
  await press(page, 'Sign out A browser');
  t.is(await page.getByRole('listitem').count(), 1);
  t.is((await phone.get('/wall')).status, 303);
});
