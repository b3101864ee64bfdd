// What is measured, against what, and to which target.
import {
  CART_ITEMS,
  type Contestant,
  CONTESTANTS,
  ITEM_BYTES,
  type Mode,
  type StoreName,
} from '../server/protocol.js';
import type { Route } from './wrk.js';

export const WORKLOADS = [
  'read',
  'write',
  'create',
  'ignore',
  'token',
  'post',
  'scale',
  'size',
  'heap',
] as const;
export type Workload = (typeof WORKLOADS)[number];

export interface Entrant {
  label: string;
  contestant: Contestant;
  items: number;
  /** Sessions to fill its table to. */
  rows?: number;
}

export interface Target {
  atLeast?: number;
  atMost?: number;
  aheadOfPeers?: boolean;
}

/** One row of the table: the rate of Coatcheck's first entrant over that of the `baseline`. */
export interface Trial {
  workload: Workload;
  title: string;
  route: Route;
  /** How many sessions the requests are spread over. 0 where each makes its own. */
  sessions: number;
  baseline: string;
  target?: Target;
}

/** Trials that share their server processes. */
export interface Heat {
  store: StoreName;
  mode: Mode;
  entrants: Entrant[];
  trials: Trial[];
}

export interface Selection {
  workloads: readonly Workload[];
  stores: readonly StoreName[];
  contestants: readonly Contestant[];
  /** The numbers of sessions to spread requests over. */
  sessions: readonly number[];
  /** Sessions in the large table, and requests in the run that watches memory. */
  many: number;
}

export const PEERS = CONTESTANTS.filter((name) => name !== 'coatcheck' && name !== 'floor');
export const WITH_CSRF = 'koa-session with koa-csrf';
export const BARE_KOA = 'bare Koa';

export const count = (value: number): string => Math.round(value).toLocaleString('en-US');

export const entrant = (contestant: Contestant, more?: Partial<Entrant>): Entrant => ({
  label: contestant,
  contestant,
  items: CART_ITEMS,
  ...more,
});

function againstPeers(store: StoreName, spreads: readonly number[]): Heat[] {
  const trials = (route: Route, title: string, baseline: string, target?: Target, over = spreads): Trial[] =>
    over.map((sessions) => ({ workload: route, route, title, sessions, baseline, target }));
  const inMemory = store === 'memory';
  // Forms on Redis are measured at the widest spread only, to keep a full run short.
  const formSpreads = inMemory ? spreads : [Math.max(...spreads)];
  return [
    {
      store,
      mode: 'plain',
      entrants: CONTESTANTS.map((name) => entrant(name)),
      trials: [
        ...trials('read', 'Read', 'koa-session', { atLeast: 1.5, aheadOfPeers: true }),
        ...trials('write', 'Write one key', 'koa-session', { atLeast: 1.4, aheadOfPeers: true }),
        // Last, because it fills the stores.
        ...trials('create', 'Create', 'koa-session', { atLeast: 1 }, [0]),
      ],
    },
    {
      store,
      mode: 'lazy',
      entrants: CONTESTANTS.map((name) => entrant(name, name === 'floor' ? { label: BARE_KOA } : {})),
      trials: trials('ignore', 'Ignore the session', BARE_KOA, { atLeast: 0.9 }),
    },
    {
      store,
      mode: 'forms',
      entrants: [entrant('coatcheck'), entrant('koa-session', { label: WITH_CSRF })],
      trials: [
        ...trials('token', 'Render a form token', WITH_CSRF, { atLeast: 1.2 }, formSpreads),
        ...trials('post', 'Guarded POST', WITH_CSRF, inMemory ? { atLeast: 0.8 } : undefined, formSpreads),
      ],
    },
  ];
}

function scale(sessions: number, many: number): Heat {
  const table = (rows: number): Entrant => entrant('coatcheck', { label: `${count(rows)} stored`, rows });
  const entrants = [table(Math.max(many, sessions + 1)), table(sessions)] as const;
  const [large, small] = entrants;
  const trial = { workload: 'scale', route: 'read', sessions, target: { atLeast: 0.8 } } as const;
  return {
    store: 'postgres',
    mode: 'plain',
    entrants: [...entrants],
    trials: [{ ...trial, title: `Read, ${large.label}`, baseline: small.label }],
  };
}

function size(): Heat {
  const holding = (kB: number): Entrant =>
    entrant('coatcheck', { label: `${kB} kB`, items: Math.round((kB * 1000) / ITEM_BYTES) });
  const trial = { workload: 'size', sessions: 1, baseline: '100 kB', target: { atMost: 10 } } as const;
  return {
    store: 'memory',
    mode: 'plain',
    entrants: [holding(10), holding(100)],
    trials: [
      { ...trial, route: 'read', title: 'Read, 10 kB' },
      { ...trial, route: 'write', title: 'Write one key, 10 kB' },
    ],
  };
}

export function plan({ workloads, stores, contestants, sessions, many }: Selection): Heat[] {
  const peers = (['memory', 'redis'] as const).flatMap((store) => againstPeers(store, sessions));
  return [...peers, scale(Math.max(...sessions), many), size()]
    .map((heat) => ({
      ...heat,
      entrants: heat.entrants.filter(({ contestant }) => contestants.includes(contestant)),
      trials: heat.trials.filter(({ workload }) => workloads.includes(workload)),
    }))
    .filter(({ store, entrants, trials }) => stores.includes(store) && entrants.length * trials.length > 0);
}
