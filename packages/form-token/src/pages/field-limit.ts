import type { Context } from 'koa';
import { parsed } from '../content/request.js';
import { encodingOf, rebuiltFields } from '../content/sent-fields.js';

/** The default limit of qs, which Koa's body parsers use. It silently drops the fields after that. */
const USUAL_LIMIT = 1000;

/** How many fields the parser read, if it stopped there and so lost the one with this name. */
export function limitThatDropped(ctx: Context, name: string): number | undefined {
  const { body, rawBody } = parsed(ctx);
  if (encodingOf(ctx) !== 'urlencoded' || body === undefined || name in Object(body)) return undefined;
  const read = (): number => rebuiltFields(body).length;
  if (typeof rawBody !== 'string') return read() === USUAL_LIMIT ? USUAL_LIMIT : undefined;
  return new URLSearchParams(rawBody).has(name) ? read() : undefined;
}
