import type { SessionConfig } from '@coatcheck/core/internal';
import type { SessionPlugin } from './plugin.js';
import type { RequestSession } from './request-session.js';

/** What `testVisitor()` shares with each `session()` of one manager. */
export interface TestHooks {
  /** The `header` of each, and `undefined` for one that uses the cookie. */
  readonly carriers: Set<string | undefined>;
  pluginFor?: (current: RequestSession) => SessionPlugin;
}

const hooks = new WeakMap<SessionConfig, TestHooks>();

export function testHooksOf(config: SessionConfig): TestHooks {
  if (!hooks.has(config)) hooks.set(config, { carriers: new Set() });
  return hooks.get(config)!;
}
