// What the harness and a server process agree on.

export const CONTESTANTS = [
  'coatcheck',
  'koa-session',
  'koa-generic-session',
  'express-session',
  '@fastify/session',
  'floor',
] as const;
export type Contestant = (typeof CONTESTANTS)[number];

export const STORES = ['memory', 'redis', 'postgres'] as const;
export type StoreName = (typeof STORES)[number];

/**
 * `lazy` defers the store read where a library can. `forms` adds a body parser and a token check. `unguarded` is
 * that without the check, and `exactly` is that with `exactlyOnce()` on the order.
 */
export type Mode = 'plain' | 'lazy' | 'forms' | 'unguarded' | 'exactly';

export interface ServerConfig {
  contestant: Contestant;
  store: StoreName;
  mode: Mode;
  /** Items in each cart. */
  items: number;
  url: string;
  table: string;
  /** A peer's requests go in cohorts, as Coatcheck's always do. */
  gathers?: boolean;
}

export interface Counters {
  /** Runs of the POST handlers. */
  posts: number;
  /** Counted for Coatcheck in `lazy` mode only, where the count must stay still. */
  storeCalls: number;
}

export interface Replies {
  stats: Counters & { cpuMicroseconds: number };
  /** Bytes alive after a full collection. */
  heap: number;
  startProfile: null;
  stopProfile: import('node:inspector').Profiler.Profile;
}

export const CART_ITEMS = 10;
/** The JSON of one cart item, with its comma. */
export const ITEM_BYTES = 24;
export const PAGE_BYTES = 30_000;
export const MAX_AGE = 86_400_000;
export const SECRET = 'a key that signs benchmark cookies and nothing else';
