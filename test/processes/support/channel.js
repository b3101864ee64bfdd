/** Calls over IPC in both directions. `end` is `process` or a child, and the result calls the other side. */
export function channel(end, methods) {
  const waiting = new Map();
  let lastId = 0;
  const ignore = () => {};

  end.on('message', async ({ id, method, args, result, error }) => {
    if (method === undefined) {
      const { resolve, reject } = waiting.get(id);
      waiting.delete(id);
      return error === undefined ? resolve(result) : reject(new Error(error));
    }
    try {
      end.send({ id, result: await methods[method](...args) }, ignore);
    } catch (failure) {
      end.send({ id, error: failure.stack }, ignore);
    }
  });
  end.on('disconnect', () =>
    waiting.forEach(({ reject }) => reject(new Error('The other process has gone.'))),
  );

  return (method, ...args) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, { resolve, reject });
      end.send({ id: lastId, method, args }, (error) => error && reject(error));
    });
}
