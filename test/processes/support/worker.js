// A server process. It serves each app that the test process mounts on a loopback port of its own.
import { once } from 'node:events';
import { connect } from '../../support/stores.js';
import { createApp } from './app.js';
import { channel } from './channel.js';

const mounted = new Map();

process.on('disconnect', () => process.exit());

const call = channel(process, {
  async mount(name, descriptor, options) {
    const { store, close } = await connect(descriptor);
    const parent = { pass: (gate) => call('pass', gate), recordRun: () => call('recordRun', name) };
    const entry = { close, skew: 0 };
    Object.assign(entry, createApp(store, { ...options, clock: () => Date.now() + entry.skew }, parent));
    entry.server = entry.app.listen(0, '127.0.0.1');
    entry.server.keepAliveTimeout = 0;
    await once(entry.server, 'listening');
    mounted.set(name, entry);
    return `http://127.0.0.1:${entry.server.address().port}`;
  },

  advance: (name, ms) => void (mounted.get(name).skew += ms),

  pendingCalls: (name) => mounted.get(name).store.pending,

  /** Gives the errors that were answered with a 500. */
  async unmount(name) {
    const { app, server, sessions, close } = mounted.get(name);
    mounted.delete(name);
    server.close().closeAllConnections();
    await sessions.close();
    await close();
    return app.errors.filter(({ status = 500 }) => status === 500).map(({ stack }) => stack);
  },
});
