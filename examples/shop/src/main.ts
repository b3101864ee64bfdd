import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import knex from 'knex';
import { createShop } from './app.js';

const directory = process.env.DATA_DIR ?? path.join(import.meta.dirname, '../.data');
mkdirSync(directory, { recursive: true, mode: 0o700 });

// A new key would sign everybody out, so it is made once. In production, take it from your secret store.
const keyFile = path.join(directory, 'session.key');
if (!existsSync(keyFile)) writeFileSync(keyFile, randomBytes(32).toString('base64url'), { mode: 0o600 });

const db = knex({
  client: 'better-sqlite3',
  connection: { filename: path.join(directory, 'shop.sqlite') },
  useNullAsDefault: true,
});

const app = await createShop({ db, keys: [readFileSync(keyFile, 'utf8')], basePath: process.env.BASE_PATH });
const server = app.listen(Number(process.env.PORT || 3000), '127.0.0.1', () => {
  console.log(`The shop is open at http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
server.on('error', (error) => {
  console.error(`The shop cannot open: ${error.message}. Set PORT to a free port.`);
  process.exit(1);
});
