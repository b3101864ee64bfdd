import type { Expectation, Store, StoredRecord, WriteResult } from '../stores/contract.js';

/** The contract in its plainest form. It shares no code with the stores that are compared with it. */
export function referenceStore(): Store {
  const records = new Map<string, StoredRecord>();

  function read(key: string, now: number): StoredRecord | undefined {
    const record = records.get(key);
    return record && now < record.expiresAt ? record : undefined;
  }

  function verdict(key: string, now: number, expect: Expectation = new Map()): WriteResult {
    const fields = read(key, now)?.fields;
    if (!fields) return 'absent';
    const holds = [...expect].every(([name, value]) => fields.get(name) === (value ?? undefined));
    return holds ? 'applied' : 'conflict';
  }

  return {
    read,
    create(key, record, now) {
      if (read(key, now)) return false;
      records.set(key, record);
      return true;
    },
    patch(key, { set = [], expiresAt, expect }, now) {
      const result = verdict(key, now, expect);
      if (result !== 'applied') return result;
      const old = records.get(key)!;
      const merged = [...new Map([...old.fields, ...set])];
      const fields = new Map(merged.filter((pair): pair is [string, string] => pair[1] !== null));
      records.set(key, { fields, expiresAt: expiresAt ?? old.expiresAt, owner: old.owner });
      return result;
    },
    delete(key, now, expect) {
      const result = verdict(key, now, expect);
      if (result === 'applied') records.delete(key);
      return result;
    },
    list: (owner, now) => new Map([...records].filter(([key]) => read(key, now)?.owner === owner)),
    purge: async () => 0,
  };
}
