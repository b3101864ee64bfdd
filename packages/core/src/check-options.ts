import { CoatcheckError } from './errors.js';
import { isUserId } from './records/layout.js';

/** What an option must be: a test, and the words that finish "must be …". */
export type Rule = readonly [test: (value: unknown) => boolean, expected: string];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isWhole = (value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): boolean =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
const STORE_METHODS = ['read', 'create', 'patch', 'delete', 'list', 'purge'];
const LONGEST_TIMER = 2 ** 31 - 1;
const CENTURY = 100 * 365 * 86_400_000;

export const is = {
  boolean: [(value) => typeof value === 'boolean', 'true or false'],
  function: [(value) => typeof value === 'function', 'a function'],
  object: [isObject, 'an object'],
  text: [(value) => typeof value === 'string' && value !== '', 'a string that is not empty'],
  texts: [
    (value) => Array.isArray(value) && value.every((item) => typeof item === 'string' && item !== ''),
    'an array of strings',
  ],
  count: [(value) => isWhole(value, 1), 'a whole number above 0'],
  duration: [(value) => isWhole(value, 1, CENTURY), 'a whole number of milliseconds above 0'],
  delay: [
    (value) => isWhole(value, 1, LONGEST_TIMER),
    'a whole number of milliseconds, from 1 up to 24 days',
  ],
  age: [
    (value) => isWhole(value, 1000, CENTURY),
    'a whole number of milliseconds (not seconds), at least 1000',
  ],
  store: [
    (value) => isObject(value) && STORE_METHODS.every((name) => typeof value[name] === 'function'),
    `a server-side store such as memoryStore(), with the methods ${STORE_METHODS.join(', ')}`,
  ],
  knex: [
    (value) => typeof value === 'function' && typeof Object(value).client?.dialect === 'string',
    'a knex instance, the result of knex({ client, connection })',
  ],
  userId: [isUserId, 'a number, or a string that is not empty'],
} as const satisfies Record<string, Rule>;

export function oneOf(...values: readonly (string | boolean | number)[]): Rule {
  const words = values.map((value) => (typeof value === 'string' ? `'${value}'` : String(value)));
  return [(value) => values.includes(value as string), words.join(' or ')];
}

export function either(...rules: readonly Rule[]): Rule {
  return [
    (value) => rules.some(([test]) => test(value)),
    rules.map(([, expected]) => expected).join(', or '),
  ];
}

export function invalidOption(where: string, problem: string): CoatcheckError {
  return new CoatcheckError('INVALID_OPTION', `${where}: ${problem}`);
}

export interface OptionChecks {
  required?: readonly string[];
  /** For a function that makes middleware: how to call it, such as `'terms({ … })'`. */
  call?: string;
  /** What to say about a name that belongs to another library or another level. */
  hints?: Readonly<Record<string, string>>;
}

/** Throws for an unknown, missing or ill-formed option. Values stay out of the message: they may be keys. */
export function checkOptions(
  where: string,
  options: unknown,
  rules: Readonly<Record<string, Rule>>,
  { required = [], hints = {}, call }: OptionChecks = {},
): void {
  if (!isObject(options)) throw invalidOption(where, 'pass the options as an object.');
  // With `app.use(session)` in place of `app.use(session())`, the options are a request's `ctx`.
  if (call !== undefined && typeof options.throw === 'function') {
    throw invalidOption(where, `call it to get the middleware: app.use(${call}).`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const hint = Object.hasOwn(hints, name)
        ? hints[name]
        : `The options are ${Object.keys(rules).join(', ')}.`;
      throw invalidOption(where, `there is no option "${name}". ${hint}`);
    }
    const [test, expected] = rules[name]!;
    if (value !== undefined && !test(value)) throw invalidOption(where, `"${name}" must be ${expected}.`);
  }
  for (const name of required) {
    if (options[name] === undefined) throw invalidOption(where, `"${name}" is required: ${rules[name]![1]}.`);
  }
}
