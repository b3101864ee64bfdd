export type Callback = (error: unknown, ...results: unknown[]) => void;

/** Both drivers take a callback as the last argument, and libraries use that too. Splits it from the others. */
export function splitCallback(args: readonly unknown[]): [args: unknown[], callback: Callback | undefined] {
  const callback = args.find((each) => typeof each === 'function') as Callback | undefined;
  return [args.filter((each) => each !== callback || each === undefined), callback];
}

/** Without a callback, returns the promise. With one, calls it with the error, or with `null` and `spread(value)`. */
export function answer<T>(
  result: Promise<T>,
  callback: Callback | undefined,
  spread: (value: T) => unknown[] = (value) => [value],
): Promise<T> | undefined {
  if (callback === undefined) return result;
  result.then((value) => callback(null, ...spread(value)), callback);
  return undefined;
}
