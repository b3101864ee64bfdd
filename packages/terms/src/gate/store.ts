import { hasCode, withTimeLimit } from '@coatcheck/core/internal';
import type { RequestSession } from '@coatcheck/koa/internal';
import type { Settings } from '../options.js';
import { type DocumentVersion, type NewAcceptance, sameVersion, unavailable } from '../records/contract.js';
import { cacheOf } from '../records/cache.js';

export const isUnaccepted = (accepted: readonly DocumentVersion[], wanted: DocumentVersion): boolean =>
  !accepted.some((each) => sameVersion(each, wanted));

/** Calls the store of acceptances within `storeTimeout`, and reports every failure as `ACCEPTANCES_UNAVAILABLE`. */
export class GateStore {
  readonly #settings: Settings;
  readonly #config: RequestSession['config'];

  constructor(settings: Settings, config: RequestSession['config']) {
    this.#settings = settings;
    this.#config = config;
  }

  /**
   * Whether the user has accepted all these versions. The cache is trusted only if it says yes. Otherwise the store is
   * asked, since the user may have accepted through another process meanwhile.
   */
  async hasAccepted(user: string, versions: readonly DocumentVersion[]): Promise<boolean> {
    const covers = (accepted: readonly DocumentVersion[]): boolean =>
      !versions.some((each) => isUnaccepted(accepted, each));
    if (versions.length === 0) return true;
    const cached = cacheOf(user).get(this.#settings.acceptances);
    const age = cached ? this.#config.clock() - cached.at : Infinity;
    if (cached && age >= 0 && age < this.#settings.recheckAfter && covers(cached.versions)) return true;
    return covers(await this.read(user));
  }

  async read(user: string): Promise<readonly DocumentVersion[]> {
    const { acceptances } = this.#settings;
    const cached = cacheOf(user);
    const at = this.#config.clock();
    const versions = await this.#within(async () =>
      (await acceptances.current(user)).map(({ document, version }) => ({ document, version })),
    );
    cached.set(acceptances, { versions, at });
    return versions;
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
