// A draft is a form that waits, encrypted, while its visitor is on another page. Its entry has one field, `d`: "1"
// and the sealed text. The id and the visitor's form secret give the key, and the store sees neither.
import { createHmac } from 'node:crypto';
import { type Ledger, seal, unseal } from '@coatcheck/core/internal';
import type { Secrets } from '../tokens/token.js';

const DRAFT = 'd';
const FORMAT = '1';

const mac = ({ formSecret }: Secrets, text: string): Buffer =>
  createHmac('sha256', formSecret).update(text).digest();

/** Returns the draft's id. The same text gets the same id, so a form that is sent again and again is stored once. */
export async function writeDraft(
  ledger: Ledger,
  secrets: Secrets,
  text: string,
  ttl: number,
): Promise<string> {
  const id = mac(secrets, `draft id ${text}`).toString('base64url', 0, 18);
  const fields = new Map([[DRAFT, FORMAT + seal(mac(secrets, `draft key ${id}`), text)]]);
  const [key, expiresAt] = [ledger.keyOf(`draft ${id}`), ledger.store.now() + ttl];
  if (!(await ledger.create(key, fields, expiresAt))) await ledger.store.patch(key, { expiresAt });
  return id;
}

export async function readDraft(ledger: Ledger, secrets: Secrets, id: string): Promise<string | undefined> {
  const stored = (await ledger.store.read(ledger.keyOf(`draft ${id}`)))?.fields.get(DRAFT);
  if (!stored?.startsWith(FORMAT)) return undefined;
  return unseal(mac(secrets, `draft key ${id}`), stored.slice(FORMAT.length))?.toString();
}
