import type { Context } from 'koa';

export function varyOn(ctx: Context, header: string): void {
  const present = ctx.res.getHeader('vary');
  if (present === undefined) ctx.res.setHeader('Vary', header);
  else if (present !== header) ctx.vary(header);
}
