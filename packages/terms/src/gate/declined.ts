import { hash } from 'node:crypto';
import { type SharedState } from '@coatcheck/core/internal';
import type { DocumentVersion } from '../records/contract.js';

const digest = (value: unknown): string => hash('sha256', JSON.stringify(value), 'base64url').slice(0, 22);

const userAndVersions = (user: string, versions: readonly DocumentVersion[]): string =>
  digest([user, versions.map(({ document, version }) => digest([document, version])).sort()]);

/**
 * Notes in the session that its user declined, as `<hash of user and versions>.<hash of form secret>`. A login keeps
 * the session's notes but changes its form secret. So the note stops counting when the user signs in again, and they
 * are asked again.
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

  covers(user: string, versions: readonly DocumentVersion[]): boolean {
    this.#state.access();
    return this.#state.note(this.#name) === this.#text(userAndVersions(user, versions));
  }

  write(user: string, versions: readonly DocumentVersion[]): void {
    this.#state.setNote(this.#name, this.#text(userAndVersions(user, versions)));
  }

  clear(): void {
    if (this.exists) this.#state.setNote(this.#name, null);
  }

  /**
   * Single sign-on middleware before the gate may log a user in again right after they declined. The user did not ask
   * for that login, so the note is moved to it. A note that an earlier login has already voided stays void.
   */
  followAutomaticLogin(): void {
    const note = this.#state.note(this.#name);
    const declined = note?.split('.')[0];
    const before = declined === undefined ? undefined : this.#state.arrival?.secrets();
    if (before && note === this.#text(declined!, before) && note !== this.#text(declined!)) {
      this.#state.setNote(this.#name, this.#text(declined!));
    }
  }

  #text(declined: string, { formSecret } = this.#state.secrets): string {
    return `${declined}.${digest(['terms login', formSecret])}`;
  }
}
