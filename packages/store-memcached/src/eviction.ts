import { warn } from '@coatcheck/core/internal';
import type { Client } from './client.js';

interface Server {
  readonly address: string;
  readonly client: Client;
}

/** Warns once, unless every server says that it does not evict. */
export class EvictionCheck {
  readonly #unasked: Set<Server>;
  #isOver = false;

  constructor(servers: readonly Server[]) {
    this.#unasked = new Set(servers);
  }

  isDueFor(server: Server): boolean {
    return !this.#isOver && this.#unasked.has(server);
  }

  cancel(): void {
    this.#isOver = true;
  }

  /** A server that cannot be reached is asked again after its next successful call. */
  async run(): Promise<void> {
    const servers = [...this.#unasked];
    this.#unasked.clear();
    await Promise.all(servers.map((server) => this.#ask(server).catch(() => this.#unasked.add(server))));
  }

  async #ask({ address, client }: Server): Promise<void> {
    const evictions = (await client.stats('settings')).get('evictions');
    if (evictions === 'off' || this.#isOver) return;
    this.#isOver = true;
    warn(
      'COATCHECK_EVICTING_STORE',
      `memcachedStore(): ${address} ${evictions ? 'evicts' : 'may evict'} items when it is full. A form can then ` +
        'run twice, and revokeUser() can miss a session. Use Memcached as the cache of cachedStore(), or start ' +
        'it with -M.',
    );
  }
}
