// A strict app, with no casts. Each expected error would vanish, and so fail the check, if a type were `any`.
import { accounts } from '@coatcheck/accounts';
import { createSessions, memoryStore } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { session, type SessionData } from '@coatcheck/koa';
import { memoryAcceptances, terms } from '@coatcheck/terms';
import NewRouter from '@koa/router';
import Koa from 'koa';
import OldRouter from 'koa-router';

declare module '@coatcheck/core' {
  interface SessionData {
    cart?: string[];
    visits?: number;
  }
  interface SessionProfile {
    name?: string;
  }
}

const app = new Koa();
const sessions = createSessions({ store: memoryStore() });
// Left to itself, @types/koa-router makes all of ctx.state `any`.
const routers = { old: new OldRouter<Koa.DefaultState>(), new: new NewRouter() };

app.use(accounts());
app.use(session({ sessions }));
app.use(formToken({ skip: (ctx) => ctx.session.cart?.length === 0 }));
app.use(terms({ documents: [], user: (ctx) => ctx.sessionControl.userId, acceptances: memoryAcceptances() }));
app.use(routers.old.routes());
app.use(routers.new.routes());

// @ts-expect-error A duration is a number.
session({ maxAge: '1d' });
// @ts-expect-error There is no such policy.
formToken({ onDuplicate: 'ignore' });
// @ts-expect-error The manager knows the app's keys too.
sessions.create({ visits: 'many' });
// @ts-expect-error Both packages name one interface.
export const data: SessionData = { visits: 'many' };

// The check repeats this handler for each router.
app.use(async (ctx) => {
  (ctx.session.cart ??= []).push('umbrella');
  const visits: number | undefined = await ctx.sessionControl.update('visits', (n = 0) => n + 1);
  const name: string | undefined = ctx.sessionControl.profile?.name;
  const field: string = ctx.state.formField();
  ctx.body = [visits, name, field, ctx.formToken(), ctx.accounts.url('/')];
  ctx.session = null;

  // @ts-expect-error A cart holds strings.
  ctx.session.cart = [1];
  // @ts-expect-error A key that was not declared is unknown.
  ctx.session.other.length;
  // @ts-expect-error The new value must fit the key.
  await ctx.sessionControl.update('visits', () => 'many');
  // @ts-expect-error There is no such method.
  ctx.sessionControl.destroy();
  // @ts-expect-error A field is a string.
  ctx.state.formField().toFixed();
  // @ts-expect-error A link is a string.
  ctx.accounts.url('/').toFixed();
});
