import test from 'ava';
import { NOTE_FIELDS, openSite, scenarios, seeOther, send } from './_site.js';

const { inBrowser } = scenarios(test);

const OUT = '<output id="out"></output>';
const HTMX = 'hx-post="/notes" hx-target="#out"';

const INPUTS = {
  'formField()': (ctx) => ctx.state.formField(),
  'a hand-written input': (ctx, field) => `<input type="hidden" name="${field}" value="${ctx.formToken()}">`,
};

for (const [writer, input] of Object.entries(INPUTS)) {
  for (const [library, guard] of [
    ['htmx2', { field: '_csrf', header: 'X-CSRF-Token' }],
    ['htmx4', { field: '_csrf' }],
    ['htmx4', { header: 'X-CSRF-Token' }],
  ]) {
    const { field = '_token', header = 'X-Form-Token' } = guard;

    inBrowser(`the script renews the token of ${writer}, as ${field} and ${header}`, async (t, page) => {
      const site = await openSite(t, page, {
        library,
        guard,
        form: (ctx) => `<form ${HTMX}>${input(ctx, field)}${NOTE_FIELDS}</form>${OUT}`,
        answer: (ctx, number) => (number === 1 ? seeOther(ctx, '/notes/1') : (ctx.body = `Note ${number}`)),
      });
      for (const [index, text] of ['milk', 'bread', 'eggs'].entries()) {
        await send(page, text);
        await page.locator('#out', { hasText: `Note ${index + 1}` }).waitFor();
      }
      t.deepEqual(site.texts(), ['milk', 'bread', 'eggs']);
      for (const { headers } of site.posts) {
        t.deepEqual(
          Object.keys(headers).filter((name) => name.endsWith('token')),
          [header.toLowerCase()],
        );
      }
    });
  }
}
