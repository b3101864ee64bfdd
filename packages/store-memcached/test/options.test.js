import { memcachedStore } from '@coatcheck/store-memcached';
import test from 'ava';

test('bad options are refused at once, by name', (t) => {
  const refuses = (options, message) =>
    t.throws(() => memcachedStore(options), { code: 'INVALID_OPTION', message });
  refuses({}, /"servers" is required/);
  const one = '127.0.0.1:11211';
  for (const servers of [one, [], ['127.0.0.1'], ['127.0.0.1:0'], [`memcached://${one}`], [one, one], [1]]) {
    refuses({ servers }, /"servers" must be .*'host:port'/);
  }
  for (const prefix of ['', 'a b', 'a\r\n', 'é', 'p'.repeat(101)]) {
    refuses({ servers: [one], prefix }, /"prefix" must be/);
  }
  refuses({ servers: [one], ttl: 60 }, /maxAge/);
  refuses({ client: {} }, /opens its own connections/);
});
