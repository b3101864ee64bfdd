import { once } from 'node:events';
import net, { type AddressInfo } from 'node:net';
import type { Database } from './databases.js';

const HOST = '127.0.0.1';

/**
 * The same database behind a proxy on loopback, which holds back each of its replies for `delay` ms or a little more.
 * That is what a round trip costs when the app and the database are on different machines.
 */
export async function withDelay(database: Database, delay: number): Promise<Database> {
  const url = new URL(database.url);
  const port = Number(url.port);
  const proxy = net.createServer({ noDelay: true }, (app) => {
    const server = net.connect({ host: HOST, port, noDelay: true });
    app.pipe(server);
    // Timers of one length fire in the order in which they were set.
    server.on('data', (data) => setTimeout(() => app.write(data), delay));
    app.on('error', () => {}).on('close', () => server.destroy());
    server.on('error', () => {}).on('close', () => app.destroy());
  });
  await once(proxy.listen(0, HOST), 'listening');
  url.port = String((proxy.address() as AddressInfo).port);
  return { ...database, url: url.href, destroy: () => (proxy.close(), database.destroy()) };
}
