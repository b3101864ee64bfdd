// Ways to take one guard away, to show that the checker notices. The packages themselves have no such switch.
import type { Store, StoredRecord } from '@coatcheck/core';

export interface Guards {
  readonly store: Store;
  readonly storeTimeout: number;
}

interface Sabotage {
  /** The count that must rise. */
  readonly causes: 'secondRuns' | 'lostWrites' | 'revivedSessions' | 'hungRequests';
  apply(guards: Guards): Guards;
}

const replacing =
  (methods: (store: Store) => Partial<Store>): Sabotage['apply'] =>
  (guards) => ({ ...guards, store: { ...guards.store, ...methods(guards.store) } });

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

export const SABOTAGES = {
  'create-always-wins': {
    causes: 'secondRuns',
    apply: replacing((store) => ({
      async create(key, record, now) {
        await store.create(key, record, now);
        return true;
      },
    })),
  },
  'ignore-expect': {
    causes: 'lostWrites',
    apply: replacing((store) => ({
      patch: (key, patch, now) => store.patch(key, { ...patch, expect: undefined }, now),
    })),
  },
  upsert: { causes: 'revivedSessions', apply: replacing(upserting) },
  'no-timeout': { causes: 'hungRequests', apply: (guards) => ({ ...guards, storeTimeout: 3_600_000 }) },
} as const satisfies Record<string, Sabotage>;

export type SabotageName = keyof typeof SABOTAGES;
