import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { CoatcheckError } from '../errors.js';
import type { SessionManager } from '../manager.js';

const METHODS = ['clearExpired', 'listForUser', 'revokeUser', 'revoke', 'inspect'];

/** Not `instanceof`: the app may have another copy of this package than the command does. */
const isManager = (value: unknown): value is SessionManager =>
  METHODS.every((name) => typeof Object(value)[name] === 'function');

const unusable = (problem: string, cause?: unknown): CoatcheckError =>
  new CoatcheckError('MODULE_UNUSABLE', problem, { cause });

async function exportedManager(path: string): Promise<SessionManager | undefined> {
  const module = (await import(pathToFileURL(path).href)) as Record<string, unknown>;
  // A CommonJS module's exports arrive inside "default". It has no top-level await, so it may export a promise.
  const inner = Object(await module.default) as Record<string, unknown>;
  for (const candidate of [module.sessions, inner, inner.sessions, inner.default]) {
    const value = await candidate;
    if (isManager(value)) return value;
  }
  return undefined;
}

export async function loadManager(file: string, timeout: number): Promise<SessionManager> {
  const path = resolve(file);
  if (!existsSync(path)) throw unusable(`There is no file ${path}.`);
  const manager = await Promise.race([
    exportedManager(path).catch((error: unknown) => {
      const hint = /\.[cm]?ts$/.test(path) ? ' For TypeScript, set NODE_OPTIONS=--import=tsx.' : '';
      throw unusable(`${path} failed to load.${hint}`, error);
    }),
    sleep(timeout).then(() => {
      throw unusable(
        `${path} did not load within ${timeout} ms. It may be waiting for a server that is down.`,
      );
    }),
  ]);
  if (manager !== undefined) return manager;
  throw unusable(`${path} must export what createSessions() returned, as its default or as "sessions".`);
}
