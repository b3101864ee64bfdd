// Remembers cookies whose signature has been made or checked, which spares a returning visitor the HMAC. Whether the
// session lives is always up to the store.
//
// A Map of strings costs more than the HMAC once visitors outnumber it: each miss makes garbage that has grown old.
// So this is one table of numbers outside the heap, for the whole process. A miss only overwrites a slot.

/** Of `v1.<id>.<signature>` with one of our own signatures. */
const COOKIE_CHARS = 90;
/** A slot is the number of the signer that vouches for it, and then the cookie, in words of four bytes. */
const SLOT_WORDS = 24;
/** Buckets of two slots each make 24 MiB. A page of it takes memory only once it is used. */
const BUCKET_BITS = 17;

let table: Int32Array | undefined;
let signers = 0;

/** The cookie at hand, as a slot would hold it. */
const wanted = new Int32Array(SLOT_WORDS);
const wantedText = Buffer.from(wanted.buffer, Int32Array.BYTES_PER_ELEMENT, COOKIE_CHARS);

/** The third word is a part of the id, which is random. */
const bucketOfWanted = (): number =>
  (Math.imul(wanted[2]!, 0x9e3779b1) >>> (32 - BUCKET_BITS)) * 2 * SLOT_WORDS;

/** One signer's share of the table. It sees nothing that was verified for another app or under other keys. */
export class VerifiedCookies {
  readonly #signer = ++signers;
  readonly #table = (table ??= new Int32Array(2 ** BUCKET_BITS * 2 * SLOT_WORDS));

  has(cookie: string): boolean {
    if (!this.#want(cookie)) return false;
    const bucket = bucketOfWanted();
    return this.#holdsWanted(bucket) || this.#holdsWanted(bucket + SLOT_WORDS);
  }

  /** The bucket's newer cookie moves to its second slot, and the older one goes. */
  add(cookie: string): void {
    if (!this.#want(cookie)) return;
    const words = this.#table;
    const bucket = bucketOfWanted();
    for (let i = 0; i < SLOT_WORDS; i++) {
      words[bucket + SLOT_WORDS + i] = words[bucket + i]!;
      words[bucket + i] = wanted[i]!;
    }
  }

  /** `false` if it does not fill a slot. Unlike Latin-1, UTF-8 lets no other character pass for an ASCII one. */
  #want(cookie: string): boolean {
    wanted[0] = this.#signer;
    return cookie.length === COOKIE_CHARS && wantedText.write(cookie) === COOKIE_CHARS;
  }

  /** It compares every word, so that its time says nothing about another visitor's cookie. */
  #holdsWanted(slot: number): boolean {
    const words = this.#table;
    let difference = 0;
    for (let i = 0; i < SLOT_WORDS; i++) difference |= words[slot + i]! ^ wanted[i]!;
    return difference === 0;
  }
}
