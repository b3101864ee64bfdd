import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { packageDirectories, ROOT } from '../workspace.js';

const within = (directory, options) => readdirSync(directory, options).map((name) => join(directory, name));
const isPage = (file) => file.endsWith('.md') && existsSync(file);

export const pagesIn = (directory) => within(join(ROOT, directory), { recursive: true }).filter(isPage);

export function allPages() {
  const readmes = [...packageDirectories, ...within(join(ROOT, 'examples'))].map((each) =>
    join(each, 'README.md'),
  );
  return [...within(ROOT), ...pagesIn('docs'), ...readmes].filter(isPage);
}

const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];

/** Every Markdown node of a page, in order. */
export const nodesOf = (file) => flatten(fromMarkdown(readFileSync(file, 'utf8')));

export const blocksOf = (file, ...languages) =>
  nodesOf(file).filter(({ type, lang }) => type === 'code' && languages.includes(lang));

/** The first group of each match of a global pattern, in the source of the packages and the benchmark. */
export function matchesInSource(pattern) {
  return [...packageDirectories, join(ROOT, 'bench')]
    .flatMap((directory) => within(join(directory, 'src'), { recursive: true }))
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => {
      const text = readFileSync(file, 'utf8');
      const lineOf = (index) => text.slice(0, index).split('\n').length;
      return [...text.matchAll(pattern)].map((match) => ({
        file,
        line: lineOf(match.index),
        found: match[1],
      }));
    });
}
