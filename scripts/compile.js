// Turns a package's TypeScript into the JavaScript that it ships and that the tests run. It checks no types.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';

const FORMATS = {
  esm: { outdir: 'dist' },
  // Jest refuses import() unless Node runs with a flag.
  cjs: { outdir: 'dist/cjs', supported: { 'dynamic-import': false } },
};

/** Another run of the tests may be loading the file, and must never see half of it. */
function replace({ path, text }) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}

export async function compile(directory, format = 'esm') {
  const { outputFiles } = await build({
    ...FORMATS[format],
    format,
    absWorkingDir: directory,
    entryPoints: ['src/**/*.ts'],
    outbase: 'src',
    platform: 'node',
    target: 'node20.19',
    sourcemap: true,
    sourcesContent: false,
    write: false,
  });
  outputFiles.forEach(replace);
}
