// A login or logout voids the tokens that the browser was given as a guest. Its cookie proves nothing about that,
// since a request that was already under way still has the old one, so the moment is noted in the store.
import { hash } from 'node:crypto';
import { hasCode, type Secrets, type SessionConfig, uniqueText } from '@coatcheck/core/internal';

const AT = 'at';

const keyOf = ({ formSecret }: Secrets): string =>
  `g:${hash('sha256', `retired ${formSecret}`, 'base64url')}`;

/** Never fails for an outage: the login has happened, and its session refuses guests' tokens in any case. */
export async function retire(
  { store, clock }: SessionConfig,
  guest: Secrets,
  keepFor: number,
): Promise<void> {
  const fields = new Map([[AT, `${clock()}.${uniqueText()}`]]);
  try {
    await store.put(keyOf(guest), { fields, expiresAt: clock() + keepFor, group: guest.scope });
  } catch (error) {
    if (!hasCode(error, 'STORE_UNAVAILABLE')) throw error;
  }
}

/** The moment up to which this guest's tokens are void. */
export async function retiredAt({ store }: SessionConfig, guest: Secrets): Promise<number> {
  const record = await store.read(keyOf(guest));
  return record ? parseInt(record.fields.get(AT) ?? '', 10) || Infinity : -Infinity;
}
