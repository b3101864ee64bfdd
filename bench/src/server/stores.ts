import { createClient, type RedisClientType } from 'redis';
import { MAX_AGE, type ServerConfig } from './protocol.js';

/** What koa-session and koa-generic-session ask of a store. The floor uses it too. */
export interface PlainStore {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown): Promise<void>;
  destroy(key: string): Promise<void>;
}

/** One client library, with its defaults, for every contestant. */
export async function redisClient({ url }: ServerConfig): Promise<RedisClientType> {
  const client: RedisClientType = createClient({ url });
  await client.connect();
  return client;
}

/** The cheapest store there is: it neither copies, encodes, expires nor evicts. */
function objectStore(): PlainStore {
  const sessions = new Map<string, unknown>();
  return {
    get: async (key) => sessions.get(key),
    set: async (key, value) => void sessions.set(key, value),
    destroy: async (key) => void sessions.delete(key),
  };
}

export async function plainStore(config: ServerConfig): Promise<PlainStore> {
  if (config.store === 'memory') return objectStore();
  const client = await redisClient(config);
  const expiring = { expiration: { type: 'PX', value: MAX_AGE } } as const;
  return {
    async get(key) {
      const text = await client.get(key);
      return text === null ? undefined : JSON.parse(text);
    },
    set: async (key, value) => void (await client.set(key, JSON.stringify(value), expiring)),
    destroy: async (key) => void (await client.del(key)),
  };
}
