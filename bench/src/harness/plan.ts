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
  'form',
  'post',
  'page',
  'durable',
  'order',
  'exactly',
  'remote',
  'login',
  'create',
  'token',
  'cohorts',
  'ignore',
  'scale',
  'size',
  'heap',
] as const;
export type Workload = (typeof WORKLOADS)[number];

/** The workloads that the docs leave out, so that their figures can be measured in one short, quiet run. */
export const UNPUBLISHED: readonly Workload[] = ['create', 'token', 'ignore', 'scale', 'size', 'heap'];

export interface Entrant {
  label: string;
  contestant: Contestant;
  items: number;
  /** Default: that of its heat. */
  mode?: Mode;
  /** Counted rounds at most, where the result is far from its target, to keep a full run short. */
  mostRounds?: number;
  /** Sessions to fill its table to. */
  rows?: number;
  gathers?: boolean;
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
  /** The labels of those who take part, Coatcheck's first. Default: the whole heat. */
  among?: readonly string[];
  baseline: string;
  target?: Target;
}

/** Trials that share their server processes. */
export interface Heat {
  store: StoreName;
  durable?: boolean;
  /** Milliseconds that are added to each round trip to the database. */
  delay?: number;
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
  /** Sessions in the large table. The run that watches memory makes half as many. */
  many: number;
}

export const PEERS = CONTESTANTS.filter((name) => name !== 'coatcheck' && name !== 'floor');
const WITH_CSRF = 'koa-session with koa-csrf';
const BARE_KOA = 'bare Koa';
const UNGUARDED = 'unguarded';
const TITLES = {
  read: 'Read',
  write: 'Write one key',
  form: 'Form for a new visitor',
  token: 'Form for a known visitor',
  post: 'Guarded POST, redirect',
  page: 'Guarded POST, 30 kB page',
};
type Titled = keyof typeof TITLES;
const DISTANT: readonly Contestant[] = ['koa-generic-session', 'express-session', 'floor'];

/** The spread of every row that has only one. The default memory store does not hold ten times as many. */
export const USUAL_SPREAD = 10_000;

export const count = (value: number): string => Math.round(value).toLocaleString('en-US');

export const entrant = (contestant: Contestant, more?: Partial<Entrant>): Entrant => ({
  label: contestant,
  contestant,
  items: CART_ITEMS,
  ...more,
});

function sessionsHeat(store: StoreName, spreads: readonly number[], usual: number): Heat {
  const baseline = 'koa-session';
  const among = (sessions: number): readonly string[] => {
    // Giving each peer that many sessions would take longer than all of their rounds.
    if (sessions > USUAL_SPREAD) return ['coatcheck', baseline];
    return sessions === usual ? CONTESTANTS : ['coatcheck', ...PEERS];
  };
  const trials = (route: 'read' | 'write', least: (sessions: number) => number): Trial[] =>
    spreads
      .filter((sessions) => store !== 'memory' || sessions <= USUAL_SPREAD)
      .map((sessions) => ({
        ...{ workload: route, route, title: TITLES[route], sessions, baseline },
        among: among(sessions),
        target: { atLeast: least(sessions), aheadOfPeers: sessions <= USUAL_SPREAD },
      }));
  const create = { workload: 'create', route: 'create', title: 'Create', sessions: 0, baseline } as const;
  return {
    store,
    mode: 'plain',
    entrants: CONTESTANTS.map((name) => entrant(name, DISTANT.includes(name) ? { mostRounds: 2 } : {})),
    trials: [
      ...trials('read', (sessions) => (sessions > USUAL_SPREAD ? 1.25 : 1.5)),
      ...trials('write', () => (store === 'memory' ? 1.5 : 1.3)),
      // Last, because it fills the stores.
      { ...create, among: ['coatcheck', baseline], target: { atLeast: 1 } },
    ],
  };
}

