import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { channel } from '../../../../test/processes/support/channel.js';
import { gate } from '../../../../test/support/control.js';
import { times, Visitor } from '../../../../test/support/http.js';
import { openKnex, provision, testOn } from '../../../../test/support/stores.js';

const gates = new Map();
const keys = new Set();

function startWorker() {
  const child = fork(new URL('_worker.js', import.meta.url));
  const signal = (name) => void child.kill(name);
  // A stopped process would not notice that its parent has gone.
  process.on('exit', () => signal('SIGKILL'));
  const methods = { pass: (name) => gates.get(name).pass(), ran: (key) => void keys.add(key) };
  return { call: channel(child, methods), signal, item: `order of ${child.pid}` };
}

/** Sends a form to `victim`, in a database of its own, and resolves once it has stopped at `stopAt`. */
async function orderUntil(t, { kind, library }, survivors, victim, stopAt, frozenTimeout) {
  const descriptor = await provision(kind);
  const [knex, orders] = [await openKnex(descriptor), `${descriptor.table}_orders`];
  await knex.schema.createTable(orders, (table) => void table.string('item'));
  t.teardown(async () => {
    victim.signal('SIGKILL');
    await Promise.all(survivors.map(({ call }) => call('unmountAll')));
    await knex.schema.dropTable(orders).finally(() => knex.destroy());
    await descriptor.drop();
  });

  const [name, held] = [randomUUID(), gate()];
  gates.set(name, held);
  const visitor = new Visitor(
    await victim.call('mount', descriptor, { stopAt, gate: name, frozenTimeout, library }),
  );
  const form = { _token: (await visitor.get('/')).body.token };
  const first = visitor.post('/', form).catch(() => 'no answer');
  t.is((await Promise.race([held.reached(), first]))?.text, undefined, stopAt);

  /** Ten duplicates over two processes, for which the victim's lease is over. Gives their one answer. */
  async function retry() {
    const urls = await Promise.all(
      survivors.map(({ call }) => call('mount', descriptor, { skew: 20_000, library })),
    );
    const answers = await times(10, (i) => visitor.copy(urls[i % 2]).post('/', form));
    const texts = [...new Set(answers.map(({ text }) => text))];
    t.is(texts.length, 1, `${stopAt}: ${texts}`);
    const check = async () => {
      t.deepEqual(await knex(orders).pluck('item'), texts, stopAt);
      t.is((await visitor.copy(urls[0]).get('/')).body.orders, 1, stopAt);
    };
    await check();
    return { text: texts[0], check };
  }
  return { first, go: held.open, retry };
}

/** Registers the test for each `{ kind, library }`. Without a library, the handler writes through `trx`. */
export function testDeadWorkers(test, setups) {
  const survivors = [];
  test.before(() => void survivors.push(startWorker(), startWorker()));
  test.after.always(() => survivors.forEach(({ signal }) => signal('SIGKILL')));

  for (const { kind, library } of setups) {
    testOn(test.serial, kind)(
      `${[kind, library].filter(Boolean).join(', ')}: a frozen or killed worker leaves one order and one answer`,
      async (t) => {
        const victim = startWorker();
        const ordersUntil = (points, frozenTimeout) =>
          Promise.all(
            points.map((point) => orderUntil(t, { kind, library }, survivors, victim, point, frozenTimeout)),
          );
        keys.clear();

        // Inside a transaction, a frozen process keeps SQLite's one write lock, and nobody can take over.
        const inside = kind === 'sqlite' ? [] : ['in the handler', 'before COMMIT'];
        const frozen = await ordersUntil(['before BEGIN', ...inside], 1000);
        victim.signal('SIGSTOP');
        const winners = await Promise.all(frozen.map(({ retry }) => retry()));
        victim.signal('SIGCONT');
        for (const [i, { go, first }] of frozen.entries()) {
          go();
          t.not(winners[i].text, victim.item);
          t.is((await first).text, winners[i].text);
          await winners[i].check();
        }

        const killed = await ordersUntil([
          'in the handler',
          'before COMMIT',
          'after COMMIT',
          'during COMMIT',
        ]);
        killed[3].go();
        t.deepEqual(await Promise.all(killed.map(({ first }) => first)), Array(4).fill('no answer'));
        const answers = await Promise.all(killed.map(({ retry }) => retry()));
        t.deepEqual(
          answers.slice(0, 3).map(({ text }) => text === victim.item),
          [false, false, true],
        );
        t.is(keys.size, frozen.length + killed.length);
      },
    );
  }
}
