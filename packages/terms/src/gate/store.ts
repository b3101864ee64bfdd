import { hasCode, type SessionConfig, withTimeLimit } from '@coatcheck/core/internal';
import type { Settings } from '../options.js';
import { type Edition, type NewAcceptance, sameEdition, unavailable } from '../records/contract.js';
import { knownAbout } from '../records/known.js';

export const lacking = (accepted: readonly Edition[], edition: Edition): boolean =>
  !accepted.some((each) => sameEdition(each, edition));

/** The acceptances as the gate uses them: within the session's `storeTimeout`, and with one kind of failure. */
export class GateStore {
  readonly #settings: Settings;
  readonly #config: SessionConfig;

  constructor(settings: Settings, config: SessionConfig) {
    this.#settings = settings;
    this.#config = config;
  }

  /** Only a yes comes from memory. A no is always the store's, since another device may have accepted. */
  async hasAccepted(user: string, editions: readonly Edition[]): Promise<boolean> {
    const covers = (accepted: readonly Edition[]): boolean =>
      !editions.some((each) => lacking(accepted, each));
    if (editions.length === 0) return true;
    const known = knownAbout(user).get(this.#settings.acceptances);
    const age = known ? this.#config.clock() - known.at : Infinity;
    if (known && age >= 0 && age < this.#settings.recheckAfter && covers(known.editions)) return true;
    return covers(await this.read(user));
  }

  async read(user: string): Promise<readonly Edition[]> {
    const { acceptances } = this.#settings;
    const known = knownAbout(user);
    const at = this.#config.clock();
    const editions = await this.#within(async () =>
      (await acceptances.current(user)).map(({ document, version }) => ({ document, version })),
    );
    known.set(acceptances, { editions, at });
    return editions;
  }

  accept(acceptances: readonly NewAcceptance[]): Promise<void> {
    return this.#within(async () => this.#settings.acceptances.accept(acceptances));
  }

  async #within<T>(work: () => Promise<T>): Promise<T> {
    const { storeTimeout } = this.#config;
    const tooLate = (): Error => unavailable(`did not answer within ${storeTimeout} ms.`);
    try {
      return await withTimeLimit(work(), storeTimeout, tooLate);
    } catch (error) {
      throw hasCode(error, 'ACCEPTANCES_UNAVAILABLE') ? error : unavailable('failed.', error);
    }
  }
}
