import type { SessionManager } from '@coatcheck/core';
import type { Context } from 'koa';
import type Router from 'koa-router';
import { field, render, seeOther } from './pages.js';
import { userOf } from './people.js';

declare module '@coatcheck/core' {
  interface SessionData {
    device?: string;
  }
}

// In the order to try them, since Edge also says Chrome, and Chrome also says Safari.
const BROWSERS = Object.entries({ Edg: 'Edge', Firefox: 'Firefox', Chrome: 'Chrome', Safari: 'Safari' });
const SYSTEMS = ['Android', 'iPhone', 'iPad', 'Windows', 'Mac', 'Linux'];

/** A label to recognise a session by. The browser can claim anything, so nothing may depend on it. */
export function deviceOf(ctx: Context): string {
  const agent = ctx.get('User-Agent');
  const browser = BROWSERS.find(([mark]) => agent.includes(mark))?.[1] ?? 'A browser';
  return `${browser} on ${SYSTEMS.find((name) => agent.includes(name)) ?? 'an unknown system'}`;
}

export function deviceRoutes(router: Router, sessions: SessionManager): void {
  router.get('/devices', async (ctx) => {
    const devices = await sessions.listForUser(userOf(ctx).id);
    await render(ctx, 'devices', { devices, current: ctx.sessionControl.handle });
  });

  router.post('/devices/revoke', async (ctx) => {
    // revoke() ends anybody's session, so the handle must come from this user's own list.
    const own = await sessions.listForUser(userOf(ctx).id);
    const device = own.find(({ handle }) => handle === field(ctx, 'handle'));
    if (device?.handle === ctx.sessionControl.handle) await ctx.sessionControl.logout();
    else if (device) await sessions.revoke(device.handle);

    if (device) ctx.sessionControl.flash('success', `${device.data.device} is signed out.`);
    else ctx.sessionControl.flash('problem', 'That device is not signed in to your account.');
    seeOther(ctx, '/devices');
  });

  router.post('/devices/revoke-others', async (ctx) => {
    await sessions.revokeUser(userOf(ctx).id, { except: ctx.sessionControl });
    ctx.sessionControl.flash('success', 'Your other devices are signed out.');
    seeOther(ctx, '/devices');
  });
}
