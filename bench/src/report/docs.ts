import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';

const MARKED = /(<!-- bench:start -->)[^]*(<!-- bench:end -->)/;
const IMAGE = '![Requests a second of Coatcheck, four peers and the floor](images/performance.svg)';

/** Replaces the figures in `directory`/performance.md, and the chart beside it. */
export async function writeDocs(directory: string, figures: string, svg: string): Promise<void> {
  const filepath = join(directory, 'performance.md');
  const page = readFileSync(filepath, 'utf8');
  if (!MARKED.test(page)) throw new Error(`${filepath} lacks its bench:start and bench:end comments.`);
  const text = page.replace(MARKED, (_, start, end) => [start, IMAGE, figures, end].join('\n\n'));
  mkdirSync(join(directory, 'images'), { recursive: true });
  writeFileSync(join(directory, 'images/performance.svg'), svg);
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
