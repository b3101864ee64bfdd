// Installs what is missing or out of date, so that Node and npm are all that a new machine needs.
// Given an example's folder, it installs only what that example needs.
import { spawnSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNPM, ROOT } from './workspace.js';

const EVERYTHING = 'everything';
// An install for one example would remove the development tools.
const hasTools = existsSync(join(ROOT, 'node_modules/ava'));
const wanted = hasTools ? EVERYTHING : (process.argv[2] ?? EVERYTHING);

const stamp = join(ROOT, 'node_modules/.installed');
// Native addons are built for one version of Node.
const version = hash('sha256', process.versions.modules + readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8'));
const [stamped, ...scopes] = existsSync(stamp) ? readFileSync(stamp, 'utf8').split('\n') : [];
const installed = stamped === version ? scopes : [];

if (!installed.includes(wanted)) {
  console.log(`Installing ${wanted} with ${PNPM}. The first time, compiling SQLite can take two minutes.`);
  // pnpm always installs the root's "dependencies" too. They are tsx and the packages that others have as peers.
  const scope = wanted === EVERYTHING ? ['--prod=false'] : ['--prod', `--filter={${wanted}}...`];
  const args = [
    '--yes',
    PNPM,
    'install',
    '--frozen-lockfile',
    '--config.confirmModulesPurge=false',
    ...scope,
  ];
  const { status } = spawnSync('npx', args, {
    cwd: ROOT,
    // node-gyp would compile on one core.
    env: { JOBS: 'max', ...process.env },
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, [version, ...installed, wanted].join('\n'));
}
