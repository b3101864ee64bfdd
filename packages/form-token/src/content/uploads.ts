import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { CoatcheckError } from '@coatcheck/core';
import type { Context } from 'koa';

export interface Upload {
  readonly field: string;
  /** The name on the visitor's computer. */
  readonly name: string;
  readonly type: string;
  /** The bytes, or the path of the file that holds them. */
  readonly source: Buffer | string | undefined;
}

/** What koa-body (formidable) and multer know about a file. */
interface ParsedFile {
  readonly fieldname?: string;
  readonly originalname?: string;
  readonly originalFilename?: string | null;
  readonly mimetype?: string | null;
  readonly buffer?: Buffer;
  readonly path?: string;
  readonly filepath?: string;
}

const toUpload = (file: ParsedFile, field = ''): Upload => ({
  field: file.fieldname ?? field,
  name: file.originalname ?? file.originalFilename ?? '',
  type: file.mimetype ?? '',
  source: file.buffer ?? file.filepath ?? file.path,
});

/** The request's files. Those of one field keep their order. */
export function uploadsOf(ctx: Context): Upload[] {
  const { file, files } = ctx.request as {
    file?: ParsedFile;
    files?: ParsedFile[] | Record<string, ParsedFile | ParsedFile[] | undefined>;
  };
  if (!file && !files) return [];
  const uploads = file ? [toUpload(file)] : [];
  if (Array.isArray(files)) uploads.push(...files.map((item) => toUpload(item)));
  else if (files) {
    for (const [field, items] of Object.entries(files)) {
      for (const item of [items ?? []].flat()) uploads.push(toUpload(item, field));
    }
  }
  return uploads.sort((a, b) => Number(a.field > b.field) - Number(a.field < b.field));
}

const notReadable = (cause?: unknown): CoatcheckError =>
  new CoatcheckError(
    'UPLOAD_NOT_READABLE',
    'An uploaded file is neither in memory nor on this disk, so it cannot be compared with an earlier one. ' +
      'Have the parser keep it in either, and move it in the handler; or list its field in "ignoreFields".',
    { cause },
  );

async function digestOf(source: Buffer | string): Promise<string> {
  const hash = createHash('sha256');
  if (Buffer.isBuffer(source)) return hash.update(source).digest('base64url');
  try {
    for await (const chunk of createReadStream(source)) hash.update(chunk as Buffer);
  } catch (cause) {
    throw notReadable(cause);
  }
  return hash.digest('base64url');
}

/** A line for each file, with the hash of its bytes. */
export async function describeUploads(uploads: readonly Upload[]): Promise<string> {
  if (uploads.some(({ source }) => source === undefined)) throw notReadable();
  let text = '';
  for (const { field, name, type, source } of uploads)
    text += `\n${JSON.stringify([field, name, type, await digestOf(source!)])}`;
  return text;
}
