// Remembers cookies whose signature has been made or checked, which spares a returning visitor the HMAC. Whether the
// session lives is always up to the store.
//
// A Map of strings costs more than the HMAC once visitors outnumber it: each miss makes garbage that has grown old.
// So this is one table of bytes outside the heap, for the whole process. A miss only overwrites a slot.

/** Of `v1.<id>.<signature>` with one of our own signatures. */
const COOKIE_CHARS = 90;
const ID_START = 3;
/** A slot is the number of the signer that vouches for it, and then the cookie. */
const SLOT_BYTES = 96;
const SIGNER_BYTES = 4;
/** Buckets of two slots each make 24 MiB. A page of it takes memory only once it is used. */
const BUCKET_BITS = 17;

let table: Buffer | undefined;
let signers = 0;

/** An id is random, so its first characters spread the cookies evenly. */
function bucketOf(cookie: string): number {
  let hash = 0;
  for (let i = ID_START; i < ID_START + 6; i++) hash = Math.imul(hash ^ cookie.charCodeAt(i), 0x9e3779b1);
  return (hash >>> (32 - BUCKET_BITS)) * 2 * SLOT_BYTES;
}

/** One signer's share of the table. It sees nothing that was verified for another app or under other keys. */
export class VerifiedCookies {
  readonly #signer = ++signers;
  readonly #table = (table ??= Buffer.alloc(2 ** BUCKET_BITS * 2 * SLOT_BYTES));

  has(cookie: string): boolean {
    if (cookie.length !== COOKIE_CHARS) return false;
    const bucket = bucketOf(cookie);
    return this.#holds(bucket, cookie) || this.#holds(bucket + SLOT_BYTES, cookie);
  }

  /** The bucket's newer cookie moves to its second slot, and the older one goes. */
  add(cookie: string): void {
    if (cookie.length !== COOKIE_CHARS) return;
    const bucket = bucketOf(cookie);
    this.#table.copyWithin(bucket + SLOT_BYTES, bucket, bucket + SLOT_BYTES);
    this.#table.writeUInt32LE(this.#signer, bucket);
    this.#table.write(cookie, bucket + SIGNER_BYTES, 'latin1');
  }

  /** It compares every character, so that its time says nothing about another visitor's cookie. */
  #holds(slot: number, cookie: string): boolean {
    const bytes = this.#table;
    let difference = bytes.readUInt32LE(slot) ^ this.#signer;
    for (let i = 0; i < COOKIE_CHARS; i++)
      difference |= bytes[slot + SIGNER_BYTES + i]! ^ cookie.charCodeAt(i);
    return difference === 0;
  }
}
