import type { Context } from 'koa';

/** Which of a browser's sessions a request is for. */
export interface Account {
  readonly index: number;
  /** The public path under which this account's pages live, such as `/shop/u/1`. */
  readonly base: string;
}

const ACCOUNT = Symbol('coatcheck.account');

type Slot = { [ACCOUNT]?: Account };

export const accountOf = (ctx: object): Account | undefined => (ctx as Slot)[ACCOUNT];

/** Chooses the cookie that `session()` will read, so it must be called before `session()` runs. */
export function selectAccount(ctx: Context, account: Account): void {
  (ctx as Slot)[ACCOUNT] = account;
}
