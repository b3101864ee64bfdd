import { CoatcheckError } from '@coatcheck/core';
import { checkOptions, either, is, oneOf, type Rule } from '@coatcheck/core/internal';
import {
  type AcceptanceQuery,
  type AcceptanceRecord,
  type Acceptances,
  type Entry,
  isName,
  isUser,
  type RecordStore,
  LONGEST,
  type NewAcceptance,
  sameVersion,
} from './contract.js';
import { dropFromCache } from './cache.js';

/**
 * The most acceptances in one call. They are inserted in one statement, so that all or none are stored, and SQLite
 * allows no more rows in such a statement.
 */
const MOST_AT_ONCE = 500;

const isDate: Rule = [(value) => value instanceof Date && !Number.isNaN(value.getTime()), 'a valid Date'];
const isString: Rule = [(value) => typeof value === 'string', 'a string'];
const WHO_AND_WHAT = { user: isUser, document: isName, version: isName };
const ACCEPTANCE_RULES = { ...WHO_AND_WHAT, at: isDate, address: isString, userAgent: isString };
const QUERY_RULES = {
  ...WHO_AND_WHAT,
  action: oneOf('accepted', 'withdrawn'),
  since: isDate,
  until: isDate,
  after: either(oneOf(0), is.count),
  limit: is.count,
} satisfies Record<keyof AcceptanceQuery, Rule>;

function checkArguments(...[where, values, rules, checks]: Parameters<typeof checkOptions>): void {
  try {
    checkOptions(`acceptances.${where}`, values, rules, checks);
  } catch (error) {
    throw new CoatcheckError('INVALID_ARGUMENT', (error as Error).message);
  }
}

function checkedUser(where: string, user: unknown, document?: string): string {
  checkArguments(where, { user, document }, WHO_AND_WHAT, { required: ['user'] });
  return String(user);
}

function entryOf(acceptance: NewAcceptance): Entry {
  checkArguments('accept()', acceptance, ACCEPTANCE_RULES, { required: Object.keys(WHO_AND_WHAT) });
  const { user, document, version, at = new Date(), address, userAgent } = acceptance;
  return {
    user: String(user),
    document,
    version,
    action: 'accepted',
    at,
    address: address?.slice(0, LONGEST.address) || undefined,
    userAgent: userAgent?.slice(0, LONGEST.userAgent) || undefined,
  };
}

function notWithdrawn(history: readonly AcceptanceRecord[]): AcceptanceRecord[] {
  const records: AcceptanceRecord[] = [];
  for (const record of history) {
    const index = records.findIndex((earlier) => sameVersion(earlier, record));
    if (record.action === 'accepted' && index === -1) records.push(record);
    if (record.action !== 'accepted' && index !== -1) records.splice(index, 1);
  }
  return records;
}

/** Builds the public methods, with their checks, on any store of records. */
export function acceptancesIn(store: RecordStore): Acceptances {
  return {
    async accept(acceptances) {
      const entries = [acceptances].flat().map(entryOf);
      if (entries.length > MOST_AT_ONCE) {
        throw new CoatcheckError(
          'INVALID_ARGUMENT',
          `acceptances.accept() takes up to ${MOST_AT_ONCE} at a time.`,
        );
      }
      if (entries.length > 0) await store.append(entries);
    },

    current: async (user) => notWithdrawn(await store.select({ user: checkedUser('current()', user) })),

    async list(query = {}) {
      // A page that lists "my" records for a user who turns out to be undefined must not get everyone's.
      checkArguments('list()', query, QUERY_RULES, { required: 'user' in Object(query) ? ['user'] : [] });
      return store.select({ ...query, user: query.user?.toString() });
    },

    async withdraw(userId, document) {
      const user = checkedUser('withdraw()', userId, document);
      const note = { action: 'withdrawn', at: new Date(), address: undefined, userAgent: undefined } as const;
      try {
        const accepted = notWithdrawn(await store.select({ user, document }));
        const entries = accepted.map(({ document, version }) => ({ user, document, version, ...note }));
        if (entries.length > 0) await store.append(entries);
        return entries.length;
      } finally {
        dropFromCache(user);
      }
    },

    async erase(userId) {
      const user = checkedUser('erase()', userId);
      return store.erase(user).finally(() => dropFromCache(user));
    },
  };
}
