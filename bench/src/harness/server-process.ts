import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, type IncomingMessage, type OutgoingHttpHeaders, request } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Replies, ServerConfig } from '../server/protocol.js';
import { SERVER } from './compile.js';
import { cores } from './machine.js';
import { CONNECTIONS } from './wrk.js';

export interface Answer {
  body: string;
  /** What a browser would send back. */
  cookie: string;
  replayed: boolean;
}

/** A contestant's server, on the server's core. */
export class ServerProcess {
  readonly config: ServerConfig;
  port = 0;
  readonly #child: ChildProcess;
  readonly #exited: Promise<unknown>;
  // The timeout retires an idle socket before the server does.
  readonly #agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS, timeout: 2000 });
  #log = '';

  private constructor(config: ServerConfig) {
    this.config = config;
    const node = [process.execPath, '--expose-gc', SERVER, JSON.stringify(config)];
    const [program, ...args] = cores ? ['taskset', '-c', String(cores.server), ...node] : node;
    this.#child = spawn(program!, args, {
      env: { ...process.env, NODE_ENV: 'production', NODE_OPTIONS: '' },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.#child.stderr!.on('data', (chunk) => (this.#log = this.#log.slice(-3000) + chunk));
    this.#exited = once(this.#child, 'close');
  }

  static async start(config: ServerConfig): Promise<ServerProcess> {
    const server = new ServerProcess(config);
    server.port = await server.#reply<number>();
    return server;
  }

  /** The end of what it wrote to stderr. */
  get log(): string {
    return this.#log;
  }

  ask<Name extends keyof Replies>(name: Name): Promise<Replies[Name]> {
    this.#child.send(name, () => {});
    return this.#reply();
  }

  /** A GET, or the POST of `form`. Throws unless it succeeds. */
  async send(path: string, headers: OutgoingHttpHeaders, form?: string): Promise<Answer> {
    const method = form === undefined ? 'GET' : 'POST';
    if (form !== undefined) headers = { ...headers, 'content-type': 'application/x-www-form-urlencoded' };
    const sent = request({ host: '127.0.0.1', port: this.port, method, path, headers, agent: this.#agent });
    const [response] = (await once(sent.end(form), 'response')) as [IncomingMessage];
    const body = await text(response);
    if (response.statusCode! >= 400) throw new Error(`${path} answered ${response.statusCode}: ${body}`);
    const cookie = (response.headers['set-cookie'] ?? []).map((line) => line.split(';')[0]).join('; ');
    return { body, cookie, replayed: 'idempotent-replayed' in response.headers };
  }

  async stop(): Promise<void> {
    this.#agent.destroy();
    this.#child.kill();
    await this.#exited;
  }

  async #reply<Value>(): Promise<Value> {
    const message = await Promise.race([once(this.#child, 'message'), this.#exited.then(() => undefined)]);
    if (message === undefined) throw new Error(`${this.config.contestant} stopped:\n${this.#log}`);
    return (message[0] as { value: Value }).value;
  }
}
