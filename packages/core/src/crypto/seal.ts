import { createCipheriv, createDecipheriv, timingSafeEqual } from 'node:crypto';
import { randomText } from './random.js';

const IV_BYTES = 12;
const IV_CHARS = 16;
const TAG_BYTES = 16;

/** Encrypts and authenticates with AES-256-GCM. The result is base64url: IV, ciphertext, tag. */
export function seal(key: Buffer, plain: Buffer | string): string {
  const iv = randomText(IV_BYTES);
  const cipher = createCipheriv('aes-256-gcm', key, Buffer.from(iv, 'base64url'));
  return (
    iv + Buffer.concat([cipher.update(plain), cipher.final(), cipher.getAuthTag()]).toString('base64url')
  );
}

export const sealedLength = (bytes: number): number => IV_CHARS + Math.ceil(((bytes + TAG_BYTES) * 4) / 3);

/** `undefined` unless `sealed` is exactly what `seal` returned for this key. */
export function unseal(key: Buffer, sealed: string): Buffer | undefined {
  const bytes = Buffer.from(sealed, 'base64url');
  if (sealed.length < IV_CHARS || bytes.length < IV_BYTES + TAG_BYTES) return undefined;
  // Node's decoder ignores characters outside the alphabet and unused bits, so many texts decode to the same bytes.
  // Only the exact text is accepted.
  if (bytes.toString('base64url') !== sealed) return undefined;
  const decipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, IV_BYTES), {
    authTagLength: TAG_BYTES,
  });
  decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
  try {
    return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]);
  } catch {
    return undefined;
  }
}

/** Compares in constant time. */
export function sameText(a: string, b: string): boolean {
  const left = Buffer.from(a);
  const right = Buffer.from(b);
  return left.length === right.length && timingSafeEqual(left, right);
}
