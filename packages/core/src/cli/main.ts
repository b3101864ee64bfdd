import { configOf, type SessionManager } from '../manager.js';
import { isPending } from '../stores/guarded.js';
import { loadManager } from './app-module.js';
import { HELP, readArguments } from './arguments.js';
import { type Result, run } from './commands.js';
import { EXIT, exitCodeOf } from './exit.js';
import { asJson, printable } from './format.js';

const { stdout, stderr } = process;
const writeOut = stdout.write.bind(stdout);
const writeError = stderr.write.bind(stderr);

/** Resolves when the text has left, since exiting would cut a pipe short. */
const print = (write: typeof writeOut, text: string): Promise<unknown> =>
  new Promise((resolve) => write(`${printable(text)}\n`, resolve));

/**
 * This command runs in a process of its own, so an in-memory store is empty here, and "Ended 0 sessions" would
 * mislead. Such a store is recognised by answering without a promise.
 */
async function warnIfInMemory(sessions: SessionManager): Promise<void> {
  const config = configOf(sessions);
  if (config === undefined || config.inCookie) return;
  const reading = config.store.read('probe');
  if (isPending(reading)) return void (await reading);
  await print(
    writeError,
    "coatcheck: this store seems to be in memory, where the app's sessions are out of reach.",
  );
}

async function execute(args: readonly string[]): Promise<Result | undefined> {
  const invocation = readArguments(args);
  if (invocation === undefined) return undefined;
  const sessions = await loadManager(invocation.module, invocation.timeout);
  await warnIfInMemory(sessions);
  return run(sessions, invocation.command);
}

function describe(error: unknown): { code: string; message: string } {
  const { code = 'FAILED', message = error, cause } = Object(error) as Record<string, unknown>;
  // A refused connection to a name with several addresses has a code and no message.
  const reason = cause instanceof Error ? cause.message || (cause as { code?: string }).code : cause;
  return {
    code: String(code),
    message: reason ? `${String(message)} Cause: ${String(reason)}` : String(message),
  };
}

/** Runs the command and ends the process, which the app's open clients would keep alive. */
export async function main(args: readonly string[]): Promise<never> {
  const json = args.includes('--json');
  // What the app logs must not end up in the JSON.
  stdout.write = writeError;
  // A reader such as `head` may leave early.
  stdout.on('error', () => {});
  try {
    const result = await execute(args);
    await print(writeOut, result === undefined ? HELP.trimEnd() : json ? asJson(result.json) : result.text);
    return process.exit(EXIT.done);
  } catch (thrown) {
    const error = describe(thrown);
    await (json ? print(writeOut, asJson({ error })) : print(writeError, `coatcheck: ${error.message}`));
    return process.exit(exitCodeOf(error.code));
  }
}
