import type {} from '@coatcheck/koa';
import type {} from 'koa';
import type { Accounts } from './browser-accounts.js';
import type { SubProfile } from './sub-profiles.js';

declare module 'koa' {
  interface DefaultState {
    /** `ctx.accounts`, for templates. */
    accounts: Accounts;
    /** Turns a route's path into a link that keeps the account and the sub-profile. */
    url: Accounts['url'];
    /** The profile that `?subprofile=` names. For a URL that names none, it is what the `fallback` option gives. */
    subProfile: SubProfile | undefined;
    /** All of the user's profiles, for a switcher. */
    subProfiles: readonly SubProfile[];
  }

  interface ExtendableContext {
    /** The accounts that are open in this browser. */
    accounts: Accounts;
  }
}
