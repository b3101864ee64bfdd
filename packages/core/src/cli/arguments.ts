import { parseArgs } from 'node:util';
import { is } from '../check-options.js';
import { CoatcheckError } from '../errors.js';

export const HELP = `Usage: coatcheck <command> --module <file> [--json]

Commands:
  clear-expired        Delete expired sessions and recorded submissions
  list --user <id>     List a user's sessions, oldest first
  revoke --user <id>   End all of a user's sessions
  revoke <handle>      End one session
  inspect <handle>     Show one session and its data

Options:
  -m, --module <file>  A module whose default export, or export "sessions",
                       is what createSessions() returned
      --json           Print one JSON value, for errors too
      --timeout <ms>   How long the module may take to load (default: 30000)
  -h, --help           Show this text

Exit codes:
  0 done   1 failed   2 wrong usage   3 no such session   4 store unavailable
`;

export type Command =
  | { readonly name: 'clear-expired' }
  | { readonly name: 'list' | 'revoke-user'; readonly user: string }
  | { readonly name: 'inspect' | 'revoke'; readonly handle: string };

export interface Invocation {
  readonly command: Command;
  readonly module: string;
  readonly timeout: number;
}

const OPTIONS = {
  module: { type: 'string', short: 'm' },
  user: { type: 'string' },
  timeout: { type: 'string', default: '30000' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

const HANDLE = /^[\w-]{32}$/;

// No message repeats an argument, which may be a cookie that was pasted in by mistake.
const usage = (problem: string): CoatcheckError =>
  new CoatcheckError('INVALID_ARGUMENT', `${problem} See coatcheck --help.`);

interface Parsed {
  readonly values: { module?: string; user?: string; timeout: string; help?: boolean };
  readonly positionals: string[];
}

function parse(args: readonly string[]): Parsed {
  // One handle in 64 starts with a dash, and would be taken for options.
  const dashed = args.filter((arg) => arg[0] === '-' && HANDLE.test(arg));
  const rest = args.filter((arg) => !dashed.includes(arg));
  try {
    const { values, positionals } = parseArgs({ args: rest, options: OPTIONS, allowPositionals: true });
    return { values, positionals: [...positionals, ...dashed] };
  } catch (error) {
    throw usage(
      (error as { code?: string }).code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION'
        ? 'The options are --module, --user, --json, --timeout and --help.'
        : '--module, --user and --timeout each need a value (as --user=-1, if it starts with a dash), and --json takes none.',
    );
  }
}

function withHandle(name: 'inspect' | 'revoke', handle: string): Command {
  if (HANDLE.test(handle)) return { name, handle };
  throw usage(`${name} takes a handle: the 32 characters that "list" shows, never a cookie or an id.`);
}

function commandOf([name, ...operands]: readonly string[], user: string | undefined): Command {
  const bare = operands.length === 0;
  const handle = operands.length === 1 && user === undefined ? operands[0] : undefined;
  switch (name) {
    case 'clear-expired':
      if (bare && user === undefined) return { name };
      throw usage('clear-expired takes no user and no handle.');
    case 'list':
      if (bare && user) return { name, user };
      throw usage('list takes --user <id>.');
    case 'revoke':
      if (bare && user) return { name: 'revoke-user', user };
      if (handle !== undefined) return withHandle(name, handle);
      throw usage('revoke takes either --user <id> or one handle.');
    case 'inspect':
      if (handle !== undefined) return withHandle(name, handle);
      throw usage('inspect takes one handle.');
    default:
      throw usage('The commands are clear-expired, list, revoke and inspect.');
  }
}

/** `undefined` asks for help. */
export function readArguments(args: readonly string[]): Invocation | undefined {
  const { values, positionals } = parse(args);
  if (values.help) return undefined;
  // Given two users, parseArgs would keep only the last, and `revoke` would silently leave the first logged in.
  if (args.filter((arg) => /^--user(=|$)/.test(arg)).length > 1) throw usage('Give --user once.');
  const command = commandOf(positionals, values.user);
  if (!values.module) throw usage('Name the module that exports your sessions: --module ./sessions.js.');
  const timeout = Number(values.timeout);
  if (!is.delay[0](timeout)) throw usage(`--timeout must be ${is.delay[1]}.`);
  return { command, module: values.module, timeout };
}
