import fs from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { createSessions, fileStore } from '@coatcheck/core';
import { freshFileStore } from './support/files.js';
import { fieldsOf, HOUR, map, NOW, record, set } from './support/records.js';

const modeOf = async (file) => (await fs.stat(file)).mode & 0o777;

test('a directory of format version 1 opens, and is what the store writes today', async (t) => {
  const fixture = JSON.parse(await fs.readFile(new URL('fixtures/file-store-v1.json', import.meta.url)));
  const fields = map({ name: '"shopper"', 'odd\0\n': '\ud800😀' });
  const expected = { fields, expiresAt: NOW + HOUR, owner: 'u:Owner' };

  const old = await freshFileStore(t);
  for (const [name, text] of Object.entries(fixture)) {
    await fs.mkdir(path.dirname(path.join(old.directory, name)), { recursive: true });
    await fs.writeFile(path.join(old.directory, name), text);
  }
  t.deepEqual(await old.store.read('s:Key', NOW), expected);
  t.deepEqual(await old.store.list('u:Owner', NOW), map({ 's:Key': expected }));
  t.is(await old.store.patch('s:Key', set({ name: null }), NOW), 'applied');

  const fresh = await freshFileStore(t);
  await fresh.store.create('s:Key', { ...expected, group: 'secret' }, NOW);
  for (const [name, text] of Object.entries(fixture)) {
    t.is(await fs.readFile(path.join(fresh.directory, name), 'utf8'), text);
  }
});

test('files and directories are private, and no name has a capital letter', async (t) => {
  const { directory } = await freshFileStore(t);
  const nested = path.join(directory, 'a', 'b');
  await fileStore({ directory: pathToFileURL(nested) }).create('Key', record({}, { owner: 'Owner' }), NOW);
  const entries = await fs.readdir(directory, { recursive: true, withFileTypes: true });
  t.is(entries.filter((entry) => entry.isFile()).length, 2);
  for (const entry of entries) {
    t.is(await modeOf(path.join(entry.parentPath, entry.name)), entry.isFile() ? 0o600 : 0o700);
    t.is(entry.name, entry.name.toLowerCase());
  }
});

test("the store closes its own subdirectory to others, and leaves the app's directory as it is", async (t) => {
  const { store, directory, root } = await freshFileStore(t);
  await fs.mkdir(root);
  for (const open of [directory, root]) await fs.chmod(open, 0o755);
  await store.read('k', NOW);
  t.deepEqual([await modeOf(directory), await modeOf(root)], [0o755, 0o700]);
});

test('a link in place of its subdirectory is refused, until it is removed', async (t) => {
  const { store, directory, root } = await freshFileStore(t);
  await fs.symlink(directory, root);
  await t.throwsAsync(store.read('k', NOW), { code: 'INVALID_OPTION', message: /is a link/ });
  await fs.unlink(root);
  t.true(await store.create('k', record({}), NOW));
});

test.serial("another user's subdirectory is refused", async (t) => {
  const { store } = await freshFileStore(t);
  const { geteuid } = process;
  t.teardown(() => (process.geteuid = geteuid));
  process.geteuid = () => geteuid() + 1;
  await t.throwsAsync(store.create('k', record({}), NOW), { message: /belongs to another user/ });
});

test('a file cut at any byte is absent, empty or whole, and never an error', async (t) => {
  const { store, entries } = await freshFileStore(t);
  await store.create('k', record({ a: 'é😀' }, { owner: 'u' }), NOW);
  const [file] = await entries('records');
  const bytes = await fs.readFile(file);
  const seen = new Set();
  for (let length = 0; length <= bytes.length; length++) {
    await fs.writeFile(file, bytes.subarray(0, length));
    const fields = await fieldsOf(store, 'k');
    t.is((await store.list('u', NOW)).size, fields ? 1 : 0);
    seen.add(JSON.stringify(fields));
  }
  t.deepEqual([...seen], [undefined, '{}', '{"a":"é😀"}']);

  await fs.truncate(file, 5);
  t.is(await store.purge(NOW), 1);
  t.deepEqual([...(await entries('records')), ...(await entries('owners'))], []);
});

