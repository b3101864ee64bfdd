import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import knex from 'knex';
import { createPortal } from './app.js';

const data = process.env.DATA_DIR ?? `${import.meta.dirname}/../.data`;
await mkdir(data, { recursive: true, mode: 0o700 });

/** Made once, since a new key would sign everybody out. In production, take it from your secret store. */
async function signingKey(file: string): Promise<string> {
  await writeFile(file, randomBytes(32).toString('base64url'), { flag: 'wx', mode: 0o600 }).catch((error) => {
    if (error.code !== 'EEXIST') throw error;
  });
  return readFile(file, 'utf8');
}

const connection = { filename: `${data}/portal.sqlite` };
const db = knex({ client: 'better-sqlite3', connection, useNullAsDefault: true });
const app = await createPortal(db, [await signingKey(`${data}/session.key`)]);

// Anyone can sign in as anyone here, so it listens on loopback only.
const server = app.listen(Number(process.env.PORT || 3001), '127.0.0.1');
await once(server, 'listening').catch((error) => {
  console.error(`The portal cannot start: ${error.message}. Set PORT to a free port.`);
  process.exit(1);
});
console.log(`The portal is at http://127.0.0.1:${(server.address() as AddressInfo).port}`);
