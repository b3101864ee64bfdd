import type { Mode, StoreName } from '../server/protocol.js';
import { type Database, fillTable, startDatabase } from './databases.js';
import { withDelay } from './delay.js';
import { count, type Entrant, entrant, type Heat, takesPart, type Trial } from './plan.js';
import { saveProfile } from './profile.js';
import { Runner, type Sample } from './runner.js';
import { ServerProcess } from './server-process.js';

export interface Result {
  store: StoreName;
  trial: Trial;
  /** For each entrant, its sample of each round. */
  series: { entrant: Entrant; samples: Sample[] }[];
}

export interface Pace {
  rounds: number;
  /** Whether rounds are run and checked first that are not counted. */
  warmUp: boolean;
  profile: boolean;
}

export interface HeapSample {
  creates: number;
  bytes: number;
}

async function start(who: Entrant, store: StoreName, usualMode: Mode, database?: Database): Promise<Runner> {
  const { contestant, items, rows, gathers, mode = usualMode } = who;
  const url = database?.url ?? '';
  const table = `sessions_${rows ?? mode}`;
  const server = await ServerProcess.start({ contestant, items, store, mode, url, table, gathers });
  return new Runner(server, database?.directory);
}

async function naming<Value>({ server }: Runner, what: string, work: Promise<Value>): Promise<Value> {
  try {
    return await work;
  } catch (cause) {
    throw new Error(`${server.config.contestant}, ${what}: ${(cause as Error).message}\n${server.log}`, {
      cause,
    });
  }
}

async function runTrial(
  store: StoreName,
  trial: Trial,
  runners: Map<Entrant, Runner>,
  pace: Pace,
): Promise<Result> {
  const name = [...new Set([trial.workload, trial.route]), store, trial.sessions].join('-');
  const entrants = [...runners.keys()].filter((who) => takesPart(who, trial));
  const series = entrants.map((who) => ({ entrant: who, samples: [] as Sample[] }));
  const ours =
    pace.profile && entrants[0]!.contestant === 'coatcheck' ? runners.get(entrants[0]!) : undefined;
  const order = [...series];

  for (const who of pace.warmUp ? entrants : []) {
    const runner = runners.get(who)!;
    await naming(runner, name, runner.warmUp(trial.route, trial.sessions));
  }
  await ours?.server.ask('startProfile');
  for (let round = 0; round < pace.rounds; round++) {
    for (const { entrant: who, samples } of order) {
      if (round >= (who.mostRounds ?? Infinity)) continue;
      const runner = runners.get(who)!;
      samples.push(await naming(runner, name, runner.round(trial.route, trial.sessions)));
    }
    // Reversing cancels a steady drift, and keeps Coatcheck next to koa-session in time.
    order.reverse();
  }
  for (const { entrant: who, samples } of series) {
    if (samples.every(({ responses }) => responses === 0))
      throw new Error(`${who.label}, ${name}: no responses.`);
    console.error(
      `${name}, ${who.label}: ${samples.map(({ rate }) => count(rate)).join(' ')} (at ${count(process.uptime())} s)`,
    );
  }
  if (ours) console.log(saveProfile(name, await ours.server.ask('stopProfile')));
  return { store, trial, series };
}

export async function runHeat(heat: Heat, pace: Pace): Promise<Result[]> {
  const started = await startDatabase(heat.store, heat.durable);
  const database = heat.delay ? await withDelay(started, heat.delay) : started;
  const runners = new Map<Entrant, Runner>();
  try {
    for (const who of heat.entrants) {
      const runner = await start(who, heat.store, heat.mode, database);
      runners.set(who, runner);
      const spreads = heat.trials.filter((trial) => takesPart(who, trial)).map(({ sessions }) => sessions);
      await naming(runner, 'seeding', runner.visitors.seed(Math.max(...spreads)));
      if (who.rows) await fillTable(database.url, runner.server.config.table, who.rows);
    }
    const results = [];
    for (const trial of heat.trials) results.push(await runTrial(heat.store, trial, runners, pace));
    return results;
  } finally {
    await Promise.all([...runners.values()].map(({ server }) => server.stop()));
    await database.destroy();
  }
}

/** The live heap after each tenth of `total` requests that create a session in the default memory store. */
export async function watchHeap(total: number): Promise<HeapSample[]> {
  const runner = await start(entrant('coatcheck'), 'memory', 'plain');
  const samples: HeapSample[] = [];
  const giveUpAt = Date.now() + 30 * 60_000;
  try {
    for (let creates = 0; creates < total;) {
      if (Date.now() > giveUpAt) throw new Error(`Only ${count(creates)} creates in half an hour.`);
      creates += (await naming(runner, 'heap', runner.round('create', 0))).responses;
      if (creates < (total * (samples.length + 1)) / 10) continue;
      const bytes = await runner.server.ask('heap');
      samples.push({ creates, bytes });
      console.error(`heap, ${count(creates)} creates: ${count(bytes / 1024 ** 2)} MiB`);
    }
    return samples;
  } finally {
    await runner.server.stop();
  }
}
