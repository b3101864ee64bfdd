// `sessions.revoke()` and `revokeUser()` are not told which request calls them, but they need to know. A request that
// revokes its own session has logged out, and may go on to write to a new session, as for a flash message. Any other
// running request of the revoked session must get a 409 if it writes.
//
// AsyncLocalStorage could tell them apart, but on Node 20 and 22 it slows down every promise in the process. V8's async
// stack traces cost nothing until one is taken, and list the functions that await the present one. So each request runs
// inside a function with a name of its own, and a revocation looks for such names in its stack trace. If a middleware
// breaks the chain of `await`s, no request is found, and the caller's later write gets the 409 too.

interface RunningSession {
  readonly handle: string | undefined;
  end(): void;
}

interface Frame {
  session: RunningSession | undefined;
  readonly run: (next: () => Promise<unknown>) => Promise<void>;
}

/** Naming a function is slow, so frames are used again. There are as many as requests have ever run at once. */
const byName = new Map<string, Frame>();
const idle: Frame[] = [];

function newFrame(): Frame {
  const name = `coatcheckRequest${byName.size}`;
  const run = async (next: () => Promise<unknown>): Promise<void> => {
    try {
      await next();
    } finally {
      frame.session = undefined;
      idle.push(frame);
    }
  };
  const frame: Frame = { session: undefined, run: Object.defineProperty(run, 'name', { value: name }) };
  byName.set(name, frame);
  return frame;
}

/** Runs a request's handlers so that `awaitingSessions()` can find its session from within them. */
export function runAsRequestOf(session: RunningSession, next: () => Promise<unknown>): Promise<void> {
  const frame = idle.pop() ?? newFrame();
  frame.session = session;
  return frame.run(next);
}

/** The sessions of the request that awaits the calling function. Call it after an `await`. */
export function awaitingSessions(): RunningSession[] {
  const { stackTraceLimit, prepareStackTrace } = Error;
  // Reflect.set() does not throw where the built-in objects are frozen.
  Reflect.set(Error, 'stackTraceLimit', Infinity);
  Reflect.set(Error, 'prepareStackTrace', (_: Error, sites: NodeJS.CallSite[]) => sites);
  const sites: unknown = new Error().stack;
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  if (!Array.isArray(sites)) return [];
  return (sites as NodeJS.CallSite[]).flatMap(
    (site) => byName.get(site.getFunctionName() ?? '')?.session ?? [],
  );
}
