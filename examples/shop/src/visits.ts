import type { Context, Next } from 'koa';

declare module '@coatcheck/core' {
  interface SessionData {
    visits?: { days: number; last: string };
  }
}

/** Counts the days on which a visitor came. Only the first page of a day writes to the store. */
export async function countVisit(ctx: Context, next: Next): Promise<void> {
  const today = new Date().toDateString();
  if (ctx.session.visits?.last !== today) {
    await ctx.sessionControl.update('visits', (visits) =>
      visits?.last === today ? visits : { days: (visits?.days ?? 0) + 1, last: today },
    );
  }
  await next();
}
