import { once } from 'node:events';
import net from 'node:net';
import test from 'ava';
import { HOST, Proxy } from '../src/soak/servers/proxy.ts';

/** An echo server behind a proxy. `received` has all that reached the server, from any connection. */
async function setUp(t) {
  const received = [];
  const server = net.createServer((socket) => {
    socket.on('error', () => {}).on('data', (data) => received.push(String(data)) && socket.write(data));
  });
  await once(server.listen(0, HOST), 'listening');
  const proxy = await Proxy.start(server.address().port);
  t.teardown(() => [proxy, server].forEach((each) => each.close()));

  /** Resolves once the greeting has come back, so the proxy has also handled what was sent before it. */
  async function connect(greeting) {
    const socket = net
      .connect(proxy.port, HOST)
      .setEncoding('utf8')
      .on('error', () => {});
    t.teardown(() => socket.destroy());
    socket.write(greeting);
    await once(socket, 'data');
    return socket;
  }
  return { proxy, received, connect };
}

test('a connection that is cut off gets its data after the partition, and others are not affected', async (t) => {
  const { proxy, received, connect } = await setUp(t);
  const replica = await connect('replica');
  proxy.cutOff((greeting) => greeting.startsWith('replica'));
  replica.write('late');
  await connect('app');
  t.deepEqual(received, ['replica', 'app']);
  proxy.reconnect();
  t.deepEqual(await once(replica, 'data'), ['late']);
});

test('a silent connection stays open and delivers nothing, while a new one works', async (t) => {
  const { proxy, received, connect } = await setUp(t);
  const old = await connect('old');
  proxy.silence();
  old.write('lost');
  await connect('new');
  proxy.reconnect();
  await connect('newer');
  t.deepEqual(received, ['old', 'new', 'newer']);
  t.is(old.readyState, 'open');
});
