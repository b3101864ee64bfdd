// How an app writes one column of a table with each library, given a transaction's `client`. Each gives
// { insert(value), transaction(async (insert) => …), end() }, and uses the library's own way to do each.

async function driver(kind, client, table, column) {
  const insertOn = (connection) => (value) =>
    connection.query(`insert into ${table} (${column}) values (${kind === 'mysql' ? '?' : '$1'})`, [value]);
  return {
    insert: insertOn(client),
    async transaction(work) {
      const connection = await (kind === 'mysql' ? client.getConnection() : client.connect());
      try {
        await connection.query('BEGIN');
        await work(insertOn(connection));
        await connection.query('COMMIT');
      } catch (error) {
        await connection.query('ROLLBACK');
        throw error;
      } finally {
        connection.release();
      }
    },
    end: () => client.end(),
  };
}

async function Drizzle(kind, client, table, column) {
  const { drizzle } = await import(kind === 'mysql' ? 'drizzle-orm/mysql2' : 'drizzle-orm/node-postgres');
  const { mysqlTable, pgTable, text } = await import(
    kind === 'mysql' ? 'drizzle-orm/mysql-core' : 'drizzle-orm/pg-core'
  );
  const rows = (mysqlTable ?? pgTable)(table, { [column]: text() });
  const database = drizzle({ client });
  const insertOn = (on) => async (value) => on.insert(rows).values({ [column]: value });
  return {
    insert: insertOn(database),
    transaction: (work) => database.transaction((inner) => work(insertOn(inner))),
    end: () => database.$client.end(),
  };
}

async function Kysely(kind, client, table, column) {
  const { Kysely, MysqlDialect, PostgresDialect } = await import('kysely');
  const database = new Kysely({
    dialect: new (kind === 'mysql' ? MysqlDialect : PostgresDialect)({ pool: client }),
  });
  const insertOn = (on) => (value) =>
    on
      .insertInto(table)
      .values({ [column]: value })
      .execute();
  return {
    insert: insertOn(database),
    transaction: (work) => database.transaction().execute((inner) => work(insertOn(inner))),
    end: () => database.destroy(),
  };
}

export const libraries = { 'the driver': driver, Drizzle, Kysely };
