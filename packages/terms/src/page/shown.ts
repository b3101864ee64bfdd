import { createHmac } from 'node:crypto';
import { randomText, sameText, type SharedState } from '@coatcheck/core/internal';
import type { DocumentVersion } from '../records/contract.js';

/** What binds a token to one visitor. */
type Secrets = SharedState['secrets'];

export const SHOWN_FIELD = 'shown';

/** To whom, and by which gate, a page was shown. */
export interface ShownTo {
  readonly secrets: Secrets;
  readonly user: string;
  readonly path: string;
}

function sign(payload: string, { secrets, user, path }: ShownTo): string {
  const key = createHmac('sha256', secrets.formSecret).update('terms shown').digest();
  const mac = createHmac('sha256', key).update(JSON.stringify([path, user, payload]));
  return `${payload}.${mac.digest('base64url')}`;
}

/**
 * The signed list of the versions that the page shows, for its hidden field. The salt makes each page's form differ, so
 * that `sameContentWithin` does not treat a later acceptance of the same versions as a duplicate.
 */
export function writeShown(editions: readonly DocumentVersion[], shownTo: ShownTo): string {
  return sign(Buffer.from(JSON.stringify({ editions, salt: randomText(9) })).toString('base64url'), shownTo);
}

/** `undefined` unless this user was shown these versions in this session. */
export function readShown(field: unknown, shownTo: ShownTo): DocumentVersion[] | undefined {
  if (typeof field !== 'string') return undefined;
  const payload = field.split('.', 1)[0]!;
  if (!sameText(field, sign(payload, shownTo))) return undefined;
  return (JSON.parse(Buffer.from(payload, 'base64url').toString()) as { editions: DocumentVersion[] })
    .editions;
}
