import { SqlCall } from './call.js';
import { type KnexLike, type SqlKind, sqlKindOf } from './kinds.js';
import { plainKnex, type PlainKnex } from './plain.js';
import { SqlPool } from './pool.js';
import { retrying } from './retrying.js';

/** A table's name as the database knows it. */
interface Names {
  readonly name: string;
  readonly withoutSchema: string;
}

/** Sends the statements that create a table and its indexes. Each must say "if not exists". */
type CreateTable<Knex extends KnexLike> = (sql: PlainKnex<Knex>, names: Names) => Promise<void>;

function isMissingTable(error: unknown): boolean {
  const { code, message } = Object(error) as { code?: unknown; message?: unknown };
  return code === '42P01' || code === 'ER_NO_SUCH_TABLE' || /no such table: [\w.-]+$/.test(String(message));
}

/**
 * Checks without needing the right to create tables. "create table if not exists" needs that right even when the table
 * exists.
 */
async function hasTable(knex: KnexLike, table: string): Promise<boolean> {
  const { client } = plainKnex(knex);
  if (client.dialect === 'postgresql') {
    // A query that failed would abort the transaction that it is in.
    const { rows } = await client.raw('select to_regclass(?) as found', [
      client.raw('??', [table]).toQuery(),
    ]);
    return rows[0].found !== null;
  }
  try {
    await client.raw('select 1 from ?? limit 0', [table]);
    return true;
  } catch (error) {
    if (isMissingTable(error)) return false;
    throw error;
  }
}

/** The name as the app's `wrapIdentifier` has the database see it. */
function mappedName({ client }: KnexLike, table: string): string {
  try {
    const written: string = client.raw('??', [table]).toQuery();
    const folds = client.dialect === 'postgresql' && !written.includes('"');
    return folds ? written.toLowerCase() : written.replace(/["`]/g, '');
  } catch {
    // The mapping needs a query context.
    return table;
  }
}

const namesOf = (name: string): Names => ({ name, withoutSchema: name.slice(name.indexOf('.') + 1) });

/** One of Coatcheck's tables in the app's database: finding it, creating it, dropping it and running work on it. */
export class SqlTable<Knex extends KnexLike> {
  readonly kind: SqlKind;
  /** The names as the app gave them. */
  readonly names: Names;
  readonly #knex: Knex;

  /** Throws if `knex` is for a database that is not supported. */
  constructor(where: string, knex: Knex, name: string) {
    this.kind = sqlKindOf(where, knex);
    this.names = namesOf(name);
    this.#knex = knex;
  }

  /** Whether a statement failed because its table does not exist. */
  isMissing(error: unknown): boolean {
    return isMissingTable(error);
  }

  /** A piece of work on the app's pool, which its caller can give up on. */
  newCall(): SqlCall<Knex> {
    return new SqlCall<Knex>(SqlPool.of(this.#knex));
  }

  /** Runs `work` for `limit` ms at most. If the app passed a transaction, its connection is the app's to look after. */
  run<T>(limit: number, work: (sql: PlainKnex<Knex>) => PromiseLike<T>): Promise<T> {
    const knex = this.#knex;
    return knex.client.transacting
      ? retrying(knex, () => work(plainKnex(knex)))
      : this.newCall().runWithin(limit, work);
  }

  /** Gives the name to use in statements. With `create`, it first creates the table unless that exists. */
  async prepare(sql: KnexLike, create: CreateTable<Knex> | undefined): Promise<string> {
    const name = await this.#locate(sql);
    // SQLite creates a table and its indexes one by one, so a crash may have left a table without them.
    if (create && (this.kind === 'sqlite' || !(await hasTable(sql, name))))
      await this.#create(sql, name, create);
    return name;
  }

  /** For a migration. */
  async up(create: CreateTable<Knex>): Promise<void> {
    await retrying(this.#knex, () => this.prepare(this.#knex, create));
  }

  async down(): Promise<void> {
    const knex = this.#knex;
    const { client } = plainKnex(knex);
    await retrying(knex, async () => client.raw('drop table if exists ??', [await this.#locate(knex)]));
  }

  /**
   * The name that the app gave, unless a table exists under the name that the app's identifier mapping makes of it.
   * Coatcheck 0.1 created the table there, and its rows must not be left behind.
   */
  async #locate(sql: KnexLike): Promise<string> {
    const { name } = this.names;
    const mapped = mappedName(this.#knex, name);
    return mapped !== name && (await hasTable(sql, mapped)) ? mapped : name;
  }

  async #create(sql: KnexLike, name: string, create: CreateTable<Knex>): Promise<void> {
    const names = namesOf(name);
    if (this.kind !== 'postgres') return create(plainKnex(sql as Knex), names);
    await sql.client.transaction(async (trx: Knex) => {
      const inTransaction = plainKnex(trx);
      // When two connections race, "if not exists" alone fails on a unique index of PostgreSQL's catalogue.
      await inTransaction.client.raw('select pg_advisory_xact_lock(hashtext(?))', [
        `coatcheck ${names.withoutSchema}`,
      ]);
      await create(inTransaction, names);
    });
  }
}
