import { once } from 'node:events';
import net from 'node:net';

/**
 * A knex instance that reaches the test's server through a proxy. `silenceAfter(pattern)` lets the first statement
 * that matches through, resolves when the server has answered it, and passes nothing on from then until `resume()`.
 * `cut()` closes the connections.
 */
export async function openThroughProxy(t, { descriptor, open }) {
  const url = new URL(descriptor.sqlUrl);
  const target = { host: url.hostname, port: url.port || (descriptor.kind === 'mysql' ? 3306 : 5432) };
  const sockets = [];
  let watch;
  let held;
  const pass = (step) => (held ? held.push(step) : step());

  const server = net.createServer({ noDelay: true }, (client) => {
    const upstream = net.connect({ ...target, noDelay: true });
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.push(from);
      from.on('error', () => {});
      from.on('data', (data) => pass(() => to.write(data)));
      from.on('close', () => pass(() => to.destroy()));
    }
    client.on('data', (data) => {
      if (held || !watch?.pattern.test(data.toString('latin1'))) return;
      held = [];
      upstream.once('data', watch.resolve);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const cut = () => sockets.forEach((socket) => socket.destroy());
  const knex = await open({
    connection: Object.assign(url, { host: `127.0.0.1:${server.address().port}` }).href,
  });
  t.teardown(() => (cut(), server.close()));
  return {
    knex,
    cut,
    silenceAfter: (pattern) => new Promise((resolve) => (watch = { pattern, resolve })),
    resume() {
      const steps = held;
      held = watch = undefined;
      steps.forEach((step) => step());
    },
  };
}
