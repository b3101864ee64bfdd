// The handlers that every contestant runs, whatever its framework.
import type { IncomingHttpHeaders } from 'node:http';
import type { Counters } from './protocol.js';

export interface Data {
  user?: { id: number; name: string; role: string };
  cart?: { sku: string; qty: number }[];
  stamp?: string;
}

export type Route = (session: Data, headers: IncomingHttpHeaders) => string;

export const counters: Counters = { posts: 0, storeCalls: 0 };

/** Who the request says it is, then who the session says it is. The load script compares the two. */
export const identify: Route = (session, headers) =>
  `${headers['x-visitor']} ${session.user?.id} ${session.cart?.length}`;

export const IGNORED = 'ignored';

export function sessionRoutes(items: number): Record<string, Route> {
  return {
    '/read': identify,
    '/write'(session, headers) {
      session.stamp = headers['x-stamp'] as string;
      return identify(session, headers);
    },
    '/create'(session, headers) {
      session.user = { id: Number(headers['x-visitor']), name: 'shopper', role: 'member' };
      session.cart = Array.from({ length: items }, (_, i) => ({ sku: `A-${100 + (i % 900)}`, qty: 1 }));
      return identify(session, headers);
    },
    '/stamp': (session) => String(session.stamp),
  };
}
