// A Redis primary with one replica, under three Sentinels. Each Redis is known only by the port of its proxy.
import fs from 'node:fs/promises';
import path from 'node:path';
import { Redis } from 'ioredis';
import {
  freePort,
  type PrivateServer,
  supervise,
  temporaryDirectory,
} from '../../../../test/support/servers.js';
import { SENTINEL_GROUP } from '../history.js';
import { type Cluster, type ClusterOptions, until } from './cluster.js';
import { HOST, Proxy, type Selector } from './proxy.js';

const SENTINELS = 3;

const REDIS_SETTINGS = [
  'save ""',
  'appendonly yes',
  'appendfsync always',
  'maxmemory-policy noeviction',
  // By default a primary waits 5 s for more replicas before it sends its data, which would only make the run longer.
  'repl-diskless-sync-delay 0',
];

const sentinelSettings = (primaryPort: number): string[] => [
  `sentinel monitor ${SENTINEL_GROUP} ${HOST} ${primaryPort} 2`,
  `sentinel down-after-milliseconds ${SENTINEL_GROUP} 3000`,
  `sentinel failover-timeout ${SENTINEL_GROUP} 5000`,
];

interface Node {
  readonly server: PrivateServer;
  readonly proxy: Proxy;
}

const isReplica: Selector = (greeting) => greeting.includes('REPLCONF');
const isApp: Selector = (greeting) => !isReplica(greeting) && !greeting.includes('sentinel-');
const ignore = (): void => {};

/** Runs on a connection of its own, which passes no proxy. */
async function ask<Reply>({ port }: PrivateServer, send: (client: Redis) => Promise<Reply>): Promise<Reply> {
  const options = { retryStrategy: null, enableReadyCheck: false, commandTimeout: 10_000 };
  const client = new Redis({ host: HOST, port, protocol: 2, ...options }).on('error', ignore);
  try {
    return await send(client);
  } finally {
    client.disconnect();
  }
}

/** The settings go into a file, because Sentinel writes each server's new role there for its next start. */
async function startServer(
  port: number,
  settings: string[],
  options: ClusterOptions,
  ...args: string[]
): Promise<PrivateServer> {
  const directory = temporaryDirectory('redis');
  const file = path.join(directory, 'redis.conf');
  await fs.writeFile(file, [`bind ${HOST}`, `port ${port}`, ...settings, ''].join('\n'));
  const server = await supervise({
    program: 'redis-server',
    args: [file, ...args],
    directory,
    port,
    url: `redis://${HOST}:${port}`,
    readyLine: /Ready to accept connections|Sentinel ID is/,
  });
  options.onEnd(() => server.destroy());
  return server;
}

async function startNode(options: ClusterOptions, primary?: Node): Promise<Node> {
  const proxy = await Proxy.start(await freePort());
  options.onEnd(() => proxy.close());
  const settings = [...REDIS_SETTINGS, `replica-announce-port ${proxy.port}`];
  if (primary) settings.push(`replicaof ${HOST} ${primary.proxy.port}`);
  return { proxy, server: await startServer(proxy.target, settings, options) };
}

/** The port of the primary as this Sentinel sees it, unless it has doubts or has yet to find the other servers. */
async function primaryPortOf(sentinel: PrivateServer): Promise<number | undefined> {
  const fields = (await ask(sentinel, (client) =>
    client.call('SENTINEL', 'MASTER', SENTINEL_GROUP),
  )) as string[];
  const field = (name: string): string | undefined => fields[fields.indexOf(name) + 1];
  const knowsAll = field('num-slaves') === '1' && field('num-other-sentinels') === String(SENTINELS - 1);
  return knowsAll && field('flags') === 'master' ? Number(field('port')) : undefined;
}

const replicates = (server: PrivateServer): Promise<boolean> =>
  ask(server, async (client) => (await client.incr('health')) > 0 && (await client.wait(1, 100)) === 1);

export async function startRedisCluster(options: ClusterOptions): Promise<Cluster> {
  const { signal } = options;
  let primary = await startNode(options);
  const nodes = [primary, await startNode(options, primary)];
  // A Sentinel looks for replicas when it starts, and then only every 10 s.
  await until('the replica to connect', signal, () => replicates(primary.server));
  const sentinels: PrivateServer[] = [];
  while (sentinels.length < SENTINELS) {
    const settings = sentinelSettings(primary.proxy.port);
    sentinels.push(await startServer(await freePort(), settings, options, '--sentinel'));
  }

  async function agreedPrimary(): Promise<Node | undefined> {
    const ports = await Promise.all(sentinels.map(primaryPortOf));
    return nodes.find(({ proxy }) => ports.every((port) => port === proxy.port));
  }

  const untilReplaced = (old: Node): Promise<void> =>
    until('Sentinel to promote the replica', signal, async () => ((await agreedPrimary()) ?? old) !== old);

  return {
    ports: sentinels.map(({ port }) => port),
    get primary() {
      return primary.server;
    },
    cutOffStandby: () => primary.proxy.cutOff(isReplica),
    reconnectStandby: () => primary.proxy.reconnect(),
    silenceApps: () => primary.proxy.silence(isApp),

    async failOver() {
      const { proxy, server } = primary;
      proxy.cutOff();
      await server.stop({ crash: true });
      await untilReplaced(primary);
      // It comes back as a primary, with its unreplicated writes, until Sentinel makes it the replica.
      await server.restart();
      proxy.silence(isApp);
      proxy.reset((greeting) => !isApp(greeting));
      proxy.reconnect();
    },

    async demotePrimary() {
      await until('Sentinel to accept a failover', signal, () =>
        ask(sentinels[0]!, (client) => client.call('SENTINEL', 'FAILOVER', SENTINEL_GROUP)),
      );
      await untilReplaced(primary);
    },

    untilHealthy: () =>
      until('Redis to replicate', signal, async () => {
        const agreed = await agreedPrimary();
        primary = agreed ?? primary;
        return agreed && replicates(agreed.server);
      }),
  };
}
