import { type Rule } from '@coatcheck/core/internal';
import { mysql } from './dialects/mysql.js';
import { postgres } from './dialects/postgres.js';
import { sqlite } from './dialects/sqlite.js';

export const DEFAULT_TABLE = 'coatcheck_sessions';

// The length leaves room for the index names within PostgreSQL's 63 bytes.
export const isTable: Rule = [
  (value) => typeof value === 'string' && /^([\w-]+\.)?[\w-]{1,54}$/.test(value),
  'a name of up to 54 letters, digits, dashes and underscores, with an optional "schema." before it',
];

export const DIALECTS = { sqlite, postgres, mysql };
