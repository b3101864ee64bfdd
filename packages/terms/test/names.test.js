import test from 'ava';
import { formToken } from '@coatcheck/form-token';
import { location, openPage, startSite } from './helpers/site.js';

for (const [place, order] of Object.entries({
  after: (guard) => ['parser', guard, 'terms'],
  before: (guard) => ['terms', 'parser', guard],
})) {
  test(`${place} a guard with other names, the page uses them`, async (t) => {
    const site = await startSite(t, { order: order(formToken({ field: '_csrf', header: 'X-CSRF-Token' })) });
    const page = await openPage(await site.signIn(), '/terms?next=/a');
    t.deepEqual(Object.keys(page.fields), ['_csrf', 'shown']);
    t.is(location(await page.send('accept')), '/a');

    const other = await openPage(await site.signIn('admin'));
    const headers = { 'x-csrf-token': other.fields._csrf };
    t.is((await other.send('accept', { _csrf: '' }, { headers })).status, 303);
  });
}
