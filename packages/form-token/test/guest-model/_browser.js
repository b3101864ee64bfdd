// Plays one history against the site, and tells `Rules` of everything that happens.
import { gate } from '../../../../test/support/control.js';
import { GRACE, isGuestCookie, Rules, SESSION } from './_rules.js';

let requests = 0;

export class Browser {
  jar = new Map();
  /** The status of each step's request, by the step's index. */
  statuses = new Map();
  #forms = [];
  #posts = [];
  #pending = [];
  #running = new Map();
  /** The guest cookies as they were before the first session, in the hands of someone else. */
  #copy = new Map();

  constructor(site, xsrf) {
    this.site = site;
    this.xsrf = xsrf;
    this.rules = new Rules(site, this.jar);
    site.onHandler = (name, place, handle) => {
      const request = this.#running.get(name);
      if (place === 'before') this.rules.ran(request, handle);
      return request.held === place ? request.gate.pass() : undefined;
    };
  }

  async play({ tabs, steps }, withSession) {
    try {
      if (withSession) await this.#page({ path: '/before-guard', effect: 'write' });
      for (let tab = 0; tab < tabs; tab++) await this.#page({ held: 'on its way' });
      while (this.#pending.length > 0) await this.#finish(0);
      this.rules.begin();
      for (const [index, step] of steps.entries()) await this.#take({ ...step, index });
      while (this.#pending.length > 0) await this.#finish(0);
      await this.#carryOn();
    } finally {
      for (const request of this.#pending) request.gate.open();
      await Promise.all(this.#pending.map((request) => request.response));
      this.rules.stop();
    }
    return this;
  }

  async #take(step) {
    switch (step.kind) {
      case 'page':
        return this.#page(step);
      case 'post':
        return this.#post(step);
      case 'resend': {
        const earlier = this.#posts.at(-1 - (step.which % this.#posts.length));
        return earlier && this.#depart({ ...earlier, ...step });
      }
      case 'finish':
        return this.#pending.length > 0 && this.#finish(step.which % this.#pending.length);
      case 'wait':
        return this.rules.wait(step.time, this.#pending.length);
      case 'revoke':
        return this.rules.revoke();
      case 'reload':
        for (let view = 0; view < 7; view++) await this.#page({ effect: step.effect });
        return;
      case 'copy': {
        if (this.#copy.size === 0) return;
        const jar = new Map(this.#copy);
        const { form } = await this.#page({ jar });
        return this.#post({ effect: step.effect, jar }, form);
      }
    }
  }

  #page({ path = '/form', effect = 'nothing', ...rest }) {
    return this.#depart({ ...rest, method: 'GET', path, effect });
  }

  async #post({ token = 'new', form: choice = 0, repeats = 'nothing', ...step }, given) {
    const byScript = token === 'xsrf' && this.xsrf;
    let form = given;
    if (!form && !byScript && token !== 'before-guard') {
      if (token !== 'new') [form] = this.#forms.splice(choice % this.#forms.length, 1);
      form ??= (await this.#page({})).form && this.#forms.pop();
    }
    const post = {
      ...step,
      method: 'POST',
      path: token === 'before-guard' ? '/before-guard' : '/send',
      form,
      byScript,
      repeats,
      key: repeats === 'key' ? step.effect : undefined,
      text: repeats === 'nothing' ? `text ${++requests}` : repeats,
    };
    if (!step.jar) this.#posts.push(post);
    return this.#depart(post);
  }

  /** The request takes the cookies that the browser holds now, however long it is on its way. */
  async #depart({ jar = this.jar, withheld, ...plan }) {
    const cookies = new Map(withheld === 'all' ? [] : jar);
    if (withheld === 'session') cookies.delete(SESSION);
    const withholds = withheld === 'all' || withheld === 'session';
    const request = { ...plan, name: `request ${++requests}`, jar, cookies, withholds, gate: gate() };
    this.rules.departed(request);
    if (request.held !== 'on its way') {
      this.#arrive(request);
      const isHeld = await Promise.race([
        request.gate.reached().then(() => true),
        request.response.then(() => false),
      ]);
      if (!isHeld) return this.#answer(request);
      this.rules.paused(request);
    }
    this.#pending.push(request);
    return request;
  }

  #arrive(request) {
    const { name, method, path, effect, cookies, form, key, text } = request;
    const headers = {
      cookie: [...cookies].map((pair) => pair.join('=')).join('; '),
      'content-type': 'application/json',
      'sec-fetch-site': 'same-origin',
      'x-name': name,
      'x-xsrf-site': Number(this.xsrf),
    };
    if (key) headers['idempotency-key'] = key;
    if (request.byScript) headers['x-xsrf-token'] = cookies.get('XSRF-TOKEN') ?? '';
    const body = method === 'POST' ? JSON.stringify({ text, _token: form?.token }) : undefined;
    this.#running.set(name, request);
    this.rules.arrived(request);
    request.response = this.site.send({ method, path: `${path}?effect=${effect}`, headers, body });
  }

  #finish(which) {
    const [request] = this.#pending.splice(which, 1);
    request.gate.open();
    if (!request.response) this.#arrive(request);
    return this.#answer(request);
  }

  async #answer(request) {
    const { jar, lost } = request;
    const response = await request.response;
    const changes = (response.headers['set-cookie'] ?? []).map((line) =>
      /^([^=]+)=([^;]*)/.exec(line).slice(1),
    );
    await this.rules.answered(request, response, new Map(changes));
    if (request.index !== undefined) this.statuses.set(request.index, response.status);
    if (lost) return request;

    for (const [name, value] of changes) {
      if (value === '') jar.delete(name);
      else jar.set(name, value);
    }
    await this.rules.delivered(request, response);
    const form = response.body.token && { token: response.body.token, ...this.rules.shown(request, changes) };
    if (form && jar === this.jar) this.#forms.push(form);
    if (this.#copy.size === 0 && !jar.has(SESSION))
      this.#copy = new Map([...jar].filter(([name]) => isGuestCookie(name)));
    return { ...request, form, status: response.status };
  }

  /** Whatever has happened, a script that tries twice and a visitor who loads a form both get through. */
  async #carryOn() {
    this.rules.wait(GRACE, 0);
    if (this.xsrf) {
      await this.#post({ token: 'xsrf', effect: 'nothing' });
      this.rules.gotThrough('a script', await this.#post({ token: 'xsrf', effect: 'nothing' }));
    }
    this.rules.gotThrough('a new form', await this.#post({ effect: 'write' }));
  }
}
