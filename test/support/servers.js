// Private database servers, each on a free loopback port and in its own temporary directory.
//
// Every start function gives { url, port, directory, stop, restart, stall, resume, destroy }:
//   stop({ crash })     ends the server, with SIGKILL if `crash`, or with a `signal` of your choice; its data stays
//   restart({ crash })  stops it if it runs, and starts it again on the same port
//   stall(), resume()   freeze and thaw all of its processes
//   destroy()           ends it and removes its data
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const run = promisify(execFile);
const HOST = '127.0.0.1';
const START_TIMEOUT = 60_000;
const isRoot = process.getuid?.() === 0;

export function findProgram(name) {
  const debian = '/usr/lib/postgresql';
  const versions = fs.existsSync(debian) ? fs.readdirSync(debian).sort((a, b) => b - a) : [];
  return [
    ...process.env.PATH.split(path.delimiter),
    '/usr/sbin',
    ...versions.map((v) => `${debian}/${v}/bin`),
  ]
    .map((directory) => path.join(directory, name))
    .find((file) => fs.existsSync(file));
}

const has = (...names) => names.every(findProgram);

/** Which servers this machine can start. */
export const installed = {
  redis: has('redis-server', 'redis-cli'),
  postgres: has('postgres', 'initdb'),
  memcached: has('memcached'),
  mariadb: has('mariadbd', 'mariadb-install-db'),
};

export async function freePort() {
  const server = net.createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = net.connect(port, HOST, () => socket.destroy());
    socket.on('error', () => {}).on('close', (failed) => resolve(!failed));
  });

async function until(check, describeFailure) {
  const giveUpAt = Date.now() + START_TIMEOUT;
  while (!(await check())) {
    if (Date.now() > giveUpAt) throw new Error(describeFailure());
    await sleep(20);
  }
}

