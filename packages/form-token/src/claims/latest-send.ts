// A form with `once: 'per-click'` keeps one token for any number of sends, and only a repeat of the latest send is a
// duplicate. So the ledger has a small record for the token, which says what was sent last and gives that send a
// number. Each send is then claimed under its own number, and a duplicate that waits for one is not disturbed by the next.
import { hash } from 'node:crypto';
import { CoatcheckError } from '@coatcheck/core';
import { type Ledger, uniqueText } from '@coatcheck/core/internal';

const CONTENT = 'c';
const SEND = 'n';
/**
 * The record is kept for at least this many milliseconds after a send starts. No handler is expected to run for longer.
 */
const LONGEST_RUN = 3_600_000;
const MOST_LOOKS = 50;

export const latestSendName = (nonce: string): string => `latest ${nonce}`;

const claimName = (nonce: string, send: string): string => `send ${nonce} ${send}`;
const digestOf = (ledger: Ledger, nonce: string, content: string): string =>
  hash('sha256', `${ledger.scope} ${nonce} ${content}`, 'base64url');

/** The name of the latest send's claim, if that send had this content. It writes nothing. */
export async function findSend(ledger: Ledger, nonce: string, content: string): Promise<string | undefined> {
  const fields = (await ledger.store.read(ledger.keyOf(latestSendName(nonce))))?.fields;
  return fields?.get(CONTENT) === digestOf(ledger, nonce, content)
    ? claimName(nonce, fields.get(SEND)!)
    : undefined;
}

/** Makes this content the token's latest send, unless it is already, and gives the name under which to claim it. */
export async function startSend(ledger: Ledger, nonce: string, content: string): Promise<string> {
  const { store } = ledger;
  const key = ledger.keyOf(latestSendName(nonce));
  const digest = digestOf(ledger, nonce, content);
  for (let look = 0; look < MOST_LOOKS; look++) {
    const found = await store.read(key);
    const latest = found?.fields.get(SEND);
    const repeats = latest !== undefined && found!.fields.get(CONTENT) === digest;
    if (repeats && found!.expiresAt > store.now() + LONGEST_RUN) return claimName(nonce, latest);

    const send = repeats ? latest : uniqueText();
    const fields = new Map([[CONTENT, digest]]).set(SEND, send);
    const expiresAt = store.now() + 2 * LONGEST_RUN;
    const written = found
      ? (await store.patch(key, { set: fields, expiresAt, expect: new Map([[SEND, latest ?? null]]) })) ===
        'applied'
      : await ledger.create(key, fields, expiresAt);
    if (written) return claimName(nonce, send);
  }
  throw new CoatcheckError('STORE_UNAVAILABLE', 'The session store kept changing under this request.', {
    status: 503,
  });
}
