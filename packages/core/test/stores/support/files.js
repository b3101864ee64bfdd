import fs from 'node:fs/promises';
import path from 'node:path';
import { fileStore } from '@coatcheck/core';
import { provision } from '../../../../../test/support/stores.js';

/** A file store in a directory of its own. `entries(part)` lists everything under one part of the layout. */
export async function freshFileStore(t) {
  const descriptor = await provision('file');
  t.teardown(descriptor.drop);
  const { directory } = descriptor;
  const root = path.join(directory, 'coatcheck-v1');
  async function entries(part = '') {
    const names = await fs.readdir(path.join(root, part), { recursive: true });
    return names.sort().map((name) => path.join(root, part, name));
  }
  return { descriptor, directory, root, entries, store: fileStore({ directory }) };
}
