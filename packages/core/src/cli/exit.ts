export const EXIT = { done: 0, failed: 1, usage: 2, notFound: 3, storeUnavailable: 4 } as const;

const BY_CODE: Readonly<Record<string, number>> = {
  INVALID_ARGUMENT: EXIT.usage,
  SESSION_NOT_FOUND: EXIT.notFound,
  STORE_UNAVAILABLE: EXIT.storeUnavailable,
};

export const exitCodeOf = (code: string): number => BY_CODE[code] ?? EXIT.failed;
