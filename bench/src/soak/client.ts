import http from 'node:http';
import type { Silence } from './history.js';
import { HANG } from './timing.js';

export interface Request {
  readonly port: number;
  readonly method: 'GET' | 'POST';
  readonly path: string;
  readonly headers: Readonly<Record<string, string>>;
  /** Milliseconds after which to hang up, unless the answer has come. */
  readonly dropAfter: number | undefined;
}

export interface Reply {
  readonly status: number | Silence;
  readonly body: { code?: string; token?: string; receipt?: string; data?: Record<string, number> };
  /** Each as `name=value`. */
  readonly cookies?: readonly string[] | undefined;
}

/** Sends requests to loopback. Each ends by `HANG` at the latest, and none is ever resent. */
export class Client {
  /** The number of unanswered requests, by port. */
  readonly inFlight = new Map<number, number>();
  readonly #agent = new http.Agent({ keepAlive: true });

  async send(request: Request): Promise<Reply> {
    const { port } = request;
    this.inFlight.set(port, (this.inFlight.get(port) ?? 0) + 1);
    const reply = await this.#exchange(request);
    this.inFlight.set(port, this.inFlight.get(port)! - 1);
    return reply;
  }

  close(): void {
    this.#agent.destroy();
  }

  #exchange({ dropAfter, ...options }: Request): Promise<Reply> {
    return new Promise((resolve) => {
      const giveUp = (status: Silence): void => {
        clearTimeout(timer);
        resolve({ status, body: {} });
        request.destroy();
      };
      const timer = setTimeout(giveUp, dropAfter ?? HANG, dropAfter === undefined ? 'hung' : 'dropped');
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
