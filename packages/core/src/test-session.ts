// The session behind `testVisitor()`.
import { detachedState } from './commit/commit.js';
import type { SessionConfig } from './config.js';
import type { UserId } from './records/layout.js';
import type { SessionRecord } from './records/records.js';
import type { SessionData } from './session/data.js';
import { sessionFor, type SessionProfile } from './session/session.js';
import { type SavedSession, SharedState } from './shared-state.js';
import { latestData } from './users.js';

interface Contents {
  readonly userId?: UserId | undefined;
  readonly profile?: SessionProfile | undefined;
  readonly data?: Partial<SessionData> | undefined;
}

/** A saved session in a server-side store, as the browser that holds its cookie would know it. */
export class TestSession {
  /** Its owner replaces this when a request gives the session a new id. */
  saved: SavedSession;
  readonly #config: SessionConfig;

  private constructor(config: SessionConfig, saved: SavedSession) {
    this.#config = config;
    this.saved = saved;
  }

  static async create(config: SessionConfig, { userId, profile, data = {} }: Contents): Promise<TestSession> {
    const state = detachedState(config);
    const session = sessionFor(state);
    if (userId !== undefined) await session.login(userId, profile && { profile });
    session.data = data;
    await session.data.save();
    return new TestSession(config, new SharedState(state).saved!);
  }

  /** Signed at each call, with the keys in force. With a server-side store, the cookie holds only the record's id. */
  cookieValue(): string {
    const { codec, namespace } = this.#config;
    return codec.encode({ id: namespace.parseId(this.saved.id) } as SessionRecord);
  }

  /** `undefined` once the session has ended or expired. */
  readData(): Promise<SessionData | undefined> {
    return latestData(this.#config, this.#config.namespace.parseId(this.saved.id)!.key);
  }
}
