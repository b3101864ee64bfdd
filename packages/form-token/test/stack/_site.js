// One server and store for all trials, and a client that shows an answer as a browser would read it.
import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { createSessions } from '@coatcheck/core';
import { gate, manualClock, watchedStore } from '../../../../test/support/control.js';

const DECODERS = { gzip: gunzipSync, br: brotliDecompressSync, identity: (bytes) => bytes };

async function read(response, accepted) {
  const { statusCode: status, headers } = response;
  const encoding = headers['content-encoding'] ?? 'identity';
  const bytes = await buffer(response);
  if (encoding !== 'identity' && encoding !== accepted) throw new Error(`Got ${encoding} for ${accepted}.`);
  const pairs = (headers['set-cookie'] ?? []).map((line) => /^([^=]+)=([^;]*)/.exec(line).slice(1));
  const text = DECODERS[encoding](bytes).toString('latin1');
  return { status, headers, text, cookies: Object.fromEntries(pairs) };
}

/** A write takes longer than a round trip, so an outcome that is recorded after its response is seen to be late. */
const TURNS_PER_WRITE = 4;

async function turns(count) {
  while (count-- > 0) await nextTurn();
}

export async function openSite() {
  const [store, clock] = [watchedStore(), manualClock()];
  store.before = (method) => method === 'patch' && turns(TURNS_PER_WRITE);
  const sessions = createSessions({ store, clock });
  const agent = new http.Agent({ keepAlive: true });
  const exchanges = new Map();
  let count = 0;
  const server = http.createServer({ keepAliveTimeout: 0 }, async (req, res) => {
    const { handle, closed, handled } = exchanges.get(req.headers['x-exchange']);
    exchanges.delete(req.headers['x-exchange']);
    res.once('close', closed.open);
    await handle(req, res);
    handled.open();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();

  /** Sends a request to `handle`. `leave()` disconnects, and resolves once the server has noticed. */
  function send(handle, { method = 'POST', encoding = 'identity', headers, body }) {
    const [id, closed, handled] = [String(++count), gate(), gate()];
    exchanges.set(id, { handle, closed, handled });
    headers = { ...headers, 'accept-encoding': encoding, 'x-exchange': id };
    const request = http.request({ host: '127.0.0.1', port, agent, method, headers }).end(body);
    const answer = once(request, 'response').then(([response]) => read(response, encoding));
    answer.catch(() => {});
    return { answer, handled: handled.pass(), leave: () => (request.destroy(), closed.pass()) };
  }

  /** Resolves once another request has found a claim in the ledger. */
  async function duplicateArrived() {
    await new Promise((resolve) => {
      store.after = (method, key) => void (method === 'read' && key.startsWith('l:') && resolve());
    });
    await nextTurn();
  }

  /** Resolves once the store's calls have stopped, for a request that has no client left to wait for its end. */
  async function storeIdle() {
    while (store.calls.splice(0).length > 0) await turns(2 * TURNS_PER_WRITE);
  }

  async function close() {
    await sessions.close();
    agent.destroy();
    server.closeAllConnections();
    server.close();
  }
  return { store, clock, sessions, send, duplicateArrived, storeIdle, close };
}
