import { checkOptions, type Rule } from '@coatcheck/core/internal';

/** The options of `memcachedStore()`. */
export interface MemcachedStoreOptions {
  /** Each as `'host:port'`. Every process must name the same servers with the same spelling, in any order. */
  servers: readonly string[];
  /** Goes before every key. Up to 100 ASCII characters, without spaces. Default: `'coatcheck:'`. */
  prefix?: string;
}

function isAddress(value: unknown): boolean {
  const port = Number(typeof value === 'string' && /^[\w.-]+:(\d{1,5})$/.exec(value)?.[1]);
  return port >= 1 && port <= 65_535;
}

const servers: Rule = [
  (value) =>
    Array.isArray(value) &&
    value.length > 0 &&
    value.every(isAddress) &&
    new Set(value).size === value.length,
  `an array of one or more different 'host:port' strings, such as ['127.0.0.1:11211']. A host is a name or an IPv4 address`,
];

const prefix: Rule = [
  (value) => typeof value === 'string' && /^[!-~]{1,100}$/.test(value),
  '1 to 100 ASCII characters, without spaces',
];

const hints = {
  client: `The store opens its own connections. Pass servers: ['host:port'].`,
  ttl: 'Items expire with their sessions. Set "maxAge" on session(), or "ttl" on cachedStore().',
};

export function checkStoreOptions(options: unknown): void {
  checkOptions('memcachedStore()', options, { servers, prefix }, { required: ['servers'], hints });
}
