// An ESLint rule. The one in eslint-plugin-import passes over type imports, which tangle a design just as much.
import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

function specifierOf(node) {
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0];
  return node.moduleSpecifier;
}

/** Relative imports only: no package depends on one that depends on it, and none imports its own name. */
function importsIn(file, source) {
  const imports = [];
  function visit(node) {
    const { text, end } = specifierOf(node) ?? {};
    if (text?.startsWith('.'))
      imports.push({ end, target: resolve(dirname(file), text.replace(/\.js$/, '.ts')) });
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest));
  return imports;
}

/** By file. An editor keeps the linter running while files change. */
const scanned = new Map();

function targetsOf(file) {
  const changedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changedAt === undefined) return [];
  if (scanned.get(file)?.changedAt !== changedAt) {
    const targets = importsIn(file, readFileSync(file, 'utf8')).map(({ target }) => target);
    scanned.set(file, { changedAt, targets });
  }
  return scanned.get(file).targets;
}

function shortestChain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of targetsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
}

export default {
  meta: { type: 'problem', messages: { circle: 'This import leads back here: {{chain}}' } },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { target, end } of importsIn(filename, sourceCode.text)) {
        const files = shortestChain(target, filename);
        if (files === undefined) continue;
        const chain = files.map((file) => relative(dirname(filename), file)).join(' → ');
        report({ loc: sourceCode.getLocFromIndex(end - 1), messageId: 'circle', data: { chain } });
      }
    },
  }),
};
