import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

export const ROOT = join(import.meta.dirname, '..');
export const PNPM = readJson(ROOT, 'package.json').packageManager;

/** A folder without a manifest is what git leaves of a package that another branch has. */
export const packageDirectories = readdirSync(join(ROOT, 'packages'))
  .map((name) => join(ROOT, 'packages', name))
  .filter((directory) => existsSync(join(directory, 'package.json')));
