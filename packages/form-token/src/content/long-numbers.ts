import { randomUUID } from 'node:crypto';
import { type Ignored, without } from './ignored.js';

const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]{15,}/g;
/** Long numbers are turned into strings, so that parsing keeps their digits. This prefix tells those strings from others. */
const PREFIX = randomUUID();
const PREFIXED = new RegExp(`(?<=${PREFIX})[^"]+`, 'g');

function withoutIgnored(json: string, ignored: Ignored): string {
  try {
    return JSON.stringify(without(JSON.parse(json), ignored));
  } catch {
    // The app's parser is more lenient than `JSON.parse`. Without the fields' names, every long number has to count.
    return json;
  }
}

/** Parsing rounds a number of 16 digits or more, so two different ids could look equal. This gives their exact digits. */
export function longNumbers(json: string, ignored: Ignored): string {
  const quoted = json.replace(STRING_OR_LONG_NUMBER, (token) =>
    token[0] === '"' ? token : `"${PREFIX}${token}"`,
  );
  if (quoted.length === json.length) return '';
  const numbers = withoutIgnored(quoted, ignored).match(PREFIXED) ?? [];
  return (
    numbers
      .join()
      .match(/\d{16,}/g)
      ?.sort()
      .join() ?? ''
  );
}