/** PostgreSQL's children each lead a process group of their own, so a signal to one group would miss them. */
function signalFamily(pid, signal) {
  process.kill(pid, signal === 'SIGCONT' ? signal : 'SIGSTOP');
  const children = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([, parent]) => parent === pid);
  for (const [member] of [...children, [pid]]) {
    try {
      process.kill(member, signal);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
}

const leftovers = new Set();
process.on('exit', () => leftovers.forEach((cleanUp) => cleanUp()));

export async function supervise({
  program,
  args,
  user,
  directory,
  port,
  url,
  readyLine,
  stopSignal = 'SIGTERM',
}) {
  let child;
  const isRunning = () => child !== undefined && child.exitCode === null && child.signalCode === null;
  const signal = (name) => isRunning() && signalFamily(child.pid, name);

  async function start() {
    let log = '';
    child = spawn(findProgram(program), args, { ...user, cwd: directory, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const output of [child.stdout, child.stderr]) {
      output.on('data', (text) => (log = log.slice(-20_000) + text));
    }
    const failure = () => `${program} did not start:\n${log}`;
    await until(() => !isRunning() || (readyLine?.test(log) ?? isListening(port)), failure);
    if (!isRunning()) throw new Error(failure());
  }

  async function stop({ crash = false, signal: name = stopSignal } = {}) {
    if (!isRunning()) return;
    // 'close' waits for the children too, since they share the pipes.
    const closed = once(child, 'close');
    signal(crash ? 'SIGKILL' : 'SIGCONT');
    if (!crash) child.kill(name);
    await closed;
  }

  function cleanUp() {
    leftovers.delete(cleanUp);
    signal('SIGKILL');
    fs.rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
  }

  leftovers.add(cleanUp);
  await start();
  return {
    url,
    port,
    directory,
    stop,
    restart: (options) => stop(options).then(start),
    stall: () => void signal('SIGSTOP'),
    resume: () => void signal('SIGCONT'),
    // A killed PostgreSQL would leave its shared memory behind.
    destroy: () => stop({ crash: program !== 'postgres' }).then(cleanUp),
  };
}

export const temporaryDirectory = (name) => fs.mkdtempSync(path.join(os.tmpdir(), `coatcheck-${name}-`));

/** Keeps nothing over a restart, unless `args` say so: `['--appendonly', 'yes', '--appendfsync', 'always']`. */
export async function startRedis({ args = [], configFile } = {}) {
  const port = await freePort();
  return supervise({
    program: 'redis-server',
    args: [
      ...(configFile ? [configFile] : []),
      '--bind',
      HOST,
      '--port',
      String(port),
      '--save',
      '',
      ...args,
    ],
    directory: temporaryDirectory('redis'),
    port,
    url: `redis://${HOST}:${port}`,
    readyLine: /Ready to accept connections|Sentinel ID is/,
  });
}

/** Its `url` is `host:port`. It evicts unless `args` hold `-M`, and keeps nothing over a restart. */
export async function startMemcached({ args = [] } = {}) {
  const port = await freePort();
  return supervise({
    program: 'memcached',
    args: ['-l', HOST, '-p', String(port), '-t', '1', ...(isRoot ? ['-u', 'root'] : []), ...args],
    directory: temporaryDirectory('memcached'),
    port,
    url: `${HOST}:${port}`,
    // It has nothing to save, and takes a second over any other signal.
    stopSignal: 'SIGKILL',
  });
}

/** Sends one command on a connection of its own, and gives the whole reply, a character for each byte. */
export async function askMemcached(url, command) {
  const socket = net.connect(url.split(':')[1], HOST).setEncoding('latin1');
  socket.write(`${command}\r\n`, 'latin1');
  let reply = '';
  for await (const text of socket) {
    reply += text;
    if (/^(END|STORED|OK|BUSY.*|.*ERROR.*)\r\n$(?![^])/m.test(reply)) break;
  }
  return reply;
}

/** The keys of a server's live items, each with the Unix time at which it expires, or -1. */
export async function memcachedKeys(url) {
  let dump;
  await until(
    async () => !(dump = await askMemcached(url, 'lru_crawler metadump hash')).startsWith('BUSY'),
    () => 'Memcached stayed busy.',
  );
  const items = [...dump.matchAll(/^key=(\S+) exp=(\S+)/gm)];
  return new Map(items.map(([, key, expiry]) => [decodeURIComponent(key), Number(expiry)]));
}

export async function startPostgres({ args = [] } = {}) {
  const directory = temporaryDirectory('postgres');
  const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));
  const user = isRoot ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  if (isRoot) fs.chownSync(directory, user.uid, user.gid);
  const initArgs = ['-D', 'data', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
  await run(findProgram('initdb'), initArgs, { ...user, cwd: directory });
  const port = await freePort();
  return supervise({
    program: 'postgres',
    args: ['-D', 'data', '-h', HOST, '-p', String(port), '-k', directory, ...args],
    user,
    directory,
    port,
    url: `postgres://postgres@${HOST}:${port}/postgres`,
    readyLine: /ready to accept connections/,
    stopSignal: 'SIGINT',
  });
}

export async function startMariadb({ args = [] } = {}) {
  const directory = temporaryDirectory('mariadb');
  const common = ['--no-defaults', `--datadir=${directory}/data`, '--innodb-log-file-size=8M'];
  // At its start, a server deletes the temporary tables that it finds, and in /tmp those would be another server's.
  common.push(`--tmpdir=${directory}`);
  if (isRoot) common.push('--user=root');
  await run(findProgram('mariadb-install-db'), [...common, '--auth-root-authentication-method=normal']);
  const port = await freePort();
  return supervise({
    program: 'mariadbd',
    args: [...common, `--bind-address=${HOST}`, `--port=${port}`, `--socket=${directory}/socket`, ...args],
    directory,
    port,
    url: `mysql://root@${HOST}:${port}/test`,
    readyLine: /ready for connections/,
  });
}

/** Three primaries. The controls act on all of them; `nodes` has each one's own. */
export async function startRedisCluster({ args = [] } = {}) {
  const ask = async (node, ...words) => {
    const argv = ['-h', HOST, '-p', node.port, 'cluster', ...words].map(String);
    return (await run(findProgram('redis-cli'), argv)).stdout;
  };
  const nodes = [];
  for (let index = 0; index < 3; index++) {
    const busPort = String(await freePort());
    const node = await startRedis({ args: ['--cluster-enabled', 'yes', '--cluster-port', busPort, ...args] });
    const firstSlot = (share) => Math.floor((16_384 * share) / 3);
    await ask(node, 'addslotsrange', firstSlot(index), firstSlot(index + 1) - 1);
    await ask(node, 'set-config-epoch', index + 1);
    for (const other of nodes) await ask(other, 'meet', HOST, node.port, busPort);
    nodes.push(node);
  }

  const all = (action) => Promise.all(nodes.map(action));
  const formed = () =>
    until(
      async () => (await all((node) => ask(node, 'info'))).every((info) => info.includes('cluster_state:ok')),
      () => 'The Redis Cluster did not form.',
    );
  await formed();
  return {
    url: nodes[0].url,
    nodes,
    stop: (options) => all((node) => node.stop(options)),
    restart: (options) => all((node) => node.restart(options)).then(formed),
    stall: () => nodes.forEach((node) => node.stall()),
    resume: () => nodes.forEach((node) => node.resume()),
    destroy: () => all((node) => node.destroy()),
  };
}
