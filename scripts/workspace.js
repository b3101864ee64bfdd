import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

/** A folder without a manifest is what git leaves of a package that another branch has. */
export const packageDirectories = readdirSync(join(ROOT, 'packages'))
  .map((name) => join(ROOT, 'packages', name))
  .filter((directory) => existsSync(join(directory, 'package.json')));
