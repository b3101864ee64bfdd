// Ways to take one guard away, to show that the checker notices. The packages themselves have no such switch.
import type { Store, StoredRecord, StoreTransaction } from '@coatcheck/core';
import type { Violation } from './findings.js';
import type { FaultKind } from './history.js';
import type { StoreName } from './stores.js';

export interface Guards {
  readonly store: Store;
  readonly storeTimeout: number;
  /** Whether orders run under `exactlyOnce()`. */
  readonly transactional: boolean;
}

interface Sabotage {
  /** The count that must rise. */
  readonly causes: Violation;
  /** The store on which it is tried. */
  readonly store: StoreName;
  /** The faults without which it would not show. Its run has no others. */
  readonly faults?: readonly FaultKind[];
  /** For the docs. */
  readonly does: string;
  apply(guards: Guards): Guards;
}

const replacing =
  (methods: (store: Store) => Partial<Store>): Sabotage['apply'] =>
  (guards) => ({ ...guards, store: { ...guards.store, ...methods(guards.store) } });

const inTransactions = (
  methods: (transaction: StoreTransaction) => Partial<StoreTransaction>,
): Sabotage['apply'] =>
  replacing((store) => ({
    async begin() {
      const real = await store.begin!();
      const { trx, store: records } = real;
      return {
        trx,
        store: records,
        commit: () => real.commit(),
        rollback: () => real.rollback(),
        ...methods(real),
      };
    },
  }));

/** A patch that finds its record gone writes back what was last read, as a store that only upserts would. */
function upserting(store: Store): Partial<Store> {
  const lastRead = new Map<string, StoredRecord>();
  return {
    async read(key, now) {
      const record = await store.read(key, now);
      if (record) lastRead.set(key, record);
      return record;
    },
    async patch(key, patch, now) {
      const result = await store.patch(key, patch, now);
      const record = lastRead.get(key);
      if (result !== 'absent' || record === undefined) return result;
      await store.create(key, record, now);
      return store.patch(key, patch, now);
    },
  };
}

const TABLE = {
  'create-always-wins': {
    does: 'Every claim succeeds.',
    store: 'redis',
    causes: 'secondRuns',
    apply: replacing((store) => ({
      async create(key, record, now) {
        await store.create(key, record, now);
        return true;
      },
    })),
  },
  'ignore-expect': {
    does: 'Patches lose their conditions.',
    store: 'redis',
    causes: 'lostWrites',
    apply: replacing((store) => ({
      patch: (key, patch, now) => store.patch(key, { ...patch, expect: undefined }, now),
    })),
  },
  upsert: {
    does: 'A patch of a deleted record writes it back.',
    store: 'redis',
    causes: 'revivedSessions',
    apply: replacing(upserting),
  },
  'no-timeout': {
    does: '`storeTimeout` is an hour.',
    store: 'redis',
    causes: 'hungRequests',
    faults: ['stall store'],
    apply: (guards) => ({ ...guards, storeTimeout: 3_600_000 }),
  },
  'lost-commit': {
    does: 'A COMMIT rolls back, and reports success.',
    store: 'postgres',
    causes: 'missingOrders',
    apply: inTransactions((real) => ({ commit: () => real.rollback() })),
  },
  'no-rollback': {
    does: 'A rollback commits.',
    store: 'postgres',
    causes: 'doubledOrders',
    apply: inTransactions((real) => ({ rollback: () => real.commit().catch(() => real.rollback()) })),
  },
  'no-transaction': {
    does: 'Orders run without `exactlyOnce()`.',
    store: 'postgres',
    causes: 'unknownOrders',
    apply: (guards) => ({ ...guards, transactional: false }),
  },
} as const satisfies Record<string, Sabotage>;

export type SabotageName = keyof typeof TABLE;
export const SABOTAGES: Record<SabotageName, Sabotage> = TABLE;
