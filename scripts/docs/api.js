// Lists the packages' public names as an editor sees them, and checks their hover text.
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { packageDirectories, readJson, ROOT } from '../workspace.js';
import { programOf } from './compiler.js';

function publicEntries() {
  return packageDirectories.flatMap((directory) => {
    const { name, exports } = readJson(directory, 'package.json');
    return Object.entries(exports)
      .filter(
        ([path, target]) => !path.startsWith('./internal') && target['coatcheck-source']?.endsWith('.ts'),
      )
      .map(([path, target]) => ({
        entry: name + path.slice(1),
        file: join(directory, target['coatcheck-source']),
      }));
  });
}

function placeOf(node) {
  const source = node.getSourceFile();
  return {
    file: resolve(source.fileName),
    line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1,
  };
}

const isOurs = (source) =>
  resolve(source.fileName).startsWith(join(ROOT, 'packages')) && !source.fileName.includes('/node_modules/');
const isPublic = (member) =>
  member.name !== undefined &&
  ts.isIdentifier(member.name) &&
  !ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal');

/** The interfaces that a file adds to Koa's, which give `ctx` and `ctx.state` their members. */
const koaInterfaces = (source) =>
  source.statements
    .filter((node) => ts.isModuleDeclaration(node) && node.name.text === 'koa')
    .flatMap((node) => node.body.statements.filter(ts.isInterfaceDeclaration));

/**
 * Gives `{ name, entry, file, line, text, examples, isFunction, isValue, members }` for each export, and for each
 * member that a package adds to `ctx`. `members` has what a class or an interface declares itself.
 */
export function publicNames(entries = publicEntries()) {
  const program = programOf(entries.map(({ file }) => file));
  const checker = program.getTypeChecker();

  function describe(symbol, node = symbol.declarations[0]) {
    const examples = symbol.declarations
      .flatMap(ts.getJSDocTags)
      .filter(({ tagName }) => tagName.text === 'example');
    return {
      name: symbol.name,
      ...placeOf(node),
      text: ts.displayPartsToString(symbol.getDocumentationComment(checker)).trim(),
      examples: examples.map((tag) => ({
        ...placeOf(tag),
        text: ts.getTextOfJSDocComment(tag.comment) ?? '',
      })),
    };
  }
  function membersOf(nodes) {
    const members = nodes.flatMap((node) => node.members ?? node.type?.members ?? []).filter(isPublic);
    const byName = new Map(members.map((member) => [member.name.text, member]));
    return [...byName.values()].map((member) => describe(checker.getSymbolAtLocation(member.name), member));
  }

  const exported = new Map();
  for (const { entry, file } of entries) {
    for (const alias of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    )) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      if (exported.has(symbol)) continue;
      const isValue =
        Boolean(symbol.flags & ts.SymbolFlags.Value) &&
        !alias.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      const isFunction = isValue && checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;
      const members = isFunction ? [] : membersOf(symbol.declarations);
      exported.set(symbol, { ...describe(symbol), name: alias.name, entry, isValue, isFunction, members });
    }
  }
  const onContext = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap(koaInterfaces)
    .flatMap((node) => {
      const prefix = node.name.text === 'DefaultState' ? 'ctx.state.' : 'ctx.';
      return membersOf([node]).map((member) => ({ ...member, name: prefix + member.name, members: [] }));
    });
  return [...exported.values(), ...onContext];
}

export function checkHoverText(names) {
  const problem = ({ file, line }, message) => ({ file, line, message });
  return names.flatMap((each) => [
    ...(each.text === '' ? [problem(each, `${each.name} has no hover text`)] : []),
    ...(each.isFunction && each.examples.length === 0
      ? [problem(each, `${each.name}() has no @example`)]
      : []),
    ...each.members
      .filter(({ text }) => text === '')
      .map((member) => problem(member, `${each.name}.${member.name} has no hover text`)),
  ]);
}
