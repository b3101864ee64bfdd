import test from 'ava';
import { testEachStore } from '../support/stores.js';
import { ANONYMOUS, cluster, workerPair } from './support/cluster.js';

const workers = workerPair(test);
const SHOPPER = { user: 'shopper' };
const COOKIES = { name: { name: 'blog' }, path: { path: '/blog' } };

for (const [difference, cookie] of Object.entries(COOKIES)) {
  testEachStore(test.serial, `apps that differ only in cookie ${difference} stay apart`, async (t, store) => {
    const shop = await cluster(t, [workers[0]], store, { maxSessionsPerUser: 1 });
    const blog = await cluster(t, [workers[1]], store, { maxSessionsPerUser: 1, cookie });
    const [atShop, atBlog] = [await shop.loggedIn('shopper'), await blog.loggedIn('shopper')];
    await atShop.on(0).post('/set', { app: 'shop' });
    await atBlog.on(0).post('/set', { app: 'blog' });
    t.deepEqual(await atShop.state(), { user: 'shopper', data: { app: 'shop' } });

    const intruder = blog.browser();
    intruder.cookies.set(cookie.name ?? 'sessionid', atShop.cookies.get('sessionid'));
    t.deepEqual(await intruder.state(), ANONYMOUS);
    await intruder.on(0).post('/logout');
    const { id } = (await atShop.on(0).post('/secrets')).body.result;
    t.deepEqual((await atBlog.on(0).post('/open', { ids: id })).body.result, []);

    const [token] = await atShop.tokens();
    t.is((await atBlog.on(0).post('/pay', { _token: token })).body.code, 'TOKEN_INVALID');
    t.is((await atShop.on(0).post('/pay', { _token: token })).status, 200);
    const sameKey = { headers: { 'idempotency-key': 'order-1' } };
    for (const browser of [atShop, atBlog]) await browser.on(0).post('/api', {}, sameKey);
    t.deepEqual([shop.runs.length, blog.runs.length], [2, 1]);

    t.is((await atShop.on(0).post('/revoke', SHOPPER)).body.result, 1);
    t.deepEqual(await atBlog.state(), { user: 'shopper', data: { app: 'blog' } });
  });
}
