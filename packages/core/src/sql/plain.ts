import type { KnexLike } from './kinds.js';

/** Makes queries as knex does. From PostgreSQL and MySQL, every value comes back as text or `null`. */
export type PlainKnex<Knex extends KnexLike> = KnexLike &
  Pick<Knex, ('queryBuilder' | 'raw' | 'ref') & keyof Knex>;

/** A statement on its way from knex to the driver. */
export interface Query {
  readonly sql: string;
  options?: (object & { readonly prepare?: boolean }) | undefined;
  /** The name under which pg is to prepare it. */
  preparedAs?: string;
}

interface SqliteConnection {
  readonly open: boolean;
  pragma(source: string, options?: { simple: boolean }): unknown;
}

const asText = (value: unknown): string => String(value);

/** Each of these, given with a query, overrides the driver's setting of the same purpose. */
const DRIVER_OPTIONS: Readonly<Record<string, object>> = {
  postgresql: { types: { getTypeParser: () => asText } },
  mysql: {
    typeCast: (field: { buffer(): Buffer | null }) => field.buffer()?.toString() ?? null,
    nestTables: false,
    rowsAsArray: false,
  },
};

/**
 * better-sqlite3 waits for a lock synchronously, which stops every timer and request in the process. So these
 * statements fail at once, to be tried again by `retrying`. The app's own keep their timeout.
 */
async function withoutBlocking<T>(connection: SqliteConnection, run: () => Promise<T>): Promise<T> {
  const timeout = Number(connection.pragma('busy_timeout', { simple: true }));
  connection.pragma('busy_timeout = 0');
  try {
    return await run();
  } finally {
    if (connection.open) connection.pragma(`busy_timeout = ${timeout}`);
  }
}

/**
 * A view of the app's knex instance or transaction, with its connections and its events, but without whatever the
 * app has set up to rewrite names and results. The app's own queries are not affected.
 */
export function plainKnex<Knex extends KnexLike>({ client }: Knex): PlainKnex<Knex> {
  const options = DRIVER_OPTIONS[client.dialect];
  const blocks = client.driverName === 'better-sqlite3';
  const plain = Object.create(client);
  return Object.assign(plain, {
    client: plain,
    config: { ...client.config, wrapIdentifier: undefined, postProcessResponse: undefined },
    query(connection: SqliteConnection, query: Query): Promise<unknown> {
      query.options = query.preparedAs ? Object.assign({}, options, { name: query.preparedAs }) : options;
      const run = (): Promise<unknown> => client.query(connection, query);
      return blocks ? withoutBlocking(connection, run) : run();
    },
  });
}
