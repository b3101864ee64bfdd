import { createHmac } from 'node:crypto';
import { randomText, type Secrets, type SharedState } from '@coatcheck/core/internal';

/** Milliseconds in which a guest's first writes count as parallel. */
const WINDOW = 60_000;
const SALT = 'salt';

/**
 * A guest who sends two forms at once would start two sessions, and the browser would keep one. So the first request
 * leaves a random salt in the store, from which all that hold the guest's cookie derive the same session id.
 */
export function startOneSession(state: SharedState, guest: Secrets): Promise<void> {
  const derive = (text: string): string =>
    createHmac('sha256', guest.formSecret).update(text).digest('base64url');
  // A request with a dead id must not be given that id again.
  const key = `g:${derive(`start ${state.arrival?.id ?? ''}`)}`;
  const fields = new Map([[SALT, randomText(18)]]);
  return state.startShared(async (store) => {
    const first = await store.create(key, { fields, expiresAt: store.now() + WINDOW, group: guest.scope });
    const salt = (first ? fields : (await store.read(key))?.fields)?.get(SALT);
    return salt && derive(`id ${salt}`);
  });
}
