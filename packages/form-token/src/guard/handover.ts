import { createHmac } from 'node:crypto';
import { GRACE, type CookieAction, REVISION, sameText, seal, unseal } from '@coatcheck/core/internal';
import type { Handover } from '../http/submission.js';
import type { Token } from '../token.js';
import type { Visit } from './visit.js';

interface Cookies {
  readonly session: CookieAction['cookie'];
  readonly xsrf?: string | undefined;
}

/**
 * A login or logout changes the cookie under its own duplicate, which may then arrive with the old cookie or the
 * new one. Both are recognised by keys that only a request with that cookie, token and content can derive.
 */
export class CookieChange {
  readonly #visit: Visit;
  readonly #submission: string;
  readonly #id: string;
  /** A cookie that holds the data changes with every write, and an old state must not replace a newer one. */
  readonly #revision: string;

  constructor(visit: Visit, token: Token, content: string) {
    const { arrival, record, config } = visit.state;
    this.#visit = visit;
    this.#submission = token.text + content;
    this.#id = arrival?.cookie?.id.text ?? '';
    this.#revision = (config.inCookie && record?.fields.get(REVISION)) || '';
  }

  /** For the first request, once its session is saved. */
  prepare(): Handover | undefined {
    const { state, xsrf } = this.#visit;
    const id = state.record?.id.text ?? '';
    if (state.cookie === undefined || (id === this.#id && !state.config.inCookie)) return undefined;
    return {
      until: state.config.clock() + GRACE,
      cookies: seal(this.#oldKey(), JSON.stringify({ session: state.cookie.cookie, xsrf } satisfies Cookies)),
      successor: this.#successor(id),
    };
  }

  /** For a duplicate. Sends it the new cookie if it needs it, and says whether the handover is meant for it. */
  accept(handover: Handover | undefined): boolean {
    const visit = this.#visit;
    const { state } = visit;
    if (handover === undefined || handover.until <= state.config.clock()) return false;
    const plain = unseal(this.#oldKey(), handover.cookies);
    if (plain === undefined) return sameText(handover.successor, this.#successor(this.#id));

    const { session, xsrf } = JSON.parse(plain.toString()) as Cookies;
    visit.current.handOver(session);
    if (xsrf !== undefined) visit.sendXsrf(xsrf);
    return true;
  }

  #oldKey(): Buffer {
    return this.#key(`old ${this.#id} ${this.#revision}`);
  }

  #successor(id: string): string {
    return this.#key(`new ${id}`).toString('base64url');
  }

  #key(cookie: string): Buffer {
    return createHmac('sha256', cookie).update(this.#submission).digest();
  }
}
