// One contestant in a process of its own. It loads no other contestant's code.
import type { Server } from 'node:http';
import { Session } from 'node:inspector/promises';
import type { AddressInfo } from 'node:net';
import type { Replies, ServerConfig } from './protocol.js';
import { counters } from './routes.js';

const config = JSON.parse(process.argv[2]!) as ServerConfig;
const file = `./contestants/${config.contestant.replace('@', '').replace('/', '-')}.js`;
const { default: start } = (await import(file)) as { default(config: ServerConfig): Promise<Server> };
const inspector = new Session();

const answers: { [Name in keyof Replies]: () => Promise<Replies[Name]> } = {
  async stats() {
    const { user, system } = process.cpuUsage();
    return { ...counters, cpuMicroseconds: user + system };
  },
  async heap() {
    gc!();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  },
  async startProfile() {
    inspector.connect();
    await inspector.post('Profiler.enable');
    await inspector.post('Profiler.setSamplingInterval', { interval: 250 });
    await inspector.post('Profiler.start');
    return null;
  },
  async stopProfile() {
    const { profile } = await inspector.post('Profiler.stop');
    inspector.disconnect();
    return profile;
  },
};

process.on('message', async (name: keyof Replies) => process.send!({ value: await answers[name]() }));
process.on('disconnect', () => process.exit());

const server = await start(config);
// If the collection that follows start-up meets the first requests, V8 takes their objects for long-lived from
// then on, and that process is up to a quarter slower.
gc!();
server.listen(0, '127.0.0.1', () => process.send!({ value: (server.address() as AddressInfo).port }));
