import { warn } from '@coatcheck/core/internal';
import type { Connection } from './connection.js';
import { textOf } from './replies.js';

/** Asks with INFO, since managed servers refuse CONFIG. A server that refuses INFO too gets no warning. */
export async function warnIfEvicting(connection: Connection): Promise<void> {
  const policyIn = (reply: unknown): string | undefined =>
    /^maxmemory_policy:(\S+)/m.exec(textOf(reply))?.[1];
  const policies = await Promise.all(
    connection.sendToAll(['INFO', 'memory']).map((reply) => reply.then(policyIn).catch(() => undefined)),
  );
  const policy = policies.find((name) => name !== undefined && name !== 'noeviction');
  if (policy === undefined) return;
  warn(
    'COATCHECK_EVICTING_STORE',
    `redisStore(): this Redis evicts keys when it is full (maxmemory-policy ${policy}). A form can then run ` +
      'twice, and revokeUser() can miss a session. Set maxmemory-policy to noeviction, or use this Redis only ' +
      'as the cache of cachedStore().',
  );
}
