import { randomUUID } from 'node:crypto';
import { type Ignored, without } from './ignored.js';

const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]{15,}/g;
/** Tells a number that was made a string from the client's own strings. */
const MARK = randomUUID();
const MARKED = new RegExp(`(?<=${MARK})[^"]+`, 'g');

function withoutIgnored(json: string, ignored: Ignored): string {
  try {
    return JSON.stringify(without(JSON.parse(json), ignored));
  } catch {
    // Only a more lenient parser reads it, so all of its numbers count.
    return json;
  }
}

/** Parsing rounds long numbers, so that two would pass for the same. This gives their digits, from the JSON text. */
export function longNumbers(json: string, ignored: Ignored): string {
  const marked = json.replace(STRING_OR_LONG_NUMBER, (token) =>
    token[0] === '"' ? token : `"${MARK}${token}"`,
  );
  if (marked.length === json.length) return '';
  const numbers = withoutIgnored(marked, ignored).match(MARKED) ?? [];
  return (
    numbers
      .join()
      .match(/\d{16,}/g)
      ?.sort()
      .join() ?? ''
  );
}
