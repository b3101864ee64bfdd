import test from 'ava';
import { session } from '@coatcheck/koa';
import { memoryAcceptances, requireTerms, terms } from '@coatcheck/terms';
import { knexAcceptances, up } from '@coatcheck/terms/knex';
import { newApp, serve, Visitor } from '../../../test/support/http.js';
import { TOS } from './helpers/site.js';

const GOOD = { documents: [TOS], user: () => undefined, acceptances: memoryAcceptances() };
const withDocument = (changes) => ({ documents: [{ ...TOS, ...changes }] });

test('a wrong option fails at once, and says which', (t) => {
  for (const [options, message] of [
    [{ user: undefined }, /"user" is required.*sessionControl\.userId/],
    [{ acceptances: memoryAcceptances }, /"acceptances" must be the result of/],
    [{ documents: [] }, /"documents" must be an array of one or more/],
    [{ documents: [TOS, { ...TOS, version: '2' }] }, /documents\[1\].*"effectiveFrom"/],
    [withDocument({ version: 2 }), /documents\[0\]: "version" must be a string/],
    [withDocument({ url: 'javascript:void 0' }), /"url" must be/],
    [withDocument({ url: '//other.example' }), /"url" must be/],
    [withDocument({ url: '/Terms/' }), /would hide the document.*"path"/],
    [withDocument({ effectiveFrom: '2027-02-30' }), /"effectiveFrom" must be/],
    [withDocument({ effectiveFrom: '2027-01-01T09:00' }), /with a zone/],
    [{ path: 'terms' }, /"path" must be/],
    [{ exempt: ['/users/:id?'] }, /"exempt" must be/],
    [{ recheckAfter: 60 }, /not seconds/],
    [{ text: { heading: 'Hello' } }, /no option "heading"/],
  ]) {
    t.throws(() => terms({ ...GOOD, ...options }), { code: 'INVALID_OPTION', message });
  }
  t.throws(() => terms(), { message: /"documents" is required/ });
});

test('the knex kind checks its options', async (t) => {
  t.throws(() => knexAcceptances({}), { code: 'INVALID_OPTION', message: /"knex" is required/ });
  t.throws(() => knexAcceptances({ table: 'a; b' }), { message: /"table" must be/ });
  await t.throwsAsync(up({ client: 'pg' }), { message: /"knex" must be a knex instance/ });
});

test('wrong order, or a factory that was not called, is an error that names the fix', async (t) => {
  for (const [middleware, message] of [
    [[terms(GOOD), session()], /Put app\.use\(session\(\)\) before it/],
    [[session(), requireTerms()], /needs app\.use\(terms/],
    [[session(), terms], /call it to get the middleware/],
    [[session(), terms(GOOD), requireTerms], /call it with no arguments/],
  ]) {
    const app = newApp();
    for (const each of middleware) app.use(each);
    t.is((await new Visitor(await serve(t, app)).get('/')).status, 500);
    t.regex(app.errors[0].message, message);
  }
});

test.serial('acceptances in memory warn once, in production only', async (t) => {
  const warnings = [];
  const listen = ({ code }) => warnings.push(code);
  process.on('warning', listen);
  t.teardown(() => process.off('warning', listen));
  const gate = terms({ ...GOOD, acceptances: memoryAcceptances() });
  for (const [env, count] of [
    ['development', 0],
    ['production', 1],
    ['production', 1],
  ]) {
    await new Visitor(await serve(t, newApp({ env }).use(session()).use(gate))).get('/');
    t.is(warnings.filter((code) => code === 'COATCHECK_MEMORY_ACCEPTANCES').length, count);
  }
});
