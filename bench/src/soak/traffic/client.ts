import http from 'node:http';
import type { NoAnswer } from '../history.js';
import { HANG } from '../timing.js';

export interface Request {
  readonly port: number;
  readonly method: 'GET' | 'POST';
  readonly path: string;
  readonly headers: Readonly<Record<string, string>>;
  /** Milliseconds after which to hang up, unless the answer has come. */
  readonly dropAfter: number | undefined;
  /** Hangs up when it is aborted. */
  readonly hangUp: AbortSignal | undefined;
}

export interface Reply {
  readonly status: number | NoAnswer;
  readonly body: { code?: string; token?: string; runId?: string; data?: Record<string, number> };
  /** Each as `name=value`. */
  readonly cookies?: readonly string[] | undefined;
}

/** Sends requests to loopback. Each ends by `HANG` at the latest, and none is ever resent. */
export class Client {
  readonly #inFlight = new Map<number, number>();
  readonly #agent = new http.Agent({ keepAlive: true });

  /** The number of unanswered requests to this port. */
  inFlight(port: number): number {
    return this.#inFlight.get(port) ?? 0;
  }

  async send(request: Request): Promise<Reply> {
    const { port } = request;
    this.#inFlight.set(port, this.inFlight(port) + 1);
    const reply = await this.#exchange(request);
    this.#inFlight.set(port, this.inFlight(port) - 1);
    return reply;
  }

  /** Closes the idle connections to this port. */
  disconnect(port: number): void {
    for (const socket of Object.values(this.#agent.freeSockets).flat())
      if (socket?.remotePort === port) socket.destroy();
  }

  close(): void {
    this.#agent.destroy();
  }

  #exchange({ dropAfter, hangUp, ...options }: Request): Promise<Reply> {
    return new Promise((resolve) => {
      const giveUp = (status: NoAnswer): void => {
        clearTimeout(timer);
        resolve({ status, body: {} });
        request.destroy();
      };
      const timer = setTimeout(giveUp, dropAfter ?? HANG, dropAfter === undefined ? 'hung' : 'dropped');
      hangUp?.addEventListener('abort', () => giveUp('dropped'));
      const request = http.request({ ...options, host: '127.0.0.1', agent: this.#agent }, (response) => {
        let text = '';
        response.setEncoding('utf8');
        response.on('data', (chunk: string) => (text += chunk));
        response.on('error', () => giveUp('broken'));
        response.on('end', () => {
          clearTimeout(timer);
          const { statusCode, headers } = response;
          const body = (headers['content-type']?.includes('json') ? JSON.parse(text) : {}) as Reply['body'];
          resolve({
            status: statusCode!,
            body,
            cookies: headers['set-cookie']?.map((line) => line.split(';', 1)[0]!),
          });
        });
      });
      request.on('error', () => giveUp('broken')).end();
    });
  }
}
