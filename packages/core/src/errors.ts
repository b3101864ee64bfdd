export interface CoatcheckErrorOptions {
  /** The HTTP status that the error calls for. Default: 500. */
  status?: number;
  cause?: unknown;
}

/**
 * Every error that Coatcheck throws. `code` is stable; `message` is for developers and holds no secret.
 *
 * @example
 * ```ts
 * app.on('error', (error) => {
 *   if (error instanceof CoatcheckError && error.code === 'STORE_UNAVAILABLE') console.error(error.cause);
 * });
 * ```
 */
export class CoatcheckError extends Error {
  /** Always `'CoatcheckError'`. */
  override readonly name = 'CoatcheckError';
  /** Names the situation, such as `'STORE_UNAVAILABLE'`. It stays the same from release to release. */
  readonly code: string;
  /** The HTTP status that the error calls for. */
  readonly status: number;

  constructor(code: string, message: string, { status = 500, cause }: CoatcheckErrorOptions = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.status = status;
  }
}

export function hasCode(error: unknown, code: string): error is CoatcheckError {
  return error instanceof CoatcheckError && error.code === code;
}

export function interrupted(): CoatcheckError {
  return new CoatcheckError(
    'SESSION_INTERRUPTED',
    'The session ended or changed its id while this request ran, so its changes were not saved.',
    { status: 409 },
  );
}

/** `reason` finishes the sentence "The session store …". */
export function unavailable(reason: string, cause?: unknown): CoatcheckError {
  return new CoatcheckError('STORE_UNAVAILABLE', `The session store ${reason}.`, { status: 503, cause });
}

export function warn(code: string, message: string): void {
  process.emitWarning(message, { type: 'CoatcheckWarning', code });
}
