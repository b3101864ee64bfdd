import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

export const ROOT = join(import.meta.dirname, '../../..');
export const SERVER = join(ROOT, 'bench/dist/server/main.js');

const PACKAGES = ['core', 'koa', 'form-token', 'store-knex', 'store-redis'];

/**
 * Emits the JavaScript that a published package holds, without the wait for a type check. The servers must not
 * run under tsx, whose wrappers around functions would slow Coatcheck and none of the peers.
 */
export function compile(): void {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const compilerOptions = { ...options, module: ts.ModuleKind.ESNext };
  const trees = PACKAGES.map((name) => [`packages/${name}/src`, `packages/${name}/dist`] as const);

  for (const [from, to] of [...trees, ['bench/src/server', 'bench/dist/server'] as const]) {
    for (const name of readdirSync(join(ROOT, from), { recursive: true, encoding: 'utf8' })) {
      if (!name.endsWith('.ts') || name.endsWith('.d.ts')) continue;
      const fileName = join(ROOT, from, name);
      const output = ts.transpileModule(readFileSync(fileName, 'utf8'), { fileName, compilerOptions });
      const target = join(ROOT, to, name.replace(/ts$/, 'js'));
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, output.outputText);
      writeFileSync(`${target}.map`, output.sourceMapText!);
    }
  }
}
