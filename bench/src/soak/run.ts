import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FAULT_SET, Faults } from './faults.js';
import type { History, Run, StoreName } from './history.js';
import type { Options } from './options.js';
import { SABOTAGES } from './sabotage.js';
import { Apps } from './servers/apps.js';
import { STORES } from './servers/stores.js';
import { PAUSE_BEFORE_AUDIT } from './timing.js';
import type { Environment } from './traffic/browser.js';
import { Client } from './traffic/client.js';
import { Guest } from './traffic/guest.js';
import { Visit } from './traffic/visit.js';

const APPS = 3;
const BROWSERS = 24;
/** One visit in this many never logs in. */
const GUEST_EVERY = 3;

const inParallel = (count: number, task: () => Promise<void>): Promise<void>[] =>
  Array.from({ length: count }, task);

async function readRuns(file: string): Promise<Run[]> {
  const lines = (await fs.readFile(file, 'utf8')).split('\n').slice(0, -1);
  return lines.map((line) => line.split(' ')).map(([submission = '', runId = '']) => ({ submission, runId }));
}

/** Starts one visit after another until the faults are over, and then audits every visit. */
async function sendTraffic(environment: Environment, faults: Promise<void>): Promise<void> {
  const { visits } = environment;
  let over = false;
  await Promise.all([
    faults.finally(() => (over = true)),
    ...inParallel(BROWSERS, async () => {
      while (!over) {
        const id = visits.length;
        const visit = new (id % GUEST_EVERY === 0 ? Guest : Visit)(environment, id);
        visits.push(visit);
        await visit.run();
        environment.auditRequests += visit.auditRequests;
      }
    }),
  ]);

  await sleep(PAUSE_BEFORE_AUDIT, undefined, { signal: environment.signal });
  const queue = visits.values();
  await Promise.all(
    inParallel(BROWSERS, async () => {
      for (const visit of queue) await visit.audit();
    }),
  );
}

/** One run on one store. However it ends, it leaves no process and no file. */
export async function soak(store: StoreName, options: Options, interrupt: AbortSignal): Promise<History> {
  const { seed, sabotage, requests } = options;
  const stop = new AbortController();
  const signal = AbortSignal.any([interrupt, stop.signal]);
  // Far more than a healthy run needs, even on a busy machine.
  const limit = 600_000 + 20 * requests[store];
  const timer = setTimeout(() => stop.abort(new Error(`The run took more than ${limit / 1000} s.`)), limit);
  const cleanUps: (() => unknown)[] = [() => clearTimeout(timer)];
  try {
    const directory = await fs.mkdtemp(path.join(os.tmpdir(), 'coatcheck-soak-'));
    cleanUps.push(() => fs.rm(directory, { recursive: true, force: true }));
    const synchronous = !(sabotage && SABOTAGES[sabotage].asynchronous);
    const cluster = await STORES[store].start({
      synchronous,
      signal,
      onEnd: (cleanUp) => cleanUps.push(cleanUp),
    });
    await cluster.untilHealthy();

    const runLog = path.join(directory, 'runs');
    const apps = new Apps({ store, ports: cluster.ports, synchronous, key: randomUUID(), runLog, sabotage });
    const client = new Client();
    cleanUps.push(
      () => apps.close(),
      () => client.close(),
    );
    await Promise.all(inParallel(APPS, () => apps.add(signal)));

    const takesOrders = cluster.readOrders !== undefined;
    const environment: Environment = {
      seed,
      client,
      apps,
      runLog,
      takesOrders,
      signal,
      exchanges: [],
      visits: [],
      auditRequests: 0,
    };
    const faults = new Faults(environment, cluster);
    const set = options.faults ?? (sabotage ? (SABOTAGES[sabotage].faults ?? []) : FAULT_SET);
    await sendTraffic(environment, faults.spreadOver(requests[store], store, set));
    await apps.close();
    const [runs, orders] = await Promise.all([readRuns(runLog), cluster.readOrders?.()]);
    return { exchanges: environment.exchanges, runs, orders, faults: faults.done, crashes: apps.crashes };
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    stop.abort();
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}
