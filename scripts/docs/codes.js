// Whoever meets a refusal, an error or a warning searches for its code, so each code has a heading.
import { join } from 'node:path';
import { toString } from 'mdast-util-to-string';
import { ROOT } from '../workspace.js';
import { matchesInSource, nodesOf } from './pages.js';

const WARNING = /'(COATCHECK_[A-Z_]+)'/g;
const ERROR = /new CoatcheckError\(\s*'([A-Z_]+)'/g;
/** A key of the refusals' wording. */
const REFUSAL = /^ +([A-Z]+(?:_[A-Z]+)+): \{/gm;

export function checkCodes(page = join(ROOT, 'docs/troubleshooting.md')) {
  const headings = nodesOf(page).filter(({ type }) => type === 'heading');
  const explained = new Set(headings.flatMap((heading) => toString(heading).split(/\W+/)));
  return [WARNING, ERROR, REFUSAL]
    .flatMap(matchesInSource)
    .filter(({ found }) => !explained.has(found))
    .map(({ file, line, found }) => ({
      file,
      line,
      message: `${found} has no heading in the troubleshooting page`,
    }));
}
