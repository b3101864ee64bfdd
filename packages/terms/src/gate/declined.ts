import { hash } from 'node:crypto';
import { type SharedState } from '@coatcheck/core/internal';
import type { Edition } from '../records/contract.js';

const digest = (value: unknown): string => hash('sha256', JSON.stringify(value), 'base64url').slice(0, 22);

const subjectOf = (user: string, editions: readonly Edition[]): string =>
  digest([user, editions.map(({ document, version }) => digest([document, version])).sort()]);

/**
 * Notes in the session that its user declined, as `<user and versions>.<login>`. A login keeps the session's notes
 * but changes its form secret, so someone who signs in again by hand is asked again.
 */
export class DeclineNote {
  readonly #state: SharedState;
  readonly #name: string;

  constructor(state: SharedState, gatePath: string) {
    this.#state = state;
    this.#name = `terms ${gatePath}`;
  }

  get exists(): boolean {
    return this.#state.note(this.#name) !== undefined;
  }

  covers(user: string, editions: readonly Edition[]): boolean {
    this.#state.access();
    return this.#state.note(this.#name) === this.#text(subjectOf(user, editions));
  }

  write(user: string, editions: readonly Edition[]): void {
    this.#state.setNote(this.#name, this.#text(subjectOf(user, editions)));
  }

  clear(): void {
    if (this.exists) this.#state.setNote(this.#name, null);
  }

  /**
   * Call at the gate. A login made on the way there is single sign-on's doing, and no change of mind. But a note
   * that an earlier login has voided stays void.
   */
  followAutomaticLogin(): void {
    const note = this.#state.note(this.#name);
    const subject = note?.split('.')[0];
    const before = subject === undefined ? undefined : this.#state.arrival?.secrets();
    if (before && note === this.#text(subject!, before) && note !== this.#text(subject!)) {
      this.#state.setNote(this.#name, this.#text(subject!));
    }
  }

  #text(subject: string, { formSecret } = this.#state.secrets): string {
    return `${subject}.${digest(['terms login', formSecret])}`;
  }
}
