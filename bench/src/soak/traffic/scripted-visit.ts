import fs from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../random.js';
import { Browser, type Environment, type PlannedRequest } from './browser.js';
import type { Reply } from './client.js';

/** A user whose requests a fault times, for the cases that random traffic would meet too rarely. */
export class ScriptedVisit {
  readonly submission: string;
  readonly #id: number;
  readonly #runLog: string;
  readonly #browser: Browser;
  #token: string | undefined;
  #payment: PlannedRequest | undefined;

  /** Resolves to `undefined` if the login failed. */
  static async loggedIn(environment: Environment): Promise<ScriptedVisit | undefined> {
    const visit = new ScriptedVisit(environment, environment.visits.length);
    environment.visits.push(visit);
    return (await visit.#logIn()) ? visit : undefined;
  }

  private constructor(environment: Environment, id: number) {
    this.submission = `${id}.scripted`;
    this.#id = id;
    this.#runLog = environment.runLog;
    this.#browser = new Browser(environment, id, new Random(environment.seed, `network ${id}`));
    this.#browser.dropsRequests = false;
  }

  sendWithRetries(request: PlannedRequest): Promise<Reply> {
    return this.#browser.sendWithRetries(request);
  }

  /** Sends a payment, and resolves once its handler is running, or once it has been answered without that. */
  async startPayment({ app, hangUp, ...request }: PlannedRequest): Promise<{ reply: Promise<Reply> }> {
    const { submission } = this;
    this.#payment = {
      ...request,
      submission,
      key: 'paid',
      value: 1,
      headers: { 'x-form-token': this.#token! },
    };
    const reply = this.#browser.send({ ...this.#payment, app, hangUp });
    const answered = reply.then(
      () => true,
      () => true,
    );
    while (!(await fs.readFile(this.#runLog)).includes(`\n${submission} `)) {
      if (await Promise.race([answered, sleep(10, false)])) break;
    }
    return { reply };
  }

  async repeatPayment(): Promise<void> {
    if (this.#payment) await this.#browser.sendWithRetries(this.#payment);
  }

  async audit(): Promise<void> {
    if (this.#token === undefined) return;
    this.#browser.auditing = true;
    if ((await this.sendWithRetries({ action: 'read' })).status === 200) await this.repeatPayment();
  }

  async #logIn(): Promise<boolean> {
    const { token } = (await this.sendWithRetries({ action: 'form' })).body;
    if (token === undefined) return false;
    const headers = { 'x-form-token': token };
    const { status } = await this.#browser.send({
      action: 'login',
      submission: `${this.#id}.login`,
      headers,
    });
    if (status === 200) this.#token = (await this.sendWithRetries({ action: 'read' })).body.token;
    return this.#token !== undefined;
  }
}
