import { readFileSync } from 'node:fs';
import { memoryStore } from '@coatcheck/core';
import { manualClock } from '../../../test/support/control.js';
import { newApp, Visitor } from '../../../test/support/http.js';
import { shop } from './_shop.js';

/** A shop on a fixture's records. `browser(name)` holds the cookies of that name, and sends the fixture's tokens. */
export async function shopOnFixture(t, file) {
  const fixture = JSON.parse(readFileSync(new URL(`fixtures/${file}`, import.meta.url)));
  const { now, keys, cookies, tokens, records } = fixture;
  const store = memoryStore();
  for (const [key, record] of Object.entries(records)) {
    store.create(key, { ...record, fields: new Map(Object.entries(record.fields)) }, now);
  }
  // As a durable store does, this one knows no groups.
  const durable = {
    ...store,
    create: (key, record, at) => store.create(key, { ...record, group: undefined }, at),
  };
  const clock = manualClock(now);
  const s = await shop(t, {}, { app: newApp({ keys }), sessions: { clock, store: durable } });
  const browser = (name) => {
    const visitor = new Visitor(
      s.url,
      cookies[name].split('; ').map((pair) => pair.split('=')),
    );
    return Object.assign(visitor, {
      send: (act, token = act) => visitor.post('/pay', { act, _token: tokens[token] }),
    });
  };
  return Object.assign(s, { clock, browser, fixture });
}
