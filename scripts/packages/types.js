import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const template = readFileSync(join(import.meta.dirname, 'consumer.mts'), 'utf8');
const handler = template.slice(template.lastIndexOf('async (ctx)'));
const consumer = `${template}\nrouters.old.get('/', ${handler}\nrouters.new.get('/', ${handler}`;

export const SETUPS = [
  { file: 'app.mts', module: 'nodenext', augments: '@coatcheck/core' },
  { file: 'app.mts', module: 'nodenext', augments: '@coatcheck/koa' },
  { file: 'app.cts', module: 'nodenext', augments: '@coatcheck/koa' },
  { file: 'app.cts', module: 'node16', augments: '@coatcheck/core' },
  { file: 'app.ts', module: 'preserve', augments: '@coatcheck/core' },
];

/** Checks the consumer and our declarations with the app's own compiler. Other libraries' are their business. */
export function checkTypes(directory, { file, module, augments }) {
  const ts = createRequire(join(directory, file))('typescript');
  const path = join(directory, file);
  writeFileSync(path, consumer.replace("declare module '@coatcheck/core'", `declare module '${augments}'`));
  const settings = {
    module,
    target: 'es2023',
    lib: ['es2023'],
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    esModuleInterop: true,
    skipLibCheck: false,
    noEmit: true,
  };
  const { options } = ts.convertCompilerOptionsFromJson(settings, directory);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => directory };
  const program = ts.createProgram([path], options, host);
  const ours = program.getSourceFiles().filter(({ fileName }) => fileName.includes('/@coatcheck/'));
  assert(
    ours.length > 0 && ours.every((source) => source.isDeclarationFile),
    'The types must come from dist.',
  );
  const problems = [program.getSourceFile(path), ...ours].flatMap((source) => [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ]);
  assert(problems.length === 0, ts.formatDiagnostics(problems, host));
}
