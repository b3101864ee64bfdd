// One app, built from a scenario, and the requests that a browser sends it.
import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { formToken, idempotency } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import { gate } from '../../../../test/support/control.js';
import { KEYS } from '../../../../test/support/http.js';
import { ENDINGS } from './_endings.js';
import { LAYERS } from './_layers.js';

const originOf = (number) => `https://site${number}.example`;
const trustedOrigins = Array.from({ length: 9 }, (_, i) => originOf(i + 1));
const scope = () => 'caller';
const parser = bodyParser();

/** `waits` says whether a duplicate waits for a running request. `otherContent` is the code of a conflict. */
export const GUARDS = {
  'formToken()': {
    make: ({ autoRelease }) => formToken({ autoRelease, trustedOrigins, wait: 10_000 }),
    hasSession: true,
    waits: true,
    otherContent: 'SUBMISSION_CONFLICT',
  },
  'idempotency()': {
    make: ({ autoRelease }) => idempotency({ autoRelease, scope }),
    hasSession: true,
    otherContent: 'IDEMPOTENCY_KEY_REUSED',
  },
  'idempotency() with no session': {
    make: ({ autoRelease }, { store, clock }) => idempotency({ autoRelease, scope, store, clock }),
    otherContent: 'IDEMPOTENCY_KEY_REUSED',
  },
};

export class Trial {
  runs = 0;
  /** Holds the first request's handler. */
  work = gate();
  /** Opening it fires the first request's timeout. */
  deadline = gate();
  #over = gate();
  #requests = 0;
  #headers = { 'content-type': 'application/x-www-form-urlencoded' };
  #handlers = [];
  #site;
  #scenario;
  #sessions;
  #handle;

  /** With `standIn` in the guard's place, the app has no Coatcheck in it. */
  constructor(site, Koa, scenario, standIn) {
    this.#site = site;
    this.#scenario = scenario;
    const guard = GUARDS[scenario.guard];
    if (guard.hasSession && !standIn) this.#sessions = site.sessions;

    // In development, each of these apps would warn of a token that came twice.
    const app = new Koa({ keys: KEYS, env: 'production' });
    const use = (position) => {
      for (const layer of scenario[position].map((name) => LAYERS[name](this)))
        app.use((ctx, next) => (ctx.method === 'POST' ? layer(ctx, next) : next()));
    };
    use('outside');
    if (this.#sessions) app.use(session({ sessions: this.#sessions }));
    app.use(parser);
    use('between');
    app.use(standIn ?? guard.make(scenario, site));
    use('inside');
    app.use((ctx) => (ctx.method === 'POST' ? this.#pay(ctx) : this.#show(ctx)));
    this.#handle = app.on('error', () => {}).callback();
  }

  #show(ctx) {
    ctx.session.cart = 1;
    ctx.body = { token: ctx.state.formToken?.(), paid: ctx.session.paid === true };
  }

  #pay(ctx) {
    const number = ctx.get('x-number');
    this.runs++;
    if (this.#sessions) ctx.session.paid = true;
    ctx.set('X-Receipt', number);
    ctx.cookies.set('receipt', number, { signed: false }).set('coupon', null, { signed: false });
    const work = async () => number === '1' && this.work.pass();
    const ended = ENDINGS[this.#scenario.ending](ctx, work, this.#over.pass());
    this.#handlers.push(ended);
    return ended;
  }

  /** Gets the session's cookie and a token or key. Later answers never change them, as if each had been lost. */
  async loadForm() {
    const { token, cookies } = this.#sessions ? await this.look() : {};
    if (cookies)
      this.#headers.cookie = Object.entries(cookies)
        .map((pair) => pair.join('='))
        .join('; ');
    Object.assign(this.#headers, token ? { 'x-form-token': token } : { 'idempotency-key': randomUUID() });
  }

  async look() {
    const headers = this.#headers.cookie && { cookie: this.#headers.cookie };
    const { text, cookies } = await this.#site.send(this.#handle, { method: 'GET', headers }).answer;
    return { ...JSON.parse(text), cookies };
  }

  post(body = 'sum=5') {
    const number = ++this.#requests;
    const headers = { ...this.#headers, 'x-number': number, origin: originOf(number) };
    const encoding = this.#scenario.encodings[number === 1 ? 0 : 1];
    return this.#site.send(this.#handle, { headers, body, encoding });
  }

  /** Ends the first request: by its timeout if the stack has one, or else by letting its handler go on. */
  proceed() {
    const { outside, between, inside } = this.#scenario;
    const timesOut = [...outside, ...between, ...inside].some((name) => name.startsWith('timeout'));
    (timesOut ? this.deadline : this.work).open();
    return timesOut;
  }

  async finishHandlers() {
    this.work.open();
    this.#over.open();
    await Promise.allSettled(this.#handlers);
    await nextTurn();
  }
}
