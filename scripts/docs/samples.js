import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../workspace.js';
import { blocksOf } from './pages.js';

const GIVEN = join(import.meta.dirname, 'given.d.mts');
/** The package is installed but has no types. A reader would add its @types package. */
const UNTYPED_IMPORT = 7016;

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

/** Each block is a module. Each page is a program, so its augmentations hold on that page and no other. */
export function checkSamples(file) {
  const languages = ['ts', 'typescript', 'tsx', ...(file === join(ROOT, 'README.md') ? ['js'] : [])];
  const samples = new Map(
    blocksOf(file, ...languages).map(({ lang, value, position }) => [
      `${file}.${position.start.line}.${lang === 'typescript' ? 'ts' : lang}`.replaceAll('\\', '/'),
      { text: value, fenceLine: position.start.line },
    ]),
  );
  if (samples.size === 0) return { count: 0, problems: [] };

  const program = ts.createProgram([GIVEN, ...samples.keys()], options, {
    ...disk,
    getSourceFile(name, version) {
      if (samples.has(name)) return ts.createSourceFile(name, samples.get(name).text, version);
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, version));
      return parsed.get(name);
    },
  });
  const problems = [...samples].flatMap(([name, { fenceLine }]) => {
    const source = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
      .filter(({ code }) => code !== UNTYPED_IMPORT)
      .map(({ code, start, messageText }) => ({
        line: fenceLine + 1 + source.getLineAndCharacterOfPosition(start).line,
        message: `TS${code} ${ts.flattenDiagnosticMessageText(messageText, '\n  ')}`,
      }));
  });
  return { count: samples.size, problems };
}
