import type { CoatcheckError } from './errors.js';
import type { UserId } from './records/layout.js';

export interface SessionEvent {
  /** Safe to log: it cannot be turned into a cookie. */
  readonly handle: string;
  readonly userId: UserId | undefined;
}

/** `rotated`: it lives on under a new id. `limit`: `maxSessionsPerUser`. Expiry sends no event. */
export type EndReason = 'ended' | 'rotated' | 'revoked' | 'limit';

export interface RefusedEvent {
  /** Stable, such as `'TOKEN_INVALID'`. */
  readonly code: string;
  readonly status: number;
  readonly method: string;
  /** As it reached the server, without the query. */
  readonly path: string;
  /** For `CROSS_SITE_REQUEST`: the `Origin` that came, if one did. */
  readonly origin?: string | undefined;
  /** For `CROSS_SITE_REQUEST`: the origin that the app takes for its own. */
  readonly expected?: string;
}

/** A request repeated an earlier submission, and its handler did not run. */
export interface DuplicateEvent {
  readonly method: string;
  /** Without the query. */
  readonly path: string;
  /** What it had in common with the first: its form token, its `Idempotency-Key`, or only its content. */
  readonly by: 'token' | 'key' | 'content';
  readonly action: 'replayed' | 'refused';
  /** The refusal's code. */
  readonly code?: string;
}

export type Emit = <Name extends keyof SessionEvents>(name: Name, ...args: SessionEvents[Name]) => void;

export interface SessionEvents {
  /** A record was saved under a new id. */
  created: [event: SessionEvent];
  destroyed: [event: SessionEvent & { readonly reason: EndReason }];
  /** A request wrote to a session that had ended or changed its id. */
  interrupted: [event: SessionEvent];
  /** A record could not be decoded, and its visitor was treated as new. */
  damaged: [event: SessionEvent];
  /** One of the packages refused a request. */
  refused: [event: RefusedEvent];
  duplicate: [event: DuplicateEvent];
  storeError: [error: CoatcheckError];
}
