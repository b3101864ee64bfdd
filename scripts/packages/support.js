import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { packageDirectories, readJson, ROOT } from '../workspace.js';

export const scratch = mkdtempSync(join(tmpdir(), 'coatcheck-packages-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const packages = packageDirectories.map((directory) => {
  const manifest = readJson(directory, 'package.json');
  const file = `coatcheck-${basename(directory)}-${manifest.version}.tgz`;
  return { ...manifest, tarball: join(scratch, 'tarballs', file) };
});

/** The specifiers of a package's modules, such as `@coatcheck/core/testing`. */
export const entriesOf = ({ name, exports }) =>
  Object.keys(exports)
    .filter((path) => typeof exports[path] !== 'string')
    .map((path) => name + path.slice(1));

export const withRequire = (source) =>
  source.replace(/^import (?:\* as )?(.+) from ('.+');/gm, 'const $1 = require($2);');

/** Nothing in it leads back to the checkout, where a missing dependency would be found. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_(PATH|OPTIONS|ENV)|npm_config_local_prefix)$/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((directory) => !directory.startsWith(ROOT))
    .join(delimiter),
};

/** Gives the program's output. A failure's message holds all that it printed. */
export async function run(cwd, program, args, more = {}) {
  try {
    const options = { cwd, env: { ...env, ...more }, timeout: 900_000, maxBuffer: 2 ** 26 };
    return (await promisify(execFile)(program, args, options)).stdout;
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}

export const tool = (name) => join(ROOT, 'node_modules/.bin', name);

export function emptyApp(name) {
  const directory = join(scratch, name.replace(/\W+/g, '-'));
  mkdirSync(directory);
  writeFileSync(join(directory, 'package.json'), '{ "private": true }');
  return directory;
}

/** Not `--prefer-offline`: npm would trust an old list of versions, and miss one that a newer package needs. */
export const npmInstall = (directory, ...args) =>
  run(directory, 'npm', ['install', '--no-audit', '--no-fund', ...args]);

async function fetchNode(major) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const output = await run(scratch, 'npx', [
    '-y',
    `node@${major}`,
    '-p',
    'process.version + process.execPath',
  ]);
  const [, path] = new RegExp(`^v${major}\\.\\d+\\.\\d+(.+)`).exec(output) ?? [];
  if (path === undefined) throw new Error(`npx gave another Node than ${major}: ${output}`);
  return path;
}

const nodes = {};

/** The path of that release's binary, which the registry has as a package. */
export const nodeBinary = (major) => (nodes[major] ??= fetchNode(major));
