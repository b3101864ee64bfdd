import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';

const IMAGE = '![Requests a second of Coatcheck, four peers and the floor](images/performance.svg)';

/** Replaces what a page has between `<!-- name:start -->` and `<!-- name:end -->`, for each name. */
export async function fillPage(filepath: string, parts: Record<string, string>): Promise<void> {
  let page = readFileSync(filepath, 'utf8');
  for (const [name, text] of Object.entries(parts)) {
    const marked = new RegExp(`(<!-- ${name}:start -->)[^]*(<!-- ${name}:end -->)`);
    if (!marked.test(page)) throw new Error(`${filepath} lacks its ${name}:start and ${name}:end comments.`);
    page = page.replace(marked, (_, start, end) => [start, text, end].join('\n\n'));
  }
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
}

/** Replaces the figures in `directory`/performance.md, and the chart beside it. */
export async function writeDocs(
  directory: string,
  figures: string,
  svg: string,
  summary?: string,
): Promise<void> {
  await fillPage(join(directory, 'performance.md'), {
    bench: `${IMAGE}\n\n${figures}`,
    ...(summary && { summary }),
  });
  mkdirSync(join(directory, 'images'), { recursive: true });
  writeFileSync(join(directory, 'images/performance.svg'), svg);
}
