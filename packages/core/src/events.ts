import type { CoatcheckError } from './errors.js';
import type { UserId } from './records/layout.js';

/** Names the session that an event is about. */
export interface SessionEvent {
  /** Safe to log: it cannot be turned into a cookie. */
  readonly handle: string;
  /** Who is logged in, if anyone. */
  readonly userId: UserId | undefined;
}

/** `rotated`: it lives on under a new id. `limit`: `maxSessionsPerUser`. Expiry sends no event. */
export type EndReason = 'ended' | 'rotated' | 'revoked' | 'limit';

/** A request got one of the built-in refusals, or the app's `onRefusal` in its place. */
export interface RefusedEvent {
  /** Stable, such as `'TOKEN_INVALID'`. */
  readonly code: string;
  /** The HTTP status of the refusal. */
  readonly status: number;
  /** The request's HTTP method. */
  readonly method: string;
  /** As it reached the server, without the query. */
  readonly path: string;
  /** The cause and its remedy, for the developer, in English. It holds no secret. */
  readonly explanation: string;
  /** For `CROSS_SITE_REQUEST`: the `Origin` that came, if one did. */
  readonly origin?: string | undefined;
  /** For `CROSS_SITE_REQUEST`: the origin that the app takes for its own. */
  readonly expected?: string;
  /** If the refusal concerns a submission: its `ctx.submission.key`. */
  readonly key?: string;
  /** Beside `key`: who is logged in. */
  readonly userId?: UserId | undefined;
}

/** What the events about a submission have in common. Alone, it is the `started` event. */
export interface SubmissionEvent {
  /** The `ctx.submission.key` of the run that the event is about. It is no secret. */
  readonly key: string;
  /** The request's HTTP method. */
  readonly method: string;
  /** As it reached the server, without the query. */
  readonly path: string;
  /** Who is logged in, if anyone. */
  readonly userId: UserId | undefined;
}

/** A submission's handler has run, and its outcome has gone to the store. */
export interface SettledEvent extends SubmissionEvent {
  /**
   * `done`: it was carried out. `released`: nothing was done, or it was rolled back, and it may run again.
   * `rejected`: it ended in a 4xx, and only changed content may run. `unknown`: it may or may not have had its effect.
   */
  readonly outcome: 'done' | 'released' | 'rejected' | 'unknown';
  /** Milliseconds since `started`. */
  readonly duration: number;
}

/** A request repeated an earlier submission, and its handler did not run. `key` is that of the earlier one. */
export interface DuplicateEvent extends SubmissionEvent {
  /** What it had in common with the first: its form token, its `Idempotency-Key`, or only its content. */
  readonly by: 'token' | 'key' | 'content';
  /** Whether it got the first request's answer, or a refusal. */
  readonly action: 'replayed' | 'refused';
  /** The refusal's code. */
  readonly code?: string;
}

export type Emit = <Name extends keyof SessionEvents>(name: Name, ...args: SessionEvents[Name]) => void;

/** The events of a session manager, with their listeners' arguments. */
export interface SessionEvents {
  /** A record was saved under a new id. */
  created: [event: SessionEvent];
  /** A record was ended, or replaced by one under a new id. */
  destroyed: [event: SessionEvent & { readonly reason: EndReason }];
  /** A request wrote to a session that had ended or changed its id. */
  interrupted: [event: SessionEvent];
  /** A record could not be decoded, and its visitor was treated as new. */
  damaged: [event: SessionEvent];
  /** One of the packages refused a request. */
  refused: [event: RefusedEvent];
  /** A guarded request's handler is about to run. */
  started: [event: SubmissionEvent];
  /** The end of a submission that has `started`. If it never comes, the process died. */
  settled: [event: SettledEvent];
  /** A request repeated an earlier submission. */
  duplicate: [event: DuplicateEvent];
  /** A call to the store failed or timed out. */
  storeError: [error: CoatcheckError];
}
