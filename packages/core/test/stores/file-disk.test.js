import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import test from 'ava';
import { createSessions, fileStore } from '@coatcheck/core';
import { freshFileStore } from './support/files.js';
import { fieldsOf, HOUR, map, NOW, record, set } from './support/records.js';
import { canMount, smallDisk } from './support/small-disk.js';

const range = (length) => Array.from({ length }, (_, index) => index);
const failure = (code) => Object.assign(new Error(code), { code });

/** Puts `around(call, ...args)` in place of one function of node:fs/promises, until the test ends. */
function replaceCall(t, name, around) {
  const real = fs[name];
  const use = (call) => syncBuiltinESMExports(Object.assign(fs, { [name]: call }));
  use((...args) => around(() => real(...args), ...args));
  t.teardown(() => use(real));
}

// A real disk needs Linux, and user namespaces, which containers often forbid. The tests after these need neither.
if (canMount) {
  test.serial('on a full disk, a new process can delete and purge, and then write again', async (t) => {
    const { directory, fill } = await smallDisk(t);
    const first = fileStore({ directory });
    for (const n of range(50)) await first.create(`k${n}`, record({ a: '1' }, { owner: `u${n % 3}` }), NOW);
    await fill();

    const store = fileStore({ directory });
    await t.throwsAsync(store.create('new', record({}), NOW), { code: 'ENOSPC' });
    await t.throwsAsync(store.patch('k0', set({ a: '2' }), NOW), { code: 'ENOSPC' });
    t.deepEqual(await fieldsOf(store, 'k0'), { a: '1' });
    for (const n of range(10)) {
      await fill();
      t.is(await store.delete(`k${n}`, NOW, map({ a: '1' })), 'applied');
    }
    await fill();
    t.is(await store.purge(NOW + HOUR), 40);
    t.true(await store.create('new', record({}), NOW));
  });

  test.serial('on a full disk, a user can be logged out', async (t) => {
    const { directory, fill } = await smallDisk(t);
    const sessions = createSessions({ store: fileStore({ directory }), keys: ['k'.repeat(32)] });
    t.teardown(() => sessions.close());
    const session = sessions.create();
    await session.login('shopper');
    const [cookie] = (await sessions.save(session)).split(';');
    await fill();
    const loaded = await sessions.fromCookie(cookie);
    await loaded.logout();
    await sessions.save(loaded);
    t.is((await sessions.fromCookie(cookie))?.userId, undefined);
  });

  test.serial('a read-only disk is refused at set-up', async (t) => {
    const { directory } = await smallDisk(t, 'ro');
    t.throws(() => fileStore({ directory }), { code: 'INVALID_OPTION', message: /EROFS/ });
  });
}

test.serial('while no directory can be made, each of many racing deletes has one winner', async (t) => {
  const { store, directory, entries } = await freshFileStore(t);
  const rivals = [store, fileStore({ directory }), fileStore({ directory })];
  for (const n of range(40)) await rivals[n % 3].create(`k${n}`, record({}, { owner: 'u' }), NOW);
  const { length: spares } = await entries('spares');
  replaceCall(t, 'mkdir', async (mkdir, name) =>
    (await fs.stat(name).catch(() => false)) ? mkdir() : Promise.reject(failure('EDQUOT')),
  );
  for (const n of range(5)) {
    const results = await Promise.all(rivals.map((rival) => rival.delete(`k${n}`, NOW)));
    t.deepEqual(results.sort(), ['absent', 'absent', 'applied']);
  }
  t.is(await store.purge(NOW + HOUR), 35);
  for (const part of ['records', 'owners', 'locks']) t.deepEqual(await entries(part), []);
  t.is((await entries('spares')).length, spares);
});

test.serial('a rename that is refused while a file is held open is tried again', async (t) => {
  const { store } = await freshFileStore(t);
  let calls = 0;
  replaceCall(t, 'rename', (rename) => (++calls % 3 ? Promise.reject(failure('EPERM')) : rename()));
  t.true(await store.create('k', record({}, { owner: 'u' }), NOW));
  t.is(await store.patch('k', set({ a: '1' }), NOW), 'applied');
  t.deepEqual(await fieldsOf(store, 'k'), { a: '1' });
  t.is(await store.delete('k', NOW), 'applied');
  t.is(await store.read('k', NOW), undefined);
});

test.serial('a purge or delete that may not remove a file is an error', async (t) => {
  const { store } = await freshFileStore(t);
  await store.create('k', record({}), NOW);
  replaceCall(t, 'rename', () => Promise.reject(failure('EPERM')));
  await t.throwsAsync(store.purge(NOW + HOUR), { code: 'EPERM' });
  await t.throwsAsync(store.delete('k', NOW), { code: 'EPERM' });
});

test.serial('a link to nowhere in place of an index is an error, not an endless wait', async (t) => {
  const { store, entries } = await freshFileStore(t);
  await store.create('a', record({}, { owner: 'u' }), NOW);
  const [index] = await entries('owners');
  await fs.rm(index, { recursive: true });
  await fs.symlink(`${index}.gone`, index);
  await t.throwsAsync(store.create('b', record({}, { owner: 'u' }), NOW), { code: 'ENOENT' });
});

test.serial('an unusable directory is refused at set-up, and the check leaves nothing behind', async (t) => {
  const { directory, root } = await freshFileStore(t);
  const refuses = (directory, message) =>
    t.throws(() => fileStore({ directory }), { code: 'INVALID_OPTION', message });
  fileStore({ directory: path.join(directory, 'not', 'yet') });
  t.deepEqual(await fs.readdir(directory), []);

  const file = path.join(directory, 'file');
  await fs.writeFile(file, '');
  refuses(file, /cannot write in .*file \(ENOTDIR\)/);
  refuses(path.join(file, 'sessions'), /ENOTDIR/);
  await fs.symlink(directory, root);
  refuses(directory, /is a link/);
});