function formHeats(sessions: number): Heat[] {
  const entrants = [entrant('coatcheck'), entrant('koa-session', { label: WITH_CSRF })];
  const trial = (route: Titled, atLeast: number): Trial => ({
    ...{ workload: route, route, title: TITLES[route], sessions, baseline: WITH_CSRF },
    target: { atLeast },
  });
  const form = trial('form', 1.5);
  const post = trial('post', 0.9);
  const page = trial('page', 0.5);
  const token = trial('token', 1.2);
  const title = 'Guarded POST, `appendfsync always`';
  const durable: Trial = { ...post, workload: 'durable', title, target: undefined };
  // The new visitors come last, because they fill koa-session's store.
  return [
    { store: 'memory', mode: 'forms', entrants, trials: [token, post, page, form] },
    { store: 'redis', mode: 'forms', entrants, trials: [post, form] },
    { store: 'redis', durable: true, mode: 'forms', entrants, trials: [durable] },
  ];
}

/** A read and a POST in memory again, against a koa-session whose requests go in cohorts too. */
function cohortHeats(sessions: number): Heat[] {
  const baseline = 'koa-session in cohorts';
  const heat = (mode: Mode, ...routes: Titled[]): Heat => ({
    store: 'memory',
    mode,
    entrants: [entrant('coatcheck'), entrant('koa-session', { label: baseline, gathers: true })],
    trials: routes.map((route) => ({ workload: 'cohorts', route, title: TITLES[route], sessions, baseline })),
  });
  return [heat('plain', 'read'), heat('forms', 'post')];
}

function shopHeats(sessions: number): Heat[] {
  const trial = (workload: Workload, route: Route, title: string, ours: string, atLeast: number): Trial => ({
    ...{ workload, route, title, baseline: UNGUARDED, among: [ours, UNGUARDED] },
    sessions: route === 'login' ? 0 : sessions,
    target: { atLeast },
  });
  const as = (label: string, mode: Mode): Entrant => entrant('coatcheck', { label, mode });
  const local: Heat = {
    store: 'postgres',
    durable: true,
    mode: 'forms',
    entrants: [as('guarded', 'forms'), as('exactlyOnce()', 'exactly'), as(UNGUARDED, 'unguarded')],
    trials: [
      trial('order', 'order', 'Guarded order', 'guarded', 0.6),
      trial('exactly', 'order', 'Order with `exactlyOnce()`', 'exactlyOnce()', 0.45),
      trial('login', 'login', 'Guarded login', 'guarded', 0.25),
    ],
  };
  const title = 'Order with `exactlyOnce()`, database 1 ms away';
  const remote: Trial = { ...local.trials[1]!, workload: 'remote', title, target: undefined };
  return [local, { ...local, delay: 1, trials: [remote] }];
}

function ignore(sessions: number): Heat {
  const trial = { workload: 'ignore', route: 'ignore', title: 'Ignore the session', sessions } as const;
  return {
    store: 'memory',
    mode: 'lazy',
    entrants: [entrant('coatcheck'), entrant('floor', { label: BARE_KOA })],
    trials: [{ ...trial, baseline: BARE_KOA, target: { atLeast: 0.9 } }],
  };
}

function scale(sessions: number, many: number): Heat {
  const table = (rows: number): Entrant =>
    entrant('coatcheck', { label: `${count(rows)} stored`, rows, mostRounds: 3 });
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
    entrant('coatcheck', { label: `${kB} kB`, items: Math.round((kB * 1000) / ITEM_BYTES), mostRounds: 3 });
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

export const takesPart = ({ label }: Entrant, { among }: Trial): boolean => among?.includes(label) ?? true;

export function plan({ workloads, stores, contestants, sessions, many }: Selection): Heat[] {
  const usual = Math.min(Math.max(...sessions), USUAL_SPREAD);
  const heats = [
    sessionsHeat('memory', sessions, usual),
    sessionsHeat('redis', sessions, usual),
    ...formHeats(usual),
    ...cohortHeats(usual),
    ...shopHeats(Math.min(usual, 1000)),
    ignore(usual),
    scale(usual, many),
    size(),
  ];
  return heats
    .filter(({ store }) => stores.includes(store))
    .map((heat) => {
      const chosen = heat.entrants.filter(({ contestant }) => contestants.includes(contestant));
      const trials = heat.trials.filter(
        (trial) => workloads.includes(trial.workload) && chosen.some((who) => takesPart(who, trial)),
      );
      return {
        ...heat,
        trials,
        entrants: chosen.filter((who) => trials.some((trial) => takesPart(who, trial))),
      };
    })
    .filter(({ trials }) => trials.length > 0);
}
