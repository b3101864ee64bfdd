import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import Slugger from 'github-slugger';
import { toString } from 'mdast-util-to-string';
import { ROOT } from '../workspace.js';
import { matchesInSource, nodesOf } from './pages.js';

const attributes = (node, names) =>
  node.type === 'html'
    ? [...node.value.matchAll(new RegExp(`\\s(?:${names})="([^"]*)"`, 'g'))].map(([, value]) => value)
    : [];

function anchorsOf(file) {
  const slugger = new Slugger();
  return nodesOf(file).flatMap((node) =>
    node.type === 'heading'
      ? slugger.slug(toString(node, { includeHtml: false }))
      : attributes(node, 'id|name'),
  );
}

function faultOf(file, url) {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return undefined;
  const [path, anchor] = url.split('#').map((part) => unescape(part));
  if (path.startsWith('/')) return `${url} must be relative to this page`;
  const target = path === '' ? file : resolve(dirname(file), path);
  if (!existsSync(target)) return `${url} leads to no file`;
  if (anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor)) {
    return `${relative(dirname(file), target)} has no heading #${anchor}`;
  }
}

export function checkLinks(file) {
  return nodesOf(file).flatMap((node) =>
    (node.url === undefined ? attributes(node, 'href|src|srcset') : [node.url])
      .map((url) => ({ file, line: node.position.start.line, message: faultOf(file, url) }))
      .filter(({ message }) => message !== undefined),
  );
}

/** A comment or an error message may send its reader to a page. */
export function checkPagesNamedInSource() {
  return matchesInSource(/\b(docs\/[\w/-]+\.md(?:#[\w-]+)?)/g)
    .map(({ file, line, found }) => ({ file, line, message: faultOf(join(ROOT, 'README.md'), found) }))
    .filter(({ message }) => message !== undefined);
}
