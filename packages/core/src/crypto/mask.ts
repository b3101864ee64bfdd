const ALPHABET = Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_');
const VALUES = new Uint8Array(128);
for (const [value, code] of ALPHABET.entries()) VALUES[code] = value;

/**
 * XORs base64url text with a pad that is at least as long, without decoding either. Masking the result with the same
 * pad gives the text back.
 */
export function mask(text: string, pad: string): string {
  const codes = new Array<number>(text.length);
  for (let i = 0; i < text.length; i++) {
    codes[i] = ALPHABET[VALUES[text.charCodeAt(i)]! ^ VALUES[pad.charCodeAt(i)]!]!;
  }
  return String.fromCharCode(...codes);
}
