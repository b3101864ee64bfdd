import { Browser, type PlannedRequest, type Environment } from './browser.js';
import { PLANNED_FAILURES } from '../history.js';
import { Random } from '../random.js';

const KEYS = ['a', 'b', 'c', 'd', 'e', 'f'];
const GUARDS = ['token', 'key', 'content', 'once'] as const;
const FAILURE_PERCENT = 15;

/** One user logs in, sends rounds of parallel requests, and usually logs out while other requests are running. */
export class Visit {
  readonly #id: number;
  readonly #random: Random;
  readonly #browser: Browser;
  readonly #guards: readonly string[];
  #serial = 0;
  #loggedIn = false;
  /** The last copy of each submission, which the audit sends once more. */
  readonly #submissions: PlannedRequest[] = [];

  constructor(environment: Environment, id: number) {
    const { seed } = environment;
    this.#id = id;
    this.#guards = environment.takesOrders ? [...GUARDS, 'order', 'order'] : GUARDS;
    this.#random = new Random(seed, `visit ${id}`);
    this.#browser = new Browser(environment, id, new Random(seed, `network ${id}`));
  }

  async run(): Promise<void> {
    this.#loggedIn = await this.#logIn();
    if (!this.#loggedIn) return;
    for (let rounds = this.#random.between(2, 6); rounds > 0; rounds--) {
      const token = await this.#read();
      if (token === undefined) return;
      await (this.#random.percent(50) ? this.#writeInParallel() : this.#submit(token));
    }
    if ((await this.#read()) !== undefined && this.#random.percent(70)) await this.#leave();
  }

  /** The fewest requests that its audit will send. */
  get auditRequests(): number {
    return this.#loggedIn ? 1 : 0;
  }

  /** After the last fault, reads the session and repeats each payment, to find lost writes and second runs. */
  async audit(): Promise<void> {
    if (!this.#loggedIn) return;
    this.#browser.auditing = true;
    const { status } = await this.#browser.sendWithRetries({ action: 'read' });
    if (status === 200) for (const request of this.#submissions) await this.#browser.sendWithRetries(request);
  }

  /** Gives a new form token, unless the session is gone. */
  async #read(): Promise<string | undefined> {
    return (await this.#browser.sendWithRetries({ action: 'read' })).body.token;
  }

  async #logIn(): Promise<boolean> {
    const { token } = (await this.#browser.sendWithRetries({ action: 'form' })).body;
    if (token === undefined) return false;
    const headers = { 'x-form-token': token };
    const request: PlannedRequest = { action: 'login', submission: `${this.#id}.login`, work: 5, headers };
    const replies = await this.#browser.race(this.#random.some(1, 2, () => request));
    return replies.some(({ status }) => status === 200);
  }

  #writes(count: number, longestWork: number): PlannedRequest[] {
    const keys = this.#random.shuffled(KEYS).slice(0, count);
    return keys.map((key) => ({
      action: 'write',
      key,
      value: ++this.#serial,
      work: this.#random.between(0, longestWork),
    }));
  }

  #maybeCycle(percent: number): PlannedRequest[] {
    return this.#random.percent(percent) ? [{ action: 'cycle', work: this.#random.between(0, 10) }] : [];
  }

  async #writeInParallel(): Promise<void> {
    await this.#browser.race([
      ...this.#writes(this.#random.between(2, 4), 10),
      ...this.#random.some(0, 3, (): PlannedRequest => ({ action: 'add' })),
      ...this.#maybeCycle(25),
    ]);
  }

  async #submit(firstToken: string): Promise<void> {
    const guard = this.#random.pick(this.#guards);
    const submission = `${this.#id}.${++this.#serial}`;
    const work = this.#random.between(0, 60);
    const copies = this.#random.between(2, 4);
    const route =
      guard === 'order'
        ? ({ action: 'order' } as const)
        : ({ action: 'submit', path: `submit/${guard}` } as const);
    const requests: PlannedRequest[] = [];
    for (let copy = 0; copy < copies; copy++) {
      // With a token of its own, a copy can be recognised only by its key or its content.
      const needsOwn = copy > 0 && (guard === 'key' || guard === 'content');
      const token = (needsOwn ? await this.#read() : undefined) ?? firstToken;
      const headers = { 'x-form-token': token, ...(guard === 'key' && { 'idempotency-key': submission }) };
      const key = `paid${this.#serial}`;
      requests.push({ ...route, submission, key, value: 1, work, headers });
    }
    const replies = await this.#browser.race(requests.map((request) => this.#maybeFailing(request)));
    const last = requests.at(-1)!;
    this.#submissions.push(last);
    if (replies.some(({ status }) => status !== 200)) await this.#browser.sendWithRetries(last);
  }

  #maybeFailing(request: PlannedRequest): PlannedRequest {
    return this.#random.percent(FAILURE_PERCENT)
      ? { ...request, failure: this.#random.pick(PLANNED_FAILURES) }
      : request;
  }

  async #leave(): Promise<void> {
    const end: PlannedRequest = { action: this.#random.pick(['logout', 'revoke'] as const) };
    const [reply] = await this.#browser.race([end, ...this.#writes(2, 30), ...this.#maybeCycle(50)]);
    if (reply?.status !== 200) await this.#browser.sendWithRetries(end);
    for (let cookie = 1; cookie <= this.#browser.jar.newest; cookie++) {
      await this.#browser.sendWithRetries({ action: 'read', cookie });
    }
  }
}