test('a visitor whose file was truncated is anonymous', async (t) => {
  const { store, entries } = await freshFileStore(t);
  const sessions = createSessions({ store, keys: ['k'.repeat(32)], sweepInterval: false });
  const session = sessions.create({ cart: ['hat'] });
  await session.login('shopper');
  const [cookie] = (await sessions.save(session)).split(';');
  t.is((await sessions.fromCookie(cookie)).userId, 'shopper');
  const [file] = await entries('records');
  for (const length of [(await fs.stat(file)).size - 10, 10, 0]) {
    await fs.truncate(file, length);
    t.is((await sessions.fromCookie(cookie))?.userId, undefined);
  }
});

test("list reads only its owner's records, and one that cannot be read is an error without its key", async (t) => {
  const { store, entries } = await freshFileStore(t);
  await store.create('secret-key', record({}, { owner: 'other' }), NOW);
  const [file] = await entries('records');
  await fs.unlink(file);
  await fs.symlink(file, file);
  await store.create('k', record({}, { owner: 'u' }), NOW);
  t.deepEqual([...(await store.list('u', NOW)).keys()], ['k']);
  for (const call of [() => store.list('other', NOW), () => store.delete('secret-key', NOW)]) {
    t.notRegex((await t.throwsAsync(call, { code: 'ELOOP' })).stack, /secret-key/);
  }
});

test("purge leaves alone whatever is not the store's own", async (t) => {
  const { store, directory, root, entries } = await freshFileStore(t);
  await store.create('k', record({}, { owner: 'u' }), NOW);
  const [index] = await entries('owners');
  const foreign = [
    path.join(directory, 'a'.repeat(64)),
    path.join(index, 'notes.txt'),
    ...['', 'records', 'owners', 'locks'].map((part) => path.join(root, part, 'notes.tmp')),
  ];
  for (const file of foreign) await fs.writeFile(file, 'keep');
  t.is(await store.purge(NOW + HOUR), 1);
  for (const file of foreign) t.is(await fs.readFile(file, 'utf8'), 'keep');
});

test('the store goes on after a cleaner removes its directories', async (t) => {
  const { store, root } = await freshFileStore(t);
  await store.read('k', NOW);
  for (const part of ['records', 'owners', 'locks', '']) {
    await fs.rm(path.join(root, part), { recursive: true });
    t.true(await store.create(`k${part}`, record({}, { owner: 'u' }), NOW));
    t.true((await store.list('u', NOW)).has(`k${part}`));
  }
  t.is(await modeOf(root), 0o700);
});

test('a sweep that fails is an event, and the next one works', async (t) => {
  const { store, root, entries } = await freshFileStore(t);
  await store.create('k', record({}), NOW);
  const records = path.join(root, 'records');
  await fs.rename(records, `${records}.away`);
  await fs.writeFile(records, '');
  const sessions = createSessions({ store, keys: ['k'.repeat(32)], clock: () => NOW + HOUR });
  t.teardown(() => sessions.close());
  const events = [];
  sessions.on('storeError', (error) => events.push(error.cause.code));
  await t.throwsAsync(sessions.clearExpired(), { code: 'STORE_UNAVAILABLE' });
  t.deepEqual(events, ['ENOTDIR']);

  await fs.unlink(records);
  await fs.rename(`${records}.away`, records);
  t.is(await sessions.clearExpired(), 1);
  t.deepEqual(await entries('records'), []);
});

test('bad options name their fix', (t) => {
  t.throws(() => fileStore({}), { code: 'INVALID_OPTION', message: /"directory" is required/ });
  t.throws(() => fileStore({ directory: new URL('https://example.com') }), { message: /a file: URL/ });
  t.throws(() => fileStore({ path: 'sessions' }), { message: /no option "path".*directory/ });
});
