// A request can be stopped before the app's body parser has run: by a store that is down, or by the terms gate.
// The form is then read here, so that the visitor's text is not lost.
import type { Context } from 'koa';
import { mayHaveBody, parsed } from '../content/request.js';
import { encodingOf, type Field, rawFields, type SentFields } from '../content/sent-fields.js';

const MOST_BYTES = 1024 * 1024;

export interface FormBody extends SentFields {
  readonly uploads: readonly { readonly field: string; readonly name: string }[];
  /** `false` if the body was too long, and these are only its first fields. */
  readonly isWhole: boolean;
}

export function isUnread(ctx: Context): boolean {
  // A parser that skips a type leaves an empty object. A platform that parses for the app leaves a full one.
  const isParsed = Object.keys(parsed(ctx).body ?? {}).length > 0;
  return mayHaveBody(ctx) && !isParsed && !ctx.req.readableDidRead && !ctx.req.readableEnded;
}

/** The part of an unread body that has arrived so far. It stays in the request, for whoever reads that later. */
export function peekAtBody({ req }: Context): string {
  if (req.readableFlowing !== null || req.readableLength === 0) return '';
  const bytes = req.read() as Buffer | string;
  req.unshift(bytes);
  return bytes.toString();
}

async function readStart({ req }: Context): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of req.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((bytes += chunk.length) > MOST_BYTES) break;
  }
  req.resume();
  return Buffer.concat(chunks);
}

async function parseMultipart(type: string, bytes: Buffer, isWhole: boolean): Promise<FormBody> {
  // A body that was cut off in a file needs its closing boundary, or the fields before that file cannot be parsed.
  const end = isWhole ? '' : `\r\n--${/boundary="?([^";]*)/i.exec(type)?.[1]}--\r\n`;
  const body = Buffer.concat([bytes, Buffer.from(end)]);
  const fields: Field[] = [];
  const uploads: { field: string; name: string }[] = [];
  for (const [name, value] of await new Response(body, { headers: { 'content-type': type } }).formData()) {
    if (typeof value === 'string') fields.push([name, value]);
    else uploads.push({ field: name, name: value.name });
  }
  return { fields, uploads, bytewise: false, isWhole };
}

/** Reads the first megabyte of a form. `undefined` if the client hung up, or the body is malformed. */
export async function readForm(ctx: Context): Promise<FormBody | undefined> {
  if (!/^(identity)?$/i.test(ctx.get('Content-Encoding'))) return undefined;
  try {
    const bytes = await readStart(ctx);
    const isWhole = bytes.length <= MOST_BYTES;
    if (encodingOf(ctx) === 'multipart') return await parseMultipart(ctx.get('Content-Type'), bytes, isWhole);
    return { ...rawFields(bytes.toString()), uploads: [], isWhole };
  } catch {
    return undefined;
  }
}
