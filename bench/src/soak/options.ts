import { parseArgs } from 'node:util';
import { type SabotageName, SABOTAGES } from './sabotage.js';
import { type StoreName, STORES } from './stores.js';

export interface Options {
  readonly seed: number;
  readonly requests: number;
  readonly stores: readonly StoreName[];
  readonly sabotage: SabotageName | undefined;
}

const LEAST_REQUESTS = 4000;
/** The history is kept in memory. */
const MOST_REQUESTS = 2_000_000;

export const USAGE = `Usage: pnpm soak [options]

  --seed <number>      Decides the visits and the order of faults. Default: 1.
  --requests <number>  The least to send to each store, ${LEAST_REQUESTS} to ${MOST_REQUESTS}. Default: 100000.
  --store <name>       ${Object.keys(STORES).join(' or ')}. Default: one after the other.
  --sabotage <name>    Removes a guard, and passes only if the checker notices:
                       ${Object.keys(SABOTAGES).join(', ')}.`;

function wholeNumber(flag: string, text: string, least: number, most: number): number {
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= least && value <= most) return value;
  throw new Error(`--${flag} takes a whole number from ${least} to ${most}.`);
}

function nameIn<Name extends string>(flag: string, text: string, table: Record<Name, unknown>): Name {
  if (Object.hasOwn(table, text)) return text as Name;
  throw new Error(`--${flag} takes one of: ${Object.keys(table).join(', ')}.`);
}

/** `undefined` for `--help`. */
export function parseOptions(args: readonly string[]): Options | undefined {
  const { values } = parseArgs({
    // pnpm passes on the "--" that npm needs.
    args: args.filter((arg) => arg !== '--'),
    options: {
      seed: { type: 'string', default: '1' },
      requests: { type: 'string', default: '100000' },
      store: { type: 'string' },
      sabotage: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return undefined;
  const names = values.store === undefined ? Object.keys(STORES) : [values.store];
  const options = {
    seed: wholeNumber('seed', values.seed, 0, Number.MAX_SAFE_INTEGER),
    requests: wholeNumber('requests', values.requests, LEAST_REQUESTS, MOST_REQUESTS),
    stores: names.map((name) => nameIn('store', name, STORES)),
    sabotage: values.sabotage === undefined ? undefined : nameIn('sabotage', values.sabotage, SABOTAGES),
  };
  const missing = options.stores.find((name) => !STORES[name].installed);
  if (missing)
    throw new Error(`The ${missing} server is not installed. Install it, or choose another --store.`);
  return options;
}
