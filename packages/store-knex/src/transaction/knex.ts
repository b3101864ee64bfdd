import type { Writable } from 'node:stream';
import { hasCode } from '@coatcheck/core/internal';
import type { Knex } from 'knex';
import type { SqlTransaction } from './sql.js';

type Query = string | { sql: string };

const ignore = (): void => {};
const textOf = (query: Query): string => (typeof query === 'string' ? query : query.sql);

/** Knex hands a client's `config` down to the clients of its transaction and its savepoints, so this reaches them all. */
const TRANSACTION = Symbol('coatcheck.transaction');

interface TransactionClient {
  readonly config: { readonly [TRANSACTION]: SqlTransaction };
}

/**
 * A client like the app's, whose statements all go through the transaction in its `config`. Knex builds the clients of
 * a transaction and of its savepoints on `constructor.prototype`, so they are guarded too.
 */
function transactionClient({ client }: Knex): Knex['client'] {
  const base = client.constructor.prototype;
  const prototype = Object.assign(Object.create(base), {
    query(this: TransactionClient, connection: unknown, query: Query): Promise<unknown> {
      // The transaction has begun already. Only knex's own statements come as plain strings.
      if (query === 'BEGIN;') return Promise.resolve();
      return this.config[TRANSACTION].run(textOf(query), () => base.query.call(this, connection, query));
    },
    stream(
      this: TransactionClient,
      connection: unknown,
      query: Query,
      rows: Writable,
      options: unknown,
    ): Promise<unknown> {
      const send = (): Promise<unknown> => base.stream.call(this, connection, query, rows, options);
      const done = this.config[TRANSACTION].stream(textOf(query), send);
      // Knex would leave the reader of a refused statement waiting.
      done.catch((error: unknown) => hasCode(error, 'TRANSACTION_ENDED') && rows.destroy(error));
      return done;
    },
  });
  const constructor = { name: client.constructor.name, prototype };
  prototype.constructor = constructor;
  return Object.assign(Object.create(client), { constructor });
}

/** One for each knex instance. With a new prototype for each transaction, V8 could not optimize knex's code. */
const transactionClients = new WeakMap<Knex, Knex['client']>();

/**
 * The knex transaction that a handler gets. It works like any other, except that the handler cannot commit it: both
 * `commit()` and `rollback()` roll it back.
 */
export async function knexTransactionOn(knex: Knex, transaction: SqlTransaction): Promise<Knex.Transaction> {
  if (!transactionClients.has(knex)) transactionClients.set(knex, transactionClient(knex));
  const client = Object.create(transactionClients.get(knex));
  client.config = { ...knex.client.config, [TRANSACTION]: transaction };
  const config = { connection: transaction.driver, userParams: knex.userParams };
  const trx = await new Promise<Knex.Transaction>((resolve, reject) => {
    client.transaction(resolve, config, null).catch(reject);
  }).catch(async (error: unknown) => {
    await transaction.rollback();
    throw error;
  });

  const rollback = (): Promise<void> => transaction.rollback('byHandler');
  return Object.assign(trx, {
    executionPromise: transaction.outcome,
    isCompleted: () => transaction.isOver,
    rollback,
    commit() {
      const refused = rollback().then(() => transaction.outcome);
      // A handler that does not await this must not crash the process.
      refused.catch(ignore);
      return refused;
    },
  });
}
