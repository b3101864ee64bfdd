// A reply of an unexpected form is an error. If it were read as "absent" or "applied", a form could run twice.

/** The reply stays out of the message, since it may be a record. */
const unknownReply = (): Error =>
  new Error('the client gave an unknown reply. Is it wrapped, or a Cluster in legacyMode?');

export function textOf(reply: unknown): string {
  if (typeof reply === 'string') return reply;
  // These are all that a type mapping can make of a string.
  if (Buffer.isBuffer(reply) || reply instanceof String) return reply.toString();
  throw unknownReply();
}

export function textsOf(reply: unknown): string[] {
  if (!Array.isArray(reply)) throw unknownReply();
  return reply.map(textOf);
}

export function wordOf<const Word extends string>(reply: unknown, ...words: Word[]): Word {
  const word = textOf(reply) as Word;
  if (!words.includes(word)) throw unknownReply();
  return word;
}
