import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import Slugger from 'github-slugger';
import { toString } from 'mdast-util-to-string';
import { nodesOf } from './pages.js';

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
      .map((url) => ({ line: node.position.start.line, message: faultOf(file, url) }))
      .filter(({ message }) => message !== undefined),
  );
}
