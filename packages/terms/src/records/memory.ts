import { warn } from '@coatcheck/core/internal';
import { acceptancesIn } from './acceptances.js';
import type { AcceptanceRecord, Acceptances, Filter } from './contract.js';

const EXACT = ['user', 'document', 'version', 'action'] as const;
const notYetWarned = new WeakSet<object>();

function matches(record: AcceptanceRecord, filter: Filter): boolean {
  const { since, until, after = 0 } = filter;
  return (
    EXACT.every((name) => filter[name] === undefined || filter[name] === record[name]) &&
    record.id > after &&
    (since === undefined || record.at >= since) &&
    (until === undefined || record.at < until)
  );
}

/**
 * Keeps acceptances in this process, for development and tests. A restart loses them.
 *
 * @example
 * ```ts
 * const acceptances = memoryAcceptances();
 * await acceptances.accept({ user: 42, document: 'tos', version: '2026-01' });
 * ```
 */
export function memoryAcceptances(): Acceptances {
  const byUser = new Map<string, AcceptanceRecord[]>();
  let lastId = 0;

  const acceptances = acceptancesIn({
    async append(entries) {
      for (const entry of entries) {
        if (!byUser.has(entry.user)) byUser.set(entry.user, []);
        byUser.get(entry.user)!.push({ ...entry, id: ++lastId, at: new Date(entry.at) });
      }
    },

    async select(filter) {
      const records =
        filter.user === undefined ? [...byUser.values()].flat() : (byUser.get(filter.user) ?? []);
      return records
        .filter((record) => matches(record, filter))
        .sort((a, b) => a.id - b.id)
        .slice(0, filter.limit)
        .map((record) => ({ ...record, at: new Date(record.at) }));
    },

    async erase(user) {
      const count = byUser.get(user)?.length ?? 0;
      byUser.delete(user);
      return count;
    },
  });
  notYetWarned.add(acceptances);
  return acceptances;
}

export function warnOnceIfInMemory(acceptances: object): void {
  if (!notYetWarned.delete(acceptances)) return;
  warn(
    'COATCHECK_MEMORY_ACCEPTANCES',
    'Terms acceptances are kept in memory: a restart loses the evidence, and other processes cannot see it. ' +
      'Use knexAcceptances({ knex }) from @coatcheck/terms/knex.',
  );
}
