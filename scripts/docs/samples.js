// Type-checks the code in the manual, and in the @example tags of the public names.
import { join } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import ts from 'typescript';
import { ROOT } from '../workspace.js';
import { programOf } from './compiler.js';
import { blocksOf } from './pages.js';

const GIVEN = join(import.meta.dirname, 'given.d.mts');
/** The package is installed but has no types. A reader would add its @types package. */
const UNTYPED_IMPORT = 7016;
/** A stand-in that only the type checker needs. `declare module` is code that a reader does write. */
const STAND_IN = /^\s*declare (?!module )/;
const AUGMENTS = /^\s*declare module /m;

/** A sample is `{ file, line, lang, text }`. Its code starts on the line after `line`. */
export function samplesOf(file) {
  const languages = ['ts', 'tsx', ...(file === join(ROOT, 'README.md') ? ['js'] : [])];
  return blocksOf(file, ...languages).map(({ lang, value, position }) => ({
    file,
    line: position.start.line,
    lang,
    text: value,
  }));
}

export function examplesOf(names) {
  return names.flatMap(({ entry, examples, members }) =>
    [...examples, ...members.flatMap((member) => member.examples)].flatMap(({ file, line, text }) => {
      const blocks = fromMarkdown(text).children.filter(({ type, lang }) => type === 'code' && lang);
      if (blocks.length === 0) return { file, line, entry, lang: 'ts', text };
      return blocks
        .filter(({ lang }) => ['ts', 'js'].includes(lang))
        .map(({ value, position }) => ({
          file,
          line: line + position.start.line,
          entry,
          lang: 'ts',
          text: value,
        }));
    }),
  );
}

function namesDeclaredIn(text) {
  const { statements } = ts.createSourceFile('sample.ts', text, ts.ScriptTarget.Latest);
  return statements
    .flatMap(
      (node) => node.declarationList?.declarations ?? node.importClause?.namedBindings?.elements ?? [node],
    )
    .flatMap((node) => node.name?.elements ?? [node])
    .map((node) => node.name?.text);
}

/** A short sample may leave out the import of a Coatcheck name. The imports go last, so that no line moves. */
function withImports({ text, entry }, names) {
  const declared = new Set(namesDeclaredIn(text));
  const words = new Set(text.split(/\W+/));
  const wanted = names.filter((each) => each.entry && words.has(each.name) && !declared.has(each.name));
  // Two packages export `up` and `down`. An example means those of its own package, which replace the others here.
  const byName = new Map(
    [...wanted, ...wanted.filter((each) => each.entry === entry)].map((each) => [each.name, each]),
  );
  const imports = [...byName.values()].map(
    (each) => `import ${each.isValue ? '' : 'type '}{ ${each.name} } from '${each.entry}';`,
  );
  return [text, ...imports].join('\n');
}

function typeErrors(samples, names) {
  // An @example is checked as if it were at the root, where every package is installed.
  const nameOf = ({ lang }, index) => join(ROOT, `sample-${index}.${lang}`).replaceAll('\\', '/');
  const texts = new Map(samples.map((sample, index) => [nameOf(sample, index), withImports(sample, names)]));
  const program = programOf([GIVEN], texts);
  return samples.flatMap((sample, index) => {
    const source = program.getSourceFile(nameOf(sample, index));
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
      .filter(({ code }) => code !== UNTYPED_IMPORT)
      .map(({ code, start, messageText }) => ({
        file: sample.file,
        line: sample.line + 1 + source.getLineAndCharacterOfPosition(start).line,
        message: `TS${code} ${ts.flattenDiagnosticMessageText(messageText, '\n  ')}`,
      }));
  });
}

function standIns({ file, line, text }) {
  const message = 'A sample shows no "declare" line. Put the stand-in in scripts/docs/given.d.mts';
  return text
    .split('\n')
    .flatMap((code, index) => (STAND_IN.test(code) ? { file, line: line + 1 + index, message } : []));
}

/** Each sample is a module. A file with a `declare module` sample is a program of its own, so that it changes no other. */
export function checkSamples(samples, names) {
  const augmenting = new Set(samples.filter(({ text }) => AUGMENTS.test(text)).map(({ file }) => file));
  const groups = [
    samples.filter(({ file }) => !augmenting.has(file)),
    ...[...augmenting].map((own) => samples.filter(({ file }) => file === own)),
  ];
  return [...samples.flatMap(standIns), ...groups.flatMap((group) => typeErrors(group, names))];
}
