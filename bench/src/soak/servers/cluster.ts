import { setTimeout as sleep } from 'node:timers/promises';
import type { PrivateServer } from '../../../../test/support/servers.js';
import type { Run } from '../history.js';

const POLL_INTERVAL = 100;
/** Milliseconds after which servers that have not reached a state end the run. */
const SERVER_DEADLINE = 90_000;

export interface ClusterOptions {
  /** Whether a write waits for the standby. Only a sabotage turns this off. */
  readonly synchronous: boolean;
  readonly signal: AbortSignal;
  /** Takes a function that the run calls when it ends, also if the cluster fails to start. */
  onEnd(cleanUp: () => unknown): void;
}

/** A store's primary server and its standby, and the things that can happen to them. */
export interface Cluster {
  /** The loopback ports that the apps are configured with. They do not change in a failover. */
  readonly ports: readonly number[];
  readonly primary: PrivateServer;
  /** Delays all replication until `reconnectStandby()`. */
  cutOffStandby(): void;
  reconnectStandby(): void;
  /** Makes the apps' open connections silent. */
  silenceApps(): void;
  /** The primary's machine vanishes with whatever it has not replicated, and the standby takes over. */
  failOver(): Promise<void>;
  /** The standby takes over as planned, and the old primary keeps running. */
  demotePrimary(): Promise<void>;
  /** Resolves as soon as there is one primary, and its standby confirms a write. */
  untilHealthy(): Promise<void>;
  /** Only where an order can commit together with its answer. */
  readOrders?(): Promise<Run[]>;
}

/** Asks until the answer is true. An error counts as "not yet", since a server may be down or starting. */
export async function until(goal: string, signal: AbortSignal, ask: () => Promise<unknown>): Promise<void> {
  const giveUpAt = performance.now() + SERVER_DEADLINE;
  let lastError = '';
  while (!(await ask().catch((error: Error) => void (lastError = ` The last error: ${error.message}`)))) {
    if (performance.now() > giveUpAt) throw new Error(`Gave up waiting for ${goal}.${lastError}`);
    await sleep(POLL_INTERVAL, undefined, { signal });
  }
}
