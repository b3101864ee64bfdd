// The outcome is what the ledger keeps of a finished submission for its duplicates. This file has its stored format.
import { STATUS_CODES } from 'node:http';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { type Answer, type Headers, REPLAYED_HEADER } from './answer.js';
import type { Handover } from './handover.js';

export interface Outcome {
  /** Absent if the answer could not be kept. */
  readonly answer?: Answer | undefined;
  /** When it was answered. */
  readonly at?: number | undefined;
  readonly handover?: Handover | undefined;
  /** Format 1 only: the handler threw this. A duplicate throws a copy, so that the app's error handler answers it. */
  readonly thrown?: Error | undefined;
}

// Format 2: one byte that says whether the rest is compressed; then the outcome as JSON, a line break and the body.
const PLAIN = '2';
const BROTLI = '3';
/** Below this, compression saves less than an entry's own overhead. */
const WORTH_COMPRESSING = 2048;
const PACKED_TYPE = /^(image\/(?!svg)|audio\/|video\/|application\/(pdf|g?zip))/;

export function encodeOutcome({ answer, at, handover }: Outcome): Buffer {
  const head = JSON.stringify({ at, handover, answer: answer && { ...answer, body: undefined } });
  const plain = Buffer.concat([Buffer.from(`${PLAIN}${head}\n`), answer?.body ?? Buffer.alloc(0)]);
  if (plain.length < WORTH_COMPRESSING || PACKED_TYPE.test(String(answer?.headers['content-type'])))
    return plain;
  // The lowest quality takes a fraction of the time of the others, and still shrinks a page several times over.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 0, [constants.BROTLI_PARAM_SIZE_HINT]: plain.length };
  const packed = brotliCompressSync(plain.subarray(1), { params });
  return packed.length < plain.length ? Buffer.concat([Buffer.from(BROTLI), packed]) : plain;
}

export function decodeOutcome(bytes: Buffer | undefined): Outcome {
  if (bytes === undefined) return {};
  const format = bytes.toString('latin1', 0, 1);
  if (format === '{') return fromFormat1(JSON.parse(bytes.toString()) as Format1);
  if (format !== PLAIN && format !== BROTLI) return {};
  const plain = format === BROTLI ? brotliDecompressSync(bytes.subarray(1)) : bytes.subarray(1);
  const end = plain.indexOf('\n');
  const outcome = JSON.parse(plain.toString('utf8', 0, end)) as Outcome;
  return { ...outcome, answer: outcome.answer && { ...outcome.answer, body: plain.subarray(end + 1) } };
}

/** Format 1 is JSON, and holds the answer as it was when the handler returned to the guard. */
interface Format1 {
  readonly answer?: {
    readonly status: number;
    readonly headers: Headers;
    readonly body?: { readonly text?: string; readonly base64?: string; readonly json?: string } | null;
    readonly thrown?: { readonly message: string; readonly expose: boolean; readonly properties: object };
  };
  readonly handover?: Handover;
}

function fromFormat1({ answer, handover: given }: Format1): Outcome {
  const handover = given && { ...given, format: 1 as const };
  if (answer === undefined) return { handover };
  const { status, headers, body, thrown } = answer;
  if (thrown) {
    const members = { status, expose: thrown.expose, headers: { ...headers, [REPLAYED_HEADER]: 'true' } };
    return { handover, thrown: Object.assign(new Error(thrown.message), thrown.properties, members) };
  }
  if (body === undefined) headers['content-type'] = 'text/plain; charset=utf-8';
  const text = body === undefined ? STATUS_CODES[status] : (body?.text ?? body?.json);
  const bytes = body?.base64 === undefined ? Buffer.from(text ?? '') : Buffer.from(body.base64, 'base64');
  return { handover, answer: { status, headers, body: bytes, unfinished: true } };
}
