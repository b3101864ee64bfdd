// The half of `testVisitor()` that has nothing to do with tokens: a saved session, and the headers that carry it.
import { CoatcheckError, type SessionData } from '@coatcheck/core';
import { checkOptions, invalidOption, is } from '@coatcheck/core/internal';
import { configOf, type SessionConfig, TestSession } from '@coatcheck/core/internal-adapter';
import type { SessionPlugin } from './plugin.js';
import type { RequestSession } from './request-session.js';
import { type App, sessionsIn, testHooksOf } from './test-hooks.js';

export interface TestClient {
  /** The secrets that the session's tokens are signed with now. A login changes them. */
  secrets(): TestSession['saved']['secrets'];
  /** The time by the manager's clock. */
  now(): number;
  /** The session's cookie, and the `header` of each `session()` that has one. */
  headers(): Record<string, string>;
  readData(): Promise<SessionData | undefined>;
}

const WHERE = 'testVisitor()';
const RULES = { userId: is.userId, profile: is.object, data: is.object };

const sessionsByConfig = new WeakMap<SessionConfig, Map<string, TestSession>>();

async function configOfApp(app: App): Promise<SessionConfig> {
  if (!Array.isArray(app?.middleware)) {
    throw new CoatcheckError(
      'INVALID_ARGUMENT',
      `${WHERE} takes a Koa app, or the manager from createSessions(). A server or app.callback() is neither.`,
    );
  }
  const [config, ...others] = await sessionsIn(app);
  if (config && others.length === 0) return config;
  const problem = config
    ? 'found more than one session() in this app.'
    : 'found no session() among the middleware of this app. It cannot see into a router, or a mount with a path.';
  throw new CoatcheckError(
    'INVALID_ARGUMENT',
    `${WHERE} ${problem} Pass the manager instead: the "sessions" of session({ sessions }).`,
  );
}

/** The test sessions of a manager, by every id that they have had. A request that gives one a new id updates it. */
function testSessionsOf(config: SessionConfig): Map<string, TestSession> {
  const known = sessionsByConfig.get(config);
  if (known) return known;
  const byId = new Map<string, TestSession>();
  sessionsByConfig.set(config, byId);
  const follow = ({ shared }: RequestSession): SessionPlugin => ({
    afterSave() {
      const { arrival, saved } = shared;
      const session = byId.get(arrival?.id ?? '');
      if (session && saved && saved.id !== arrival!.id) byId.set(saved.id, Object.assign(session, { saved }));
      return undefined;
    },
  });
  testHooksOf(config).pluginFor = follow;
  return byId;
}

function headersFor(config: SessionConfig, value: string): Record<string, string> {
  const headers: Record<string, string> = {};
  const { carriers } = testHooksOf(config);
  for (const name of carriers.size > 0 ? carriers : [undefined]) {
    if (name === undefined) headers.cookie = `${config.cookie.name}=${value}`;
    else headers[name.toLowerCase()] = value;
  }
  return headers;
}

export async function createTestClient(
  appOrManager: object,
  options: Parameters<typeof TestSession.create>[1],
): Promise<TestClient> {
  const ofManager = configOf(appOrManager);
  const config = ofManager ?? (await configOfApp(appOrManager as App));
  checkOptions(WHERE, options, RULES);
  if (options.profile && options.userId === undefined)
    throw invalidOption(WHERE, '"profile" needs a "userId".');
  if (config.inCookie) {
    throw new CoatcheckError(
      'NOT_SUPPORTED',
      `${WHERE} needs a server-side store. In tests, give the app memoryStore() in place of cookieStore().`,
    );
  }
  config.keys.standIn();
  if (!ofManager) config.keys.follow(appOrManager);

  const session = await TestSession.create(config, options);
  testSessionsOf(config).set(session.saved.id, session);
  return {
    secrets: () => session.saved.secrets,
    now: config.clock,
    headers: () => headersFor(config, session.cookieValue()),
    readData: () => session.readData(),
  };
}
