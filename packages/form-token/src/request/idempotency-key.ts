import type { RefusalCode } from '@coatcheck/koa/internal';
import type { Context } from 'koa';

const LONGEST = 255;
/** A structured-field string (RFC 8941), as the IETF draft asks for. */
const QUOTED = /^"((?:[ !#-[\]-~]|\\["\\])+)"$/;
/**
 * A key without quotes, which is what most clients send. Spaces are refused. That also refuses a header that was sent
 * twice, because Node joins the two values with ", ".
 */
const BARE = /^[!#-~]+$/;

/** The request's `Idempotency-Key`, the same whether it was quoted or bare. */
export function idempotencyKey(
  ctx: Context,
  required: boolean,
): string | { refusal: RefusalCode } | undefined {
  const header = ctx.req.headers['idempotency-key'];
  if (header === undefined) return required ? { refusal: 'IDEMPOTENCY_KEY_MISSING' } : undefined;
  const text = String(header).slice(0, 2 * LONGEST + 3);
  const key = BARE.test(text) ? text : QUOTED.exec(text)?.[1]!.replace(/\\(.)/g, '$1');
  return key !== undefined && key.length <= LONGEST ? key : { refusal: 'IDEMPOTENCY_KEY_INVALID' };
}
