import { once } from 'node:events';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { startRedis } from '../../../../test/support/servers.js';

/** Asks until the answer is truthy. Recovery runs on real timers, so there is no event to wait for. */
export async function eventually(check) {
  let failure;
  for (const giveUpAt = Date.now() + 60_000; Date.now() < giveUpAt; await sleep(25)) {
    const answer = await check().catch((error) => void (failure = error));
    if (answer) return answer;
  }
  throw new Error('It did not happen within a minute.', { cause: failure });
}

/**
 * A proxy to `target`, a port that may be changed. `silence()` makes its open connections swallow everything, as
 * new ones do too while `isDown`. `onCommand` sees what clients send, and swallows it by returning true.
 */
export async function startProxy(t, target) {
  const pairs = new Set();
  const proxy = {
    target,
    accepted: 0,
    open: () => pairs.size,
    silence: () => pairs.forEach((pair) => (pair.isSilent = true)),
    cut: () => pairs.forEach(({ client }) => client.destroy()),
  };
  const server = net.createServer({ noDelay: true }, (client) => {
    const redis = net.connect({ port: proxy.target, host: '127.0.0.1', noDelay: true });
    const pair = { client, isSilent: proxy.isDown };
    proxy.accepted++;
    pairs.add(pair);
    client.on(
      'data',
      (data) => pair.isSilent || proxy.onCommand?.(String(data)) === true || redis.write(data),
    );
    redis.on('data', (data) => pair.isSilent || client.write(data));
    client.on('error', () => {}).on('close', () => pairs.delete(pair) && redis.destroy());
    redis.on('error', () => {}).on('close', () => pair.isSilent || client.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => void (server.close(), proxy.cut()));
  const { port } = server.address();
  return Object.assign(proxy, { port, url: `redis://127.0.0.1:${port}` });
}

/** A private server, with `call` to send it a command. */
export async function startNode(t, ...args) {
  const start = () => startRedis({ args: ['--repl-diskless-sync-delay', '0', ...args] });
  // These tests open many connections at once, and one of them can take a port that was free a moment ago.
  const server = await start().catch((error) =>
    /already in use/.test(error.message) ? start() : Promise.reject(error),
  );
  t.teardown(server.destroy);
  const admin = new Redis(server.url).on('error', () => {});
  t.teardown(() => admin.disconnect());
  return { ...server, call: (...words) => admin.call(...words) };
}

export const hasReplica = (primary) =>
  eventually(async () => {
    await primary.call('PUBLISH', 'replicas', 'are you there?');
    return (
      (await primary.call('INFO', 'replication')).includes('state=online') && primary.call('WAIT', 1, 100)
    );
  });

/** A primary and its replica. `cutOff()` stops replication without the primary noticing, and `mend()` resumes it. */
export async function startPair(t) {
  const primary = await startNode(t);
  const link = await startProxy(t, primary.port);
  const replica = await startNode(t, '--replicaof', '127.0.0.1', String(link.port));
  await hasReplica(primary);
  return {
    primary,
    replica,
    cutOff() {
      link.isDown = true;
      link.silence();
    },
    async mend() {
      link.isDown = false;
      link.cut();
      await hasReplica(primary);
    },
  };
}
