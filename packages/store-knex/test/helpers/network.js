import { once } from 'node:events';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const HOST = '127.0.0.1';

/**
 * The network between a client and the server at `url`, as a proxy on loopback. Clients connect to its own `url`.
 *
 *   moveTo(url)    new connections go to another server, as after a change in the DNS
 *   silence()      the open connections pass nothing ever again, and neither end learns that the other has closed
 *   hold()         all traffic waits, that of new connections too, until `release()`
 *   cut()          closes the open connections
 *   sent           what clients have sent, as text
 */
export async function startNetwork(t, url) {
  const links = new Set();
  let target;
  let held;
  const network = {
    sent: '',
    moveTo(next) {
      const { hostname, port, protocol } = new URL(next);
      target = { host: hostname, port: port || (protocol === 'mysql:' ? 3306 : 5432) };
    },
    silence: () => links.forEach((link) => (link.isSilent = true)),
    hold: () => void (held ??= []),
    release() {
      const steps = held;
      held = undefined;
      steps.forEach((step) => step());
    },
    cut: () => links.forEach(({ sockets }) => sockets.forEach((socket) => socket.destroy())),
    connections: () => links.size,
  };
  network.moveTo(url);

  const server = net.createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
    const link = { sockets: [client, net.connect({ ...target, noDelay: true, allowHalfOpen: true })] };
    const pass = (step) => (held ? held.push(() => pass(step)) : link.isSilent || step());
    links.add(link);
    client.on('data', (data) => (network.sent += data.toString('latin1')));
    for (const [from, to] of [link.sockets, link.sockets.toReversed()]) {
      from.on('error', () => {});
      from.on('data', (data) => pass(() => to.write(data)));
      from.on('end', () => pass(() => to.end()));
      from.on('close', () => pass(() => to.destroySoon()));
    }
  });
  await once(server.listen(0, HOST), 'listening');
  t.teardown(() => (server.close(), network.cut()));
  network.port = server.address().port;
  network.url = Object.assign(new URL(url), { host: `${HOST}:${network.port}` }).href;
  return network;
}

/** Asks until the answer is truthy, and gives it. An error counts as no. It throws after 15 seconds. */
export async function until(what, ask) {
  for (const giveUpAt = performance.now() + 15_000; performance.now() < giveUpAt; await sleep(20)) {
    const answer = await Promise.resolve()
      .then(ask)
      .catch(() => false);
    if (answer) return answer;
  }
  throw new Error(`Waited in vain until ${what}.`);
}
