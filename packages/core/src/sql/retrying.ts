import { setTimeout as sleep } from 'node:timers/promises';
import type { KnexLike } from './kinds.js';

/** Each means that the database undid the work because of another connection, so it is safe to repeat. */
const CONTENTION = /^(SQLITE_BUSY.*|ER_LOCK_DEADLOCK|ER_CHECKREAD|40001|40P01)$/;
/**
 * Inside a transaction, only SQLITE_BUSY is retried. The other errors abort the whole transaction, which only the code
 * that began it can start again.
 */
const CONTENTION_IN_TRANSACTION = /^SQLITE_BUSY$/;
const LONGEST_PAUSE = 50;

/** Repeats `work`, which runs on `knex`, while it fails because of other connections, for `patience` ms. */
export async function retrying<T>(knex: KnexLike, work: () => PromiseLike<T>, patience = 5000): Promise<T> {
  const passing = knex.client.transacting ? CONTENTION_IN_TRANSACTION : CONTENTION;
  const giveUpAt = performance.now() + patience;
  for (let pause = 2; ; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
    try {
      return await work();
    } catch (error) {
      if (!passing.test(String(Object(error).code)) || performance.now() > giveUpAt) throw error;
    }
    await sleep(Math.random() * pause);
  }
}
