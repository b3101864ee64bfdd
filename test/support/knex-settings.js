// What apps set on their own knex instance. None of it may reach Coatcheck's tables.
import { createRequire } from 'node:module';

const mapKeys = (change) =>
  function map(result) {
    if (Array.isArray(result)) return result.map(map);
    if (typeof result !== 'object' || result === null) return result;
    return Object.fromEntries(Object.entries(result).map(([name, value]) => [change(name), value]));
  };

export const snakeCase = {
  wrapIdentifier: (name, quote) => quote(name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)),
};

const EVERYWHERE = {
  'upper-case names': () => ({
    wrapIdentifier: (name, quote) => quote(name.toUpperCase()),
    postProcessResponse: mapKeys((name) => name.toLowerCase()),
  }),
  'hooks that need a query context': () => ({
    wrapIdentifier: (name, quote, context) => quote(context.prefix + name),
    postProcessResponse: (result, context) => context.wrap(result),
  }),
  'results in an envelope': () => ({ postProcessResponse: (result) => ({ result }) }),
};

const mysqlWith =
  (settings) =>
  ({ sqlUrl }) => ({ connection: { uri: sqlUrl, ...settings } });

/** For each database, functions from a descriptor to a knex configuration. */
export const KNEX_SETTINGS = {
  sqlite: {
    ...EVERYWHERE,
    'integers as BigInt': () => ({
      pool: { afterCreate: (connection, done) => done(null, connection.defaultSafeIntegers()) },
    }),
  },
  postgres: {
    ...EVERYWHERE,
    'type parsers': ({ sqlUrl }) => {
      const { types } = createRequire(import.meta.url)('pg');
      // Knex itself reads the server's version as text.
      const getTypeParser = (oid) =>
        oid === types.builtins.TEXT ? (text) => `${text}!` : (text) => ({ text });
      return { connection: { connectionString: sqlUrl, types: { getTypeParser } } };
    },
  },
  mysql: {
    ...EVERYWHERE,
    'a typeCast': mysqlWith({ typeCast: (field) => `${field.string()}!` }),
    'no type casts': mysqlWith({ typeCast: false }),
    'rows as arrays': mysqlWith({ rowsAsArray: true }),
    'nested tables': mysqlWith({ nestTables: true }),
    'a count of changed rows only': mysqlWith({ flags: ['-FOUND_ROWS'] }),
  },
};
