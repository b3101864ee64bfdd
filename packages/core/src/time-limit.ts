/** Settles as `work` does, or rejects with `tooLate()` after `limit` milliseconds. The work itself goes on. */
export function withTimeLimit<T>(work: PromiseLike<T>, limit: number, tooLate: () => Error): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const timer = setTimeout(() => reject(tooLate()), limit);
    work.then(
      (value) => {
        clearTimeout(timer);
        resolve(value);
      },
      (error: unknown) => {
        clearTimeout(timer);
        reject(error);
      },
    );
  });
}
