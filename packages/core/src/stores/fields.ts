import type { Expectation, Fields, Patch } from './contract.js';

/** Whether each expected field has the expected value. `null` expects the field to be absent. */
export function meets(fields: Fields, expect: Expectation | undefined): boolean {
  if (expect === undefined) return true;
  for (const [name, value] of expect) if ((fields.get(name) ?? null) !== value) return false;
  return true;
}

/** A copy of `fields` with the changes applied. `null` removes a field. */
export function withChanges(fields: Fields, changes: Patch['set']): Map<string, string> {
  const next = new Map(fields);
  if (changes === undefined) return next;
  for (const [name, value] of changes) {
    if (value === null) next.delete(name);
    else next.set(name, value);
  }
  return next;
}
