// Ways to take one safeguard away, to show that the checker notices. The packages themselves have no such switch.
import type { Store, StoredRecord, StoreTransaction } from '@coatcheck/core';
import type { Violation } from './check/findings.js';
import type { FaultKind, StoreName } from './history.js';

/** The parts of the app's set-up that a sabotage can change. */
export interface Safeguards {
  readonly store: Store;
  readonly storeTimeout: number;
  /** Whether orders run under `exactlyOnce()`. */
  readonly transactional: boolean;
  /** Whether the shutdown calls `sessions.close()`. */
  readonly closesSessions: boolean;
}

interface Sabotage {
  /** The count that must rise. */
  readonly causes: Violation;
  /** The store on which it is tried. */
  readonly store: StoreName;
  /** The faults that it takes for the count to rise. A sabotaged run has no other faults. */
  readonly faults?: readonly FaultKind[];
  /** For the docs. */
  readonly does: string;
  /** Whether writes are confirmed without waiting for the standby. */
  readonly asynchronous?: boolean;
  apply?(safeguards: Safeguards): Safeguards;
}

const replacing =
  (methods: (store: Store) => Partial<Store>): Sabotage['apply'] =>
  (safeguards) => ({ ...safeguards, store: { ...safeguards.store, ...methods(safeguards.store) } });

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
    apply: (safeguards) => ({ ...safeguards, storeTimeout: 3_600_000 }),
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
    apply: (safeguards) => ({ ...safeguards, transactional: false }),
  },
  'async-postgres': {
    does: 'The standby is asynchronous.',
    store: 'postgres',
    causes: 'missingOrders',
    faults: ['fail over'],
    asynchronous: true,
  },
  'async-redis': {
    does: 'The store has no `replicas`.',
    store: 'redis',
    causes: 'lostWrites',
    faults: ['fail over'],
    asynchronous: true,
  },
  'keep-connections': {
    does: 'The store is not told of timeouts.',
    store: 'postgres',
    causes: 'slowRecoveries',
    faults: ['silence connections'],
    apply: replacing(() => ({ timedOut: undefined })),
  },
  'no-close': {
    does: 'The shutdown skips `sessions.close()`.',
    store: 'redis',
    causes: 'badShutdowns',
    faults: ['shut down app'],
    apply: (safeguards) => ({ ...safeguards, closesSessions: false }),
  },
} as const satisfies Record<string, Sabotage>;

export type SabotageName = keyof typeof TABLE;
export const SABOTAGES: Record<SabotageName, Sabotage> = TABLE;
