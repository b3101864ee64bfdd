// The app for hand-written histories, which stop a request at points that the generated ones cannot.
import { gate } from '../../../../test/support/control.js';
import { Visitor } from '../../../../test/support/http.js';
import { shop } from '../_shop.js';

/** A post's `does` field says what its handler does. With `slow`, the handler first waits at `s.slow`. */
export async function guestShop(t, options, setUp) {
  const s = await shop(t, options, setUp);
  s.slow = gate();
  s.handler = async (ctx) => {
    const { does, slow } = ctx.request.body;
    if (slow) await s.slow.pass();
    if (does === 'login') await ctx.sessionControl.login('shopper');
    else if (does === 'logout') await ctx.sessionControl.logout();
    else if (does) ctx.session[does] = true;
    if (does === 'cycle') await ctx.sessionControl.cycleKey();
    ctx.body = { run: s.runs, saw: Object.keys(ctx.session) };
  };
  s.submit = async (does, request, who) => (await s.form({ does }))({}, request, who);
  s.data = async (who = s.visitor) => (await who.get('/')).body.data;
  /** Sends a slow form, and returns the function that lets it finish. */
  s.begin = async (does) => {
    const response = (await s.form({ does, slow: 1 }))();
    await s.slow.reached();
    return () => (s.slow.open(), response);
  };
  /** Forms from first requests that cannot know of each other, so that each has a guest of its own. */
  s.parallelForms = async (...fields) => {
    const sends = [];
    for (const each of fields) {
      const tab = new Visitor(s.url);
      const _token = await s.token(tab);
      for (const cookie of tab.cookies) s.visitor.cookies.set(...cookie);
      sends.push((who = s.visitor) => who.post('/pay', { ...each, _token }));
    }
    return sends;
  };
  return s;
}
