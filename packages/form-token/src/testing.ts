// A visitor for an app's own tests. It has a real session and real tokens, so the guard checks it like any other.
import {
  CoatcheckError,
  type SessionData,
  type SessionManager,
  type SessionProfile,
  type UserId,
} from '@coatcheck/core';
import { checkOptions, invalidOption, is, type SessionConfig, SharedState } from '@coatcheck/core/internal';
import {
  configOf,
  detachedState,
  latestData,
  isUserId,
  sessionFor,
  type SessionRecord,
} from '@coatcheck/core/internal-adapter';
import { type RequestSession, type SessionPlugin, sessionsIn, testHooksOf } from '@coatcheck/koa/internal';
import { DEFAULT_NAMES, headersInUse } from './tokens/names.js';
import type { TokenOptions } from './tokens/template-options.js';
import { kindFor, makeToken, ONCE_VALUES } from './tokens/token.js';

/** Who the visitor is, and what their session holds. */
export interface TestVisitorOptions {
  /** Logs the visitor in. Default: an anonymous visitor. */
  userId?: UserId;
  /** What `login()` keeps about the user. It needs `userId`. */
  profile?: SessionProfile;
  /** What `ctx.session` holds. Default: nothing. */
  data?: Partial<SessionData>;
}

/** A visitor with a saved session, for any HTTP client. */
export interface TestVisitor {
  /**
   * Gives the session's cookie and a new token, for one submission. Send the same headers again to make a duplicate.
   * `once` means what it does in `formField({ once })`.
   */
  headers(options?: TokenOptions): Record<string, string>;
  /** Reads the session's data from the store. It is `undefined` once the session has ended or expired. */
  session(): Promise<SessionData | undefined>;
}

/** What is used of a Koa app, whatever its types of state and context. */
interface App {
  readonly middleware: readonly object[];
  readonly keys?: unknown;
  readonly env?: string;
}

/** The session that the visitor's browser would have a cookie for. It changes when the session's id does. */
interface CurrentSession {
  saved: NonNullable<SharedState['saved']>;
}

const WHERE = 'testVisitor()';
const RULES = {
  userId: [isUserId, 'a number, or a string that is not empty'],
  profile: is.object,
  data: is.object,
} as const;

const HEADERS_RULES = {
  once: [(value: unknown) => ONCE_VALUES.some((each) => each === value), "true, 'per-click' or false"],
} as const;

const visitors = new WeakMap<SessionConfig, Map<string, CurrentSession>>();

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

/** The visitors of a manager, by every id that they have had. A request that gives one a new id updates it. */
function visitorsOf(config: SessionConfig): Map<string, CurrentSession> {
  const known = visitors.get(config);
  if (known) return known;
  const byId = new Map<string, CurrentSession>();
  visitors.set(config, byId);
  const follow = ({ shared }: RequestSession): SessionPlugin => ({
    afterSave() {
      const { arrival, saved } = shared;
      const visitor = byId.get(arrival?.id ?? '');
      if (visitor && saved && saved.id !== arrival!.id) byId.set(saved.id, Object.assign(visitor, { saved }));
      return undefined;
    },
  });
  testHooksOf(config).pluginFor = follow;
  return byId;
}

function headersFor(
  config: SessionConfig,
  { saved }: CurrentSession,
  options: TokenOptions,
): Record<string, string> {
  checkOptions('visitor.headers()', options, HEADERS_RULES);
  const headers: Record<string, string> = {};
  const token = makeToken(saved.secrets, kindFor(options.once), config.clock(), undefined);
  // We cannot tell which guard the request will meet, so the token goes in the header of every guard there is.
  for (const name of headersInUse.size > 0 ? headersInUse : [DEFAULT_NAMES.header])
    headers[name.toLowerCase()] = token;

  // Signed at each call, with the keys in force. With a server-side store, the cookie holds only the record's id.
  const value = config.codec.encode({ id: config.namespace.parseId(saved.id) } as SessionRecord);
  const { carriers } = testHooksOf(config);
  for (const name of carriers.size > 0 ? carriers : [undefined]) {
    if (name === undefined) headers.cookie = `${config.cookie.name}=${value}`;
    else headers[name.toLowerCase()] = value;
  }
  return headers;
}

/**
 * Saves a session in the app's store, and gives the headers with which a test acts as its visitor. The session and
 * its tokens are real, so the guard stays on in your tests.
 *
 * @param appOrManager The Koa app. If its `session()` is in a router or a mount, pass the `sessions` manager.
 * @example
 * ```ts
 * const visitor = await testVisitor(app, { userId: 7 });
 * const headers = visitor.headers();
 *
 * await fetch('http://127.0.0.1:3000/orders', { method: 'POST', headers });
 * await fetch('http://127.0.0.1:3000/orders', { method: 'POST', headers }); // a duplicate, which does not run
 * ```
 */
export async function testVisitor(
  appOrManager: App | SessionManager,
  options: TestVisitorOptions = {},
): Promise<TestVisitor> {
  const ofManager = configOf(appOrManager);
  const config = ofManager ?? (await configOfApp(appOrManager as App));
  checkOptions(WHERE, options, RULES);
  const { userId, profile, data = {} } = options;
  if (profile && userId === undefined) throw invalidOption(WHERE, '"profile" needs a "userId".');
  if (config.inCookie) {
    throw new CoatcheckError(
      'NOT_SUPPORTED',
      `${WHERE} needs a server-side store. In tests, give the app memoryStore() in place of cookieStore().`,
    );
  }
  config.keys.standIn();
  if (!ofManager) config.keys.follow(appOrManager as App);

  const state = detachedState(config);
  const session = sessionFor(state);
  if (userId !== undefined) await session.login(userId, profile && { profile });
  session.data = data;
  await session.data.save();

  const visitor = { saved: new SharedState(state).saved! };
  visitorsOf(config).set(visitor.saved.id, visitor);
  return {
    headers: (tokenOptions = {}) => headersFor(config, visitor, tokenOptions),
    session: () => latestData(config, config.namespace.parseId(visitor.saved.id)!.key),
  };
}
