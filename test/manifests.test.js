import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { sessionOf } from '@coatcheck/koa/internal';
import test from 'ava';
import { packageDirectories, readJson } from '../scripts/workspace.js';
import { newApp, serve, Visitor } from './support/http.js';

const MOST_INTERNAL_NAMES = 80;

const packages = packageDirectories.map((directory) => ({
  directory,
  ...readJson(directory, 'package.json'),
}));

/** An entry may only list names, or its size could not be read from it. */
function namesIn(t, file) {
  const list = /export (?:type )?\{([^}]*)\} from '[^']+';/g;
  const source = readFileSync(file, 'utf8').replace(/\/\/.*/g, '');
  t.is(source.replace(list, '').trim(), '', file);
  return [...source.matchAll(list)].flatMap(([, names]) => names.split(',').filter((name) => name.trim()));
}

test(`the internal entries export at most ${MOST_INTERNAL_NAMES} names, types included`, (t) => {
  const names = packages.flatMap(({ directory, exports }) =>
    Object.entries(exports)
      .filter(([path]) => path.startsWith('./internal'))
      .flatMap(([, targets]) => namesIn(t, join(directory, targets['coatcheck-source']))),
  );
  t.true(names.length > 0 && names.length <= MOST_INTERNAL_NAMES, `They export ${names.length}.`);
});

test('the settings that other packages get for a request hold neither the store nor the keys', async (t) => {
  const app = newApp().use(session()).use(formToken());
  app.use((ctx) => {
    const { config, shared } = sessionOf(ctx);
    const members = ['store', 'keys', 'codec', 'namespace', 'config', 'clock'];
    ctx.body = [config, shared].map((view) => members.filter((name) => name in view));
  });
  t.deepEqual((await new Visitor(await serve(t, app)).get('/')).body, [['clock'], []]);
});

test('the packages have one version, and require exactly that of each other', (t) => {
  const [{ version }] = packages;
  for (const { name, version: own, dependencies, peerDependencies } of packages) {
    t.is(own, version, name);
    for (const [other, range] of Object.entries({ ...dependencies, ...peerDependencies })) {
      if (other.startsWith('@coatcheck/')) t.is(range, version, `${name} on ${other}`);
    }
  }
});
