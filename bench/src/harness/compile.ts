import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../..');
export const SERVER = join(ROOT, 'bench/dist/server/main.js');

const SCRIPT = new URL('../../../scripts/compile.js', import.meta.url).href;
const PACKAGES = ['core', 'koa', 'form-token', 'store-knex', 'store-redis'];

/**
 * Emits the JavaScript that a published package holds, and the servers that use it. They must not run under tsx,
 * whose wrappers around functions would slow Coatcheck and none of the peers.
 */
export async function compile(): Promise<void> {
  const script = (await import(SCRIPT)) as { compile(directory: string): Promise<void> };
  const directories = [...PACKAGES.map((name) => `packages/${name}`), 'bench'];
  await Promise.all(directories.map((directory) => script.compile(join(ROOT, directory))));
}
