import { Browser, type PlannedRequest, type Environment } from './browser.js';
import { Random } from '../random.js';

/** A visitor without a session, who opens one or two forms at once and sends each several times. */
export class Guest {
  readonly #id: number;
  readonly #random: Random;
  readonly #browser: Browser;
  readonly #comments: PlannedRequest[] = [];

  constructor(environment: Environment, id: number) {
    const { seed } = environment;
    this.#id = id;
    this.#random = new Random(seed, `visit ${id}`);
    this.#browser = new Browser(environment, id, new Random(seed, `network ${id}`));
  }

  async run(): Promise<void> {
    const [random, browser] = [this.#random, this.#browser];
    const forms = await browser.race(random.some(1, 2, () => ({ action: 'form' })));
    for (const token of forms.flatMap(({ body }) => body.token ?? [])) {
      const comment: PlannedRequest = {
        action: 'comment',
        submission: `${this.#id}.${this.#comments.length}`,
        // With a value, the handler starts a session, and the duplicates that follow may or may not have its cookie.
        value: random.percent(50) ? 1 : undefined,
        work: random.between(0, 20),
        headers: { 'x-form-token': token },
      };
      this.#comments.push(comment);
      await browser.race(random.some(1, 3, () => comment));
      await browser.sendWithRetries(comment);
    }
  }

  /** The fewest requests that its audit will send. */
  get auditRequests(): number {
    return this.#comments.length * (this.#browser.jar.newest > 0 ? 2 : 1);
  }

  /** After the last fault, sends each form again with the first cookies and with the newest, to find second runs. */
  async audit(): Promise<void> {
    this.#browser.auditing = true;
    for (const comment of this.#comments) {
      for (const cookie of new Set([0, this.#browser.jar.newest]))
        await this.#browser.sendWithRetries({ ...comment, cookie });
    }
  }
}
