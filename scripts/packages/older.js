// An app that has older releases of libraries which the packages use only for types or in tests.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { emptyApp, npmInstall, packages, run, tool } from './support.js';

const OLDER = ['knex@2', 'fast-check@3', '@types/node@18', '@types/koa@2.13'];

/** The expected error would vanish, and so fail the check, if `trx` were `any`. */
const TYPES = `
import '@coatcheck/form-token';
import type { Knex } from 'knex';
import type { Context } from 'koa';

export const trxOf = (ctx: Context): Knex.Transaction => ctx.submission.trx;
// @ts-expect-error knex has no such method.
export const wrong = (ctx: Context) => ctx.submission.trx.insertAll();
`;

const ACCEPTANCES = `
import assert from 'node:assert/strict';
import { down, knexAcceptances } from '@coatcheck/terms/knex';
import connect from 'knex';

const [table] = process.argv.slice(2);
const knex = connect({ client: 'pg', connection: process.env.POSTGRES_URL });
try {
  const acceptances = knexAcceptances({ knex, table });
  await acceptances.accept([{ user: 'ada', document: 'terms', version: '1' }]);
  assert.deepEqual((await acceptances.current('ada')).map(({ version }) => version), ['1']);
} finally {
  await down(knex, { table }).finally(() => knex.destroy());
}
`;

/** store-knex is left out: it runs on knex, and needs version 3. */
export async function installBesideOlder() {
  const app = emptyApp('older');
  // The app has its libraries first, so npm cannot settle a conflict by choosing other versions.
  await npmInstall(app, '--save-exact', ...OLDER, 'pg@8');
  const ours = packages.filter(({ name }) => name !== '@coatcheck/store-knex');
  await npmInstall(app, ...ours.map(({ tarball }) => tarball));

  writeFileSync(join(app, 'types.mts'), TYPES);
  await run(app, tool('tsc'), [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    'types.mts',
  ]);

  if (!process.env.POSTGRES_URL) return console.log("Skipped, needing POSTGRES_URL: terms' table on knex 2");
  writeFileSync(join(app, 'acceptances.mjs'), ACCEPTANCES);
  await run(app, process.execPath, ['acceptances.mjs', `coatcheck_test_${randomUUID().slice(0, 8)}`]);
}
