import { parseArgs } from 'node:util';
import { FAULT_KINDS, type FaultKind, type StoreName } from './history.js';
import { type SabotageName, SABOTAGES } from './sabotage.js';
import { STORES } from './servers/stores.js';

export interface Options {
  readonly seed: number;
  readonly requests: Readonly<Record<StoreName, number>>;
  readonly stores: readonly StoreName[];
  /** The faults of each set, if not the usual ones. */
  readonly faults: readonly FaultKind[] | undefined;
  readonly sabotage: SabotageName | undefined;
  /** Try every sabotage in turn. */
  readonly sabotages: boolean;
  readonly write: boolean;
}

const LEAST_REQUESTS = 4000;
const FULL_RUN = 500_000;
/** The history is kept in memory. */
const MOST_REQUESTS = 2_000_000;

export const USAGE = `Usage: pnpm soak [options]

  --seed <number>      Decides the visits and the order of faults. Default: 1.
  --requests <number>  The least to send to each store, ${LEAST_REQUESTS} to ${MOST_REQUESTS}. Default: ${FULL_RUN},
                       or ${LEAST_REQUESTS} with a sabotage. Two numbers, as in 750000,250000, are for Redis and PostgreSQL.
  --store <name>       ${Object.keys(STORES).join(' or ')}. Default: both at once.
  --fault <name>       Causes only this fault, and can be given several times:
                       ${FAULT_KINDS.join(', ')}.
  --sabotage <name>    Removes a safeguard, and passes only if the checker notices:
                       ${Object.keys(SABOTAGES).join(', ')}.
  --sabotages          Tries each of those in turn.
  --write              Puts the results into the docs.`;

function wholeNumber(flag: string, text: string, least: number, most: number): number {
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= least && value <= most) return value;
  throw new Error(`--${flag} takes a whole number from ${least} to ${most}.`);
}

function nameIn<Name extends string>(flag: string, text: string, names: readonly Name[]): Name {
  if (names.includes(text as Name)) return text as Name;
  throw new Error(`--${flag} takes one of: ${names.join(', ')}.`);
}

/** `undefined` for `--help`. */
export function parseOptions(args: readonly string[]): Options | undefined {
  const { values } = parseArgs({
    // pnpm passes on the "--" that npm needs.
    args: args.filter((arg) => arg !== '--'),
    options: {
      seed: { type: 'string', default: '1' },
      requests: { type: 'string' },
      store: { type: 'string' },
      fault: { type: 'string', multiple: true },
      sabotage: { type: 'string' },
      sabotages: { type: 'boolean', default: false },
      write: { type: 'boolean', default: false },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return undefined;
  const { sabotages, write } = values;
  const sabotage =
    values.sabotage === undefined
      ? undefined
      : nameIn('sabotage', values.sabotage, Object.keys(SABOTAGES) as SabotageName[]);
  if ((write || sabotages) && (sabotage ?? values.store ?? values.fault) !== undefined)
    throw new Error('--write and --sabotages do not go with --store, --fault or --sabotage.');
  const store = values.store ?? (sabotage && SABOTAGES[sabotage].store);
  const requests = values.requests ?? String(sabotage || sabotages ? LEAST_REQUESTS : FULL_RUN);
  const [redis, postgres = redis] = requests
    .split(',')
    .map((text) => wholeNumber('requests', text, LEAST_REQUESTS, MOST_REQUESTS));
  const options = {
    seed: wholeNumber('seed', values.seed, 0, Number.MAX_SAFE_INTEGER),
    requests: { redis: redis!, postgres: postgres! },
    stores: (store === undefined ? Object.keys(STORES) : [store]).map((name) =>
      nameIn('store', name, Object.keys(STORES) as StoreName[]),
    ),
    faults: values.fault?.map((name) => nameIn('fault', name, FAULT_KINDS)),
    ...{ sabotage, sabotages, write },
  };
  const missing = options.stores.find((name) => !STORES[name].installed);
  if (missing)
    throw new Error(`The ${missing} server is not installed. Install it, or choose another --store.`);
  return options;
}
