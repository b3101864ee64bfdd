import { randomUUID } from 'node:crypto';

const withKey = (key, options) => ({ headers: { ...options?.headers, 'idempotency-key': key } });

/**
 * Each way to have work done once. It prepares `count` copies of one submission, and gives a function that
 * sends copy `i` through process `i`.
 */
export const GUARDS = {
  async 'a form token'(browser) {
    const [_token] = await browser.tokens();
    return (i, options) => browser.on(i).post('/pay', { _token, item: 'hat' }, options);
  },
  async sameContentWithin(browser, count) {
    const tokens = await browser.tokens(count);
    return (i, options) => browser.on(i).post('/pay-by-content', { _token: tokens[i], item: 'hat' }, options);
  },
  async 'once()'(browser) {
    const key = randomUUID();
    return (i, options) => browser.on(i).post('/job', { key }, options);
  },
  async 'Idempotency-Key on a form'(browser, count) {
    const [key, tokens] = [randomUUID(), await browser.tokens(count)];
    return (i, options) => browser.on(i).post('/pay', { _token: tokens[i] }, withKey(key, options));
  },
  async 'Idempotency-Key on an API'(browser) {
    const key = randomUUID();
    return (i, options) => browser.on(i).post('/api', { item: 'hat' }, withKey(key, options));
  },
};

/** Duplicates wait for the first answer, except that a key's are refused while it is running. */
export const waits = (guard) => !guard.startsWith('Idempotency-Key');

export const outcome = ({ status, body }) => `${status} ${body.code ?? body.receipt}`;
