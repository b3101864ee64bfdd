import { CoatcheckError } from '@coatcheck/core';

/** ioredis attaches the command to an error, and Redis may quote its arguments, so only the reason is passed on. */
export function withoutSecrets(error: unknown, key: string): CoatcheckError {
  const { message, code, name } = Object(error) as Partial<NodeJS.ErrnoException>;
  let reason = String(message || code || name)
    .replace(/, with args beginning with.*/s, '')
    .replace(/'.*' key/s, "'…' key");
  // Real keys are long hashes. A short one would match ordinary words.
  if (key.length >= 8) reason = reason.replaceAll(key, '…');
  return new CoatcheckError('STORE_UNAVAILABLE', `redisStore() failed: ${reason}`, {
    status: 503,
    cause: Object.assign(new Error(reason), { code: code ?? redisCodeOf(error) }),
  });
}

/** The first word of an error that Redis itself sent, such as `READONLY`. `undefined` for a client's own error. */
export function redisCodeOf(error: unknown): string | undefined {
  return /^[A-Z]{3,}(?= )/.exec(String((error as Error | undefined)?.message))?.[0];
}

/** Redis 6 and older put the code of a script's failure in the middle of the message. */
export const isReadOnly = (error: unknown): boolean =>
  /(^|-)READONLY /.test(String((error as Error | undefined)?.message));
