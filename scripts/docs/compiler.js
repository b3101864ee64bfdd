import ts from 'typescript';
import { ROOT } from '../workspace.js';

const { options } = ts.convertCompilerOptionsFromJson(
  {
    target: 'ES2023',
    lib: ['ES2023', 'DOM', 'DOM.Iterable'],
    module: 'NodeNext',
    moduleDetection: 'force',
    customConditions: ['coatcheck-source'],
    types: ['node'],
    typeRoots: ['node_modules/@types'],
    strict: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    checkJs: true,
    jsx: 'react-jsx',
    jsxImportSource: 'preact',
    noEmit: true,
  },
  ROOT,
);

const disk = ts.createCompilerHost(options);
const parsed = new Map();

/** A program of files on disk, and of `texts`, a Map from a made-up file name to its code. */
export function programOf(files, texts = new Map()) {
  return ts.createProgram([...files, ...texts.keys()], options, {
    ...disk,
    getSourceFile(name, version) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), version);
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, version));
      return parsed.get(name);
    },
  });
}
