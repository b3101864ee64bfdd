import { CoatcheckError } from '../errors.js';
import type { SessionManager } from '../manager.js';
import type { Command } from './arguments.js';
import { counted, details, table } from './format.js';

export interface Result {
  readonly json: unknown;
  readonly text: string;
}

const notFound = (): CoatcheckError =>
  new CoatcheckError(
    'SESSION_NOT_FOUND',
    'No live session has this handle. It has ended or expired, or a login has changed the handle.',
  );

const revoked = (count: number): Result => ({
  json: { revoked: count },
  text: `Ended ${counted(count, 'session')}.`,
});

export async function run(sessions: SessionManager, command: Command): Promise<Result> {
  switch (command.name) {
    case 'clear-expired': {
      const cleared = await sessions.clearExpired();
      return { json: { cleared }, text: `Cleared ${counted(cleared, 'expired record')}.` };
    }
    case 'list': {
      const found = await sessions.listForUser(command.user);
      // Data may be private, so it takes an `inspect` to see it.
      const json = found.map(({ handle, userId, createdAt, updatedAt, expiresAt }) => ({
        handle,
        userId,
        createdAt,
        updatedAt,
        expiresAt,
      }));
      return { json, text: table(found) };
    }
    case 'revoke-user':
      return revoked(await sessions.revokeUser(command.user));
    case 'revoke':
      if (await sessions.revoke(command.handle)) return revoked(1);
      throw notFound();
    case 'inspect': {
      const session = await sessions.inspect(command.handle);
      if (session) return { json: session, text: details(session) };
      throw notFound();
    }
  }
}
