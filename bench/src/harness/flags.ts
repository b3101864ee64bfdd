import { parseArgs } from 'node:util';
import { CONTESTANTS, STORES } from '../server/protocol.js';
import type { Pace } from './measure.js';
import { type Selection, UNPUBLISHED, WORKLOADS } from './plan.js';

export const HELP = `Usage: pnpm bench [flags]        (with npm: npm run bench -- [flags])

  --workloads a,b    ${WORKLOADS.join(', ')}
  --stores a,b       ${STORES.join(', ')}
  --contestants a,b  ${CONTESTANTS.join(', ')}
  --sessions a,b     how many sessions the requests are spread over (default: 1,10000,100000;
                     more than 10000 counts for read and write on Redis only)
  --rounds n         counted rounds of one second (default: 5)
  --many n           sessions in the large table, and twice the creates for "heap" (default: 1000000)
  --profile          profile Coatcheck's server, alone unless --contestants is given
  --write            measure what the docs publish, and replace their tables and chart. It leaves
                     out the single session, and ${UNPUBLISHED.join(', ')}
  --smoke            one cold round on few sessions: checks the responses, and prints no table
`;

export interface Flags extends Selection, Pace {
  help: boolean;
  write: boolean;
  smoke: boolean;
}

function pick<Name extends string>(
  flag: string,
  text: string | undefined,
  all: readonly Name[],
): readonly Name[] {
  const names = text?.split(',') ?? all;
  const unknown = names.find((name) => !all.includes(name as Name));
  if (unknown !== undefined) throw new Error(`--${flag} has no "${unknown}". Choose from ${all.join(', ')}.`);
  return names as readonly Name[];
}

function whole(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number above 0, not "${text}".`);
  return Number(text);
}

export function readFlags(args: string[]): Flags {
  const text = { type: 'string' } as const;
  const toggle = { type: 'boolean', default: false } as const;
  const { values } = parseArgs({
    args: args.filter((arg) => arg !== '--'),
    options: {
      ...{ workloads: text, stores: text, contestants: text, sessions: text, rounds: text, many: text },
      ...{ profile: toggle, write: toggle, smoke: toggle, help: toggle },
    },
  });
  const { profile, write, smoke, help, rounds, workloads, ...narrowing } = values;
  if (write && (profile || smoke || Object.keys(narrowing).length > 0)) {
    throw new Error(
      '--write replaces every figure in the docs, so it goes with no flag but --rounds and --workloads.',
    );
  }
  const published = WORKLOADS.filter((name) => !UNPUBLISHED.includes(name)).join();
  const spreads = write ? '10000,100000' : '1,10000,100000';
  return {
    workloads: pick('workloads', workloads ?? (write ? published : undefined), WORKLOADS),
    stores: pick('stores', values.stores, STORES),
    contestants: pick('contestants', values.contestants ?? (profile ? 'coatcheck' : undefined), CONTESTANTS),
    sessions: (values.sessions ?? (smoke ? '20' : spreads)).split(',').map((n) => whole('sessions', n)),
    many: whole('many', values.many ?? (smoke ? '200' : '1000000')),
    rounds: whole('rounds', rounds ?? (smoke ? '1' : '5')),
    warmUp: !smoke,
    profile,
    write,
    smoke,
    help,
  };
}
