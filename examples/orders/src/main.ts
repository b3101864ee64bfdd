// Keeps two server processes running, as a process manager would, so that one can crash while the other answers.
import cluster from 'node:cluster';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import knex from 'knex';

const directory = process.env.DATA_DIR ?? path.join(import.meta.dirname, '../.data');
const keyFile = path.join(directory, 'session.key');
const db = knex({
  client: 'better-sqlite3',
  connection: { filename: path.join(directory, 'orders.sqlite') },
  useNullAsDefault: true,
});

if (cluster.isPrimary) {
  mkdirSync(directory, { recursive: true, mode: 0o700 });
  if (!existsSync(keyFile)) writeFileSync(keyFile, randomBytes(32).toString('base64url'), { mode: 0o600 });
  await db.raw('create table if not exists orders (id integer primary key, payment text not null)');
  await db.destroy();

  let listening = 0;
  cluster.on('listening', (_, { port }) => {
    if (++listening === 2) console.log(`Orders are taken at http://127.0.0.1:${port}`);
  });
  cluster.on('exit', (worker, _, signal) => {
    if (signal !== 'SIGKILL') process.exit(1);
    console.log(`Process ${worker.process.pid} was killed. Starting another.`);
    cluster.fork();
  });
  // A worker that is still starting would crash on finding this process gone.
  process.once('SIGTERM', () => {
    for (const worker of Object.values(cluster.workers!)) worker!.process.kill();
    process.exit(0);
  });
  cluster.fork();
  cluster.fork();
} else {
  const { createApp } = await import('./app.js');
  createApp(db, [readFileSync(keyFile, 'utf8')], path.join(directory, 'provider.log'))
    .listen(Number(process.env.PORT || 3000), '127.0.0.1')
    .on('error', (error) => {
      console.error(`The server cannot start: ${error.message}. Set PORT to a free port.`);
      process.exit(1);
    });
}
