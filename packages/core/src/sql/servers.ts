// What PostgreSQL and MySQL are asked about themselves and their connections. SQLite has no server to ask.

export interface ServerSql {
  /**
   * A column for any SELECT, which says whether the server refuses writes. A demoted primary still answers reads,
   * with data that gets older and older, so a statement whose first row says so counts as failed.
   */
  readonly readOnlyColumn: string;
  /** Selects the `id` and `name` of the server process behind this connection. */
  readonly describe: string;
  /** Selects the `name` of each server process, and its `state`: "active" while it runs a statement. */
  readonly processes: string;
  /** Stops the statement that the process with the bound id is running. */
  readonly cancel: string;
  /** Selects `now`, in milliseconds since the epoch. */
  readonly time: string;
}

export const READ_ONLY_COLUMN = 'coatcheck_read_only';

// After a failover or a restart, another process may have the same id. So its name also holds the moment at which the
// server started (PostgreSQL), or the client's address and port (MySQL).
const POSTGRES_START = 'extract(epoch from pg_postmaster_start_time())';
const MYSQL_NAME = `concat(id, ' ', host)`;

const postgres: ServerSql = {
  readOnlyColumn: `current_setting('transaction_read_only') as ${READ_ONLY_COLUMN}`,
  describe: `select pg_backend_pid() as id, pg_backend_pid() || ' ' || ${POSTGRES_START} as name`,
  processes: `select pid || ' ' || ${POSTGRES_START} as name, state from pg_stat_activity`,
  cancel: 'select pg_cancel_backend(?)',
  time: 'select extract(epoch from clock_timestamp()) * 1000 as now',
};

const mysql: ServerSql = {
  // The setting is a number on some versions, and a word on others.
  readOnlyColumn: `if(concat(@@read_only) in ('0', 'OFF') and not @@innodb_read_only, 'off', 'on') as ${READ_ONLY_COLUMN}`,
  describe:
    'select connection_id() as id, ' +
    `(select ${MYSQL_NAME} from information_schema.processlist where id = connection_id()) as name`,
  processes: `select ${MYSQL_NAME} as name, if(command = 'Sleep', 'idle', 'active') as state from information_schema.processlist`,
  cancel: 'kill query ?',
  time: `select timestampdiff(microsecond, '1970-01-01', utc_timestamp(3)) / 1000 as now`,
};

/** By knex's name for the dialect. */
export const SERVER_SQL: Readonly<Record<string, ServerSql>> = {
  postgresql: postgres,
  mysql,
  mariadb: mysql,
};
