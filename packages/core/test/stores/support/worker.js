// Serves one store to its parent, and can hold a write just before a rename, as a stall would.
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { connect } from '../../../../../test/support/stores.js';

const { store } = await connect(JSON.parse(process.argv[2]));

function freezeBeforeRename(nth) {
  const { rename } = fs;
  fs.rename = async (...paths) => {
    if (--nth === 0) {
      await new Promise((resolve) => process.send({ id: 'frozen' }, resolve));
      await new Promise((resolve) => process.on('message', ({ method }) => method === 'thaw' && resolve()));
    }
    return rename(...paths);
  };
  syncBuiltinESMExports();
}

const methods = { ...store, freezeBeforeRename, thaw() {} };
process.on('message', async ({ id, method, args }) => {
  try {
    process.send({ id, result: await methods[method](...args) });
  } catch (error) {
    process.send({ id, error });
  }
});
process.on('disconnect', () => process.exit());
process.send({ id: 'ready' });
