import { types } from 'node:util';
import { isObject, isPlain, MAX_DEPTH } from './canonical.js';

/** Field names to leave out. `true` drops a field, and a nested map drops fields below it. */
export type Ignored = ReadonlyMap<string, Ignored | true>;

/** Splits a nested field's name: `a.b` and `a[b]` both give `['a', 'b']`. */
export const partsOf = (name: string): string[] => name.split(/[.[\]]+/).filter(Boolean);
const isIndex = (part: string): boolean => /^\d+$/.test(part);

/** Takes names as forms write them. Parsers differ on `a.b` and `a[b]`, so both readings are left out. */
export function ignoring(names: readonly string[]): Ignored {
  type Tree = Map<string, Tree | true>;
  const root: Tree = new Map();
  for (const name of names) {
    const path = partsOf(name);
    let level: Tree | true = root;
    for (const [i, part] of path.entries()) {
      if (level === true) break;
      const below: Tree | true = i === path.length - 1 ? true : (level.get(part) ?? new Map());
      level.set(part, below);
      level = below;
    }
    root.set(name, true);
  }
  return root;
}

/** What to ignore in one item of a list: the fields that are named for all items, and those named with its index. */
function forItem(ignored: Ignored, index: string): Ignored | true {
  const own = ignored.get(index) ?? ignored;
  return own === true || own === ignored ? own : new Map([...ignored, ...own]);
}

/** For a name that no parser has nested, such as `items[0][at]` in a query or on a file. */
export function isIgnored(name: string, ignored: Ignored): boolean {
  let level: Ignored | true | undefined = ignored;
  for (const [i, part] of partsOf(name).entries()) {
    if (typeof level !== 'object') break;
    level = i > 0 && isIndex(part) ? forItem(level, part) : level.get(part);
  }
  return level === true || ignored.get(name) === true;
}

function withoutKeys(fields: Record<string, unknown>, ignored: Ignored, depth: number): object {
  let copy: Record<string, unknown> | undefined;
  for (const [name, below] of ignored) {
    if (!Object.hasOwn(fields, name)) continue;
    copy ??= { ...fields };
    if (below === true) delete copy[name];
    else copy[name] = without(fields[name], below, depth + 1);
  }
  return copy ?? fields;
}

/** The value without its ignored fields. `value` is never changed: objects that may hold such a field are copied. */
export function without(value: unknown, ignored: Ignored, depth = 0): unknown {
  if (!isObject(value) || depth > MAX_DEPTH) return value;
  const inner = (item: unknown, below: Ignored | true | undefined): unknown =>
    below === true ? undefined : below ? without(item, below, depth + 1) : item;

  if (Array.isArray(value)) {
    // If the body itself is a list, an ignored field that happens to be called "0" must not drop its first item.
    const byIndex = depth > 0 && [...ignored.keys()].some(isIndex);
    return value.map((item, i) => inner(item, byIndex ? forItem(ignored, String(i)) : ignored));
  }
  if (isPlain(value)) return withoutKeys(value, ignored, depth);
  if (types.isSet(value)) return new Set([...value].map((item) => inner(item, ignored)));
  if (types.isMap(value)) {
    const kept = [...value].filter(([key]) => ignored.get(key as string) !== true);
    return new Map(kept.map(([key, item]) => [key, inner(item, ignored.get(key as string))]));
  }
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON !== 'function' || types.isDate(value) || types.isUint8Array(value)) return value;
  return new InstanceJson(inner(toJSON.call(value), ignored));
}

/** Wraps the JSON of a class instance, so that it is still compared as an instance and not as a plain object. */
class InstanceJson {
  readonly #json: unknown;

  constructor(json: unknown) {
    this.#json = json;
  }

  toJSON(): unknown {
    return this.#json;
  }
}
