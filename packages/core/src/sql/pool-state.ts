// Knex has a pool of its own (tarn), or since 3.3 borrows the app's pool of pg or mysql2. It does not say how large
// or how busy the app's pool is, so each kind is read here.
import type { KnexLike } from './kinds.js';

export interface PoolState {
  /** The same object for every knex instance that shares these connections. */
  readonly identity: object;
  readonly size: number;
  readonly idle: number;
  readonly isClosed: boolean;
  /** Attempts to connect that are under way. Rejecting one frees its place. The app's own pool has none to show. */
  readonly connecting: readonly { reject(error: Error): void }[];
  /** Whether an attempt to connect that gets no answer would keep its place for ever. */
  readonly lacksConnectTimeout: boolean;
}

export function poolStateOf({ client }: KnexLike): PoolState {
  const given = client.config.connectionPool;
  // The pool of mysql2's promise API wraps that of its callback API.
  const pool = given?.pool ?? given ?? client.pool ?? {};
  return {
    identity: pool,
    // In each line: tarn, pg, mysql2. For mysql2, a limit of 0 means none.
    size: pool.max ?? pool.options?.max ?? (pool.config?.connectionLimit || Infinity),
    idle: pool.numFree?.() ?? pool.idleCount ?? pool._freeConnections?.length ?? 0,
    isClosed: !client.pool || Boolean(pool.destroyed ?? pool.ending ?? pool._closed),
    connecting: [...(pool.pendingCreates ?? [])],
    lacksConnectTimeout: pool.options
      ? !pool.options.connectionTimeoutMillis
      : pool.config?.connectionConfig?.connectTimeout === 0,
  };
}
