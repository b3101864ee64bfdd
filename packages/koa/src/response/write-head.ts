import type { ServerResponse } from 'node:http';
import type { Original } from './held-calls.js';

/** on-headers loses the headers of `writeHead(200, undefined, headers)`, and repeated names in a list of pairs. */
export function withUsualArguments(writeHead: ServerResponse['writeHead']): ServerResponse['writeHead'] {
  return function usualWriteHead(this: ServerResponse, status: number, ...rest: unknown[]): ServerResponse {
    if (rest.length === 0) return writeHead.call(this, status);
    const message = typeof rest[0] === 'string' ? [rest[0]] : [];
    const given = message.length > 0 ? rest[1] : (rest[1] ?? rest[0]);
    const headers = Array.isArray(given) && Array.isArray(given[0]) ? given.flat() : given;
    return (writeHead as Original).call(this, status, ...message, headers) as ServerResponse;
  };
}
