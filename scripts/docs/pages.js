import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { ROOT } from '../workspace.js';

export function allPages() {
  const within = (directory, options) =>
    readdirSync(join(ROOT, directory), options).map((name) => join(ROOT, directory, name));
  const readmes = ['packages', 'examples']
    .flatMap((directory) => within(directory))
    .map((directory) => join(directory, 'README.md'));
  return [...within('.'), ...within('docs', { recursive: true }), ...readmes].filter(
    (file) => file.endsWith('.md') && existsSync(file),
  );
}

const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];

/** Every Markdown node of a page, in order. */
export const nodesOf = (file) => flatten(fromMarkdown(readFileSync(file, 'utf8')));

export const blocksOf = (file, ...languages) =>
  nodesOf(file).filter(({ type, lang }) => type === 'code' && languages.includes(lang));
