import { once } from 'node:events';
import net, { type AddressInfo, type Socket } from 'node:net';

export const HOST = '127.0.0.1';
/** How much of a connection's first bytes is kept, to tell who opened it. */
const GREETING_LENGTH = 300;

/** Chooses connections by the first bytes that their client sent. */
export type Selector = (greeting: string) => boolean;

const everyone: Selector = () => true;
const ignore = (): void => {};

/** One proxied connection. While it is blocked, neither side gets data or learns that the other side has closed. */
class Connection {
  greeting = '';
  /** Never unblocked again. */
  silent = false;
  readonly #sockets: readonly Socket[];
  readonly #isCutOff: Selector;
  readonly #delayed: (() => void)[] = [];

  constructor(client: Socket, target: number, isCutOff: Selector, onClosed: () => void) {
    const server = new net.Socket({ allowHalfOpen: true }).setNoDelay();
    this.#sockets = [client, server];
    this.#isCutOff = isCutOff;
    this.#forward(() => server.connect(target, HOST));
    client.on('data', (data: Buffer) => {
      if (this.greeting.length < GREETING_LENGTH)
        this.greeting += data.toString('latin1', 0, GREETING_LENGTH);
    });
    for (const [from, to] of [
      [client, server],
      [server, client],
    ] as const) {
      from.on('error', ignore);
      from.on('data', (data: Buffer) => this.#forward(() => to.write(data)));
      from.on('end', () => this.#forward(() => to.end()));
      from.on('close', () => {
        this.#forward(() => to.destroySoon());
        if (to.destroyed) onClosed();
      });
    }
  }

  /** Delivers what was delayed, in order, as TCP does once a partition is over. */
  flush(): void {
    if (!this.silent) for (const deliver of this.#delayed.splice(0)) deliver();
  }

  destroy(): void {
    this.silent = true;
    for (const socket of this.#sockets) socket.destroy();
  }

  #forward(deliver: () => void): void {
    if (this.silent) return;
    if (this.#isCutOff(this.greeting)) this.#delayed.push(deliver);
    else deliver();
  }
}

/** A TCP proxy on loopback, which stands for the network in front of one server. */
export class Proxy {
  /** The port that new connections go to. Open connections stay where they are, as after a change in the DNS. */
  target: number;
  readonly #server: net.Server;
  readonly #connections = new Set<Connection>();
  #isCutOff: Selector | undefined;

  static async start(target: number): Promise<Proxy> {
    const proxy = new Proxy(target);
    await once(proxy.#server.listen(0, HOST), 'listening');
    return proxy;
  }

  private constructor(target: number) {
    this.target = target;
    this.#server = net.createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
      const connection: Connection = new Connection(
        client,
        this.target,
        (greeting) => this.#isCutOff?.(greeting) ?? false,
        () => this.#connections.delete(connection),
      );
      this.#connections.add(connection);
    });
  }

  get port(): number {
    return (this.#server.address() as AddressInfo).port;
  }

  /** Delays all traffic of the chosen connections, new ones included, until `reconnect()`. */
  cutOff(selector = everyone): void {
    this.#isCutOff = selector;
  }

  reconnect(): void {
    this.#isCutOff = undefined;
    for (const connection of this.#connections) connection.flush();
  }

  /** Discards all traffic of the chosen open connections from now on, and closes neither side. New connections work. */
  silence(selector = everyone): void {
    for (const connection of this.#connections) connection.silent ||= selector(connection.greeting);
  }

  /** Closes the chosen open connections, and discards what was delayed. */
  reset(selector = everyone): void {
    for (const connection of this.#connections) if (selector(connection.greeting)) connection.destroy();
  }

  close(): void {
    this.#server.close();
    this.reset();
  }
}
