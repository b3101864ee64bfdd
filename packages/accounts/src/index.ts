import './context.js';

export { accounts, type AccountsOptions } from './accounts.js';
export type { Accounts, SignedInAccount } from './browser-accounts.js';
export { type SubProfile, subProfiles, type SubProfilesOptions } from './sub-profiles.js';
