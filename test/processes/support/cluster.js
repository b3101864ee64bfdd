import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { gate } from '../../support/control.js';
import { Visitor } from '../../support/http.js';
import { channel } from './channel.js';

const gates = new Map();
const runsByApp = new Map();

const methods = {
  pass: (name) => gates.get(name).pass(),
  /** Runs are counted here, where neither the store nor a killed worker can lose one. */
  recordRun(app) {
    const receipt = `receipt-${randomUUID()}`;
    runsByApp.get(app).push(receipt);
    return receipt;
  },
};

export function startWorker() {
  const child = fork(new URL('worker.js', import.meta.url));
  const exited = once(child, 'exit');
  const kill = () => void child.kill('SIGKILL');
  // A stopped process would not notice that its parent has gone.
  process.on('exit', kill);
  const worker = {
    alive: true,
    call: channel(child, methods),
    signal: (name) => child.kill(name),
    async kill() {
      worker.alive = false;
      process.off('exit', kill);
      kill();
      await exited;
    },
  };
  return worker;
}

/** Two server processes that all the tests of a file share. */
export function workerPair(test) {
  const workers = [];
  test.before(() => void workers.push(startWorker(), startWorker()));
  test.after.always(() => Promise.all(workers.map((worker) => worker.kill())));
  return workers;
}

/**
 * A gate inside the server. A request sent with its `headers` stops the first time that it comes to `point`:
 * `loaded`, `handler`, or `before-` or `after-` a store method. `open('fail')` throws there.
 */
export function hold(point) {
  const name = randomUUID();
  gates.set(name, { ...gate(), headers: { 'x-hold': `${point}=${name}` } });
  return gates.get(name);
}

/** Request options for stopping at these gates. */
export const at = (...holds) => ({
  headers: { 'x-hold': holds.map(({ headers }) => headers['x-hold']).join('&') },
});

/** One cookie jar. `on(i)` sends through process `i`, counted round the cluster. */
class Browser {
  constructor(urls, cookies = []) {
    this.urls = urls;
    this.cookies = new Map(cookies);
  }

  on(index) {
    return Object.assign(new Visitor(this.urls[index % this.urls.length]), { cookies: this.cookies });
  }

  /** Another browser with the cookies as they are now. */
  copy(urls = this.urls) {
    return new Browser(urls, this.cookies);
  }

  /** `{ user, data }`, as process `index` sees it. */
  async state(index = 0) {
    return (await this.on(index).get('/')).body;
  }

  /** Who each process takes this browser for. */
  users() {
    return Promise.all(this.urls.map(async (_, index) => (await this.state(index)).user));
  }

  async tokens(count = 1) {
    return (await this.on(0).get(`/form?count=${count}`)).body.tokens;
  }
}

/** Mounts one app in each of the workers until the test ends. `options` go to `createSessions()`. */
export async function cluster(t, workers, descriptor, options = {}) {
  const name = randomUUID();
  const runs = [];
  runsByApp.set(name, runs);
  const onAll = (method, ...args) =>
    Promise.all(workers.filter(({ alive }) => alive).map((worker) => worker.call(method, name, ...args)));
  const urls = await onAll('mount', descriptor, options);
  t.teardown(async () => {
    // After a failure, requests may still be waiting.
    for (const held of gates.values()) held.open();
    const [error] = (await onAll('unmount')).flat();
    if (error) throw new Error(`A request got a 500: ${error}`);
  });

  return {
    urls,
    runs,
    browser: () => new Browser(urls),
    async loggedIn(user, index = 0) {
      const browser = new Browser(urls);
      t.is((await browser.on(index).post('/login', { user })).status, 200);
      return browser;
    },
    /** Moves the clock of every process, or of one. */
    advance: (ms, worker) => (worker ? worker.call('advance', name, ms) : onAll('advance', ms)),
    isIdle: async () => (await onAll('pendingCalls')).every((count) => count === 0),
  };
}

/** For what happens in the background, where there is nothing to put a barrier on. */
export async function eventually(t, description, check) {
  const giveUpAt = performance.now() + 30_000;
  while (!(await check())) {
    if (performance.now() > giveUpAt) t.fail(`It never came true that ${description}.`);
    await sleep(25);
  }
  t.pass();
}

export const statuses = (responses) => responses.map(({ status }) => status);

export const ANONYMOUS = { user: null, data: {} };
