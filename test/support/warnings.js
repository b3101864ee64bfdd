/** Collects the messages of the process's warnings that have this code, until the test ends. For serial tests. */
export function collectWarnings(t, code) {
  const messages = [];
  const { emitWarning } = process;
  process.emitWarning = (message, options, ...more) =>
    options?.code === code ? void messages.push(message) : emitWarning(message, options, ...more);
  t.teardown(() => (process.emitWarning = emitWarning));
  return messages;
}
