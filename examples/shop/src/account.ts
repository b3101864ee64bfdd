import { scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import type Router from 'koa-router';
import { field, render, seeOther } from './pages.js';

/** Stands for a users table. The password is on the sign-in page. */
const USER = {
  name: 'shopper',
  salt: '57cf15a50b248ec2d231cd7a1bda9618',
  hash: Buffer.from('84418b7ae6342865a0d4d205b263c22b217224e4493267b7af5f1a47691053d6', 'hex'),
};

async function isUser(name: string, password: string): Promise<boolean> {
  const hash = (await promisify(scrypt)(password, USER.salt, USER.hash.length)) as Buffer;
  return timingSafeEqual(hash, USER.hash) && name === USER.name;
}

export function accountRoutes(router: Router): void {
  router.get('/sign-in', (ctx) => render(ctx, 'sign-in', { name: '' }));

  router.post('/sign-in', async (ctx) => {
    const name = field(ctx, 'name');
    // After a 4xx, the same form may be corrected and sent again.
    if (!(await isUser(name, field(ctx, 'password'))))
      return render(ctx, 'sign-in', { name, wrong: true }, 422);
    // The session gets a new id, and keeps its cart.
    await ctx.sessionControl.login(name);
    ctx.sessionControl.flash('success', `You are signed in as ${name}.`);
    seeOther(ctx, '/');
  });

  router.post('/sign-out', async (ctx) => {
    await ctx.sessionControl.logout();
    ctx.sessionControl.flash('success', 'You are signed out.');
    seeOther(ctx, '/');
  });
}
