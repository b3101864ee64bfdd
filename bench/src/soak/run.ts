import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { PrivateServer } from '../../../test/support/servers.js';
import type { World } from './browser.js';
import { Client } from './client.js';
import { Faults } from './faults.js';
import { Fleet } from './fleet.js';
import { Guest } from './guest.js';
import type { Fault, History, Run } from './history.js';
import type { Options } from './options.js';
import { Random } from './random.js';
import { SABOTAGES } from './sabotage.js';
import { type StoreName, STORES } from './stores.js';
import { SETTLE } from './timing.js';
import { Visit } from './visit.js';

const APPS = 3;
const BROWSERS = 24;
/** One visit in this many never logs in. */
const GUEST_EVERY = 3;

const inParallel = (count: number, task: () => Promise<void>): Promise<void>[] =>
  Array.from({ length: count }, task);

async function readRuns(file: string): Promise<Run[]> {
  const lines = (await fs.readFile(file, 'utf8')).split('\n').slice(0, -1);
  return lines
    .map((line) => line.split(' '))
    .map(([submission = '', receipt = '']) => ({ submission, receipt }));
}

async function drive(
  world: World,
  store: StoreName,
  server: PrivateServer,
  { seed, requests, sabotage }: Options,
): Promise<Fault[]> {
  const faults = new Faults(world, server, new Random(seed, 'faults'));
  const visits: (Visit | Guest)[] = [];
  let over = false;
  await Promise.all([
    faults
      .spreadOver(requests[store], store, sabotage && (SABOTAGES[sabotage].faults ?? []))
      .finally(() => (over = true)),
    ...inParallel(BROWSERS, async () => {
      while (!over) {
        const visit = new (visits.length % GUEST_EVERY === 0 ? Guest : Visit)(world, seed, visits.length);
        visits.push(visit);
        await visit.run();
        world.toAudit += visit.leastAudit;
      }
    }),
  ]);

  await sleep(SETTLE, undefined, { signal: world.signal });
  const queue = visits.values();
  await Promise.all(
    inParallel(BROWSERS, async () => {
      for (const visit of queue) await visit.audit();
    }),
  );
  return faults.done;
}

/** One run on one store. However it ends, it leaves no process and no file. */
export async function soak(store: StoreName, options: Options, interrupt: AbortSignal): Promise<History> {
  const stop = new AbortController();
  const signal = AbortSignal.any([interrupt, stop.signal]);
  // Far more than a healthy run needs, even on a busy machine.
  const limit = 300_000 + 20 * options.requests[store];
  const timer = setTimeout(() => stop.abort(new Error(`The run took more than ${limit / 1000} s.`)), limit);
  const cleanUps: (() => unknown)[] = [() => clearTimeout(timer)];
  try {
    const directory = await fs.mkdtemp(path.join(os.tmpdir(), 'coatcheck-soak-'));
    cleanUps.push(() => fs.rm(directory, { recursive: true, force: true }));
    const { start, readOrders } = STORES[store];
    const server = await start();
    cleanUps.push(() => server.destroy());
    const runLog = path.join(directory, 'runs');
    const fleet = new Fleet({
      store,
      url: server.url,
      key: randomUUID(),
      runLog,
      sabotage: options.sabotage,
    });
    const client = new Client();
    cleanUps.push(
      () => fleet.close(),
      () => client.close(),
    );

    await Promise.all(inParallel(APPS, () => fleet.add(signal)));
    const world: World = {
      client,
      fleet,
      exchanges: [],
      toAudit: 0,
      takesOrders: readOrders !== undefined,
      signal,
    };
    const faults = await drive(world, store, server, options);
    await fleet.close();
    const [runs, orders] = await Promise.all([readRuns(runLog), readOrders?.(server.url)]);
    return { exchanges: world.exchanges, runs, orders, faults, crashes: fleet.crashes };
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    stop.abort();
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}
