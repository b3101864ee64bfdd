import type {} from '@coatcheck/koa';
import type {} from 'koa';
import type { Accounts } from './roster.js';
import type { SubProfile } from './sub-profiles.js';

declare module 'koa' {
  interface DefaultState {
    /** `ctx.accounts`, for templates. */
    accounts: Accounts;
    /** A route's path as a link that keeps the account and the sub-profile. */
    url: Accounts['url'];
    /** The profile that `?subprofile=` names, or else the fallback. */
    subProfile: SubProfile | undefined;
    /** All of the user's profiles, for a switcher. */
    subProfiles: readonly SubProfile[];
  }

  interface ExtendableContext {
    /** The accounts that are open in this browser. */
    accounts: Accounts;
  }
}
