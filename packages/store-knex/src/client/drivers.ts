import { CoatcheckError } from '@coatcheck/core';
import type { Knex } from 'knex';
import type { SqlTransaction } from '../transaction/sql.js';
import { Mysql2PoolClient } from './mysql2.js';
import { PgPoolClient } from './pg.js';

/** The transaction in the shape of the driver's own client, for handlers that do not use knex. */
export function driverClientOn({ client: { driverName } }: Knex, transaction: SqlTransaction): unknown {
  if (driverName === 'pg') return new PgPoolClient(transaction);
  if (driverName === 'mysql2') return new Mysql2PoolClient(transaction);
  throw new CoatcheckError(
    'NOT_SUPPORTED',
    `"client" needs knexStore() on the driver pg or mysql2, but this one uses ${driverName}. Use "trx" instead.`,
  );
}
