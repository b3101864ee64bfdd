import { AbilityBuilder, createMongoAbility, type MongoAbility } from '@casl/ability';
import { rulesToAST } from '@casl/ability/extra';
import type { Knex } from 'knex';
import type { User } from './people.js';

/** Who may do what. Every query and button follows from these rules. */
export function abilityOf({ id, role, domains }: User): MongoAbility {
  const { can, build } = new AbilityBuilder(createMongoAbility);
  // An empty list matches no row, so someone without a domain gets nothing.
  const domain = { $in: domains };
  if (role === 'system') can('manage', 'all');
  if (role === 'domain') can('read', 'records', { domain });
  if (role === 'user') can('read', 'records', { domain, owner: id });
  return build();
}

/** A query for the rows of a table that the user may read. */
export function readable(db: Knex, user: User, table: string): Knex.QueryBuilder {
  const condition = rulesToAST(abilityOf(user), 'read', table);
  return db(table).where((query) => (condition ? restrict(query, condition) : query.where(false)));
}

interface Condition {
  operator: string;
  field?: string;
  value: unknown;
}

/** Knex drops an empty group, so each starts from the value that changes nothing. */
function restrict(query: Knex.QueryBuilder, { operator, field, value }: Condition): Knex.QueryBuilder {
  const parts = value as Condition[];
  switch (operator) {
    case 'eq':
      return query.where(field!, value as string);
    case 'in':
      return query.whereIn(field!, value as string[]);
    case 'and':
      return parts.reduce((all, part) => all.where((group) => restrict(group, part)), query.where(true));
    case 'or':
      return parts.reduce((any, part) => any.orWhere((group) => restrict(group, part)), query.where(false));
    default:
      // Skipping a condition would show rows that it hides.
      throw new Error(`Add CASL's "${operator}" operator to restrict().`);
  }
}
