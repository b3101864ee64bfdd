// A request does not say which inputs were passwords, so secrets are recognised by their names.
import { partsOf } from '../content/ignored.js';
import type { Field } from '../content/sent-fields.js';
import type { SecretFields } from '../request/options.js';

const SECRET =
  /passw(?!ordless)|passphrase|passcode|pwd|secret(?!ar|ai)|(?:card|cc) ?n(?:um|o\b|r\b)|(?:security|card|verification|recovery|backup) ?code|(?:api|private) ?key|\b(?:pass|pw|pin|t?otp|cvv|cvc|csc|ssn)\b|\b(?:credit)?card$/;
/** `password_hint` and `show_password` are about a secret, and hold none. */
const ABOUT_A_SECRET =
  /^(?:show|remember|has|is) | (?:ids?|type|name|label|title|hint|question|message|note|email|url|method|length|required|enabled|reset token)$/;
/** As the last part of a name, these say nothing without the part before: `card[number]`, `password[first]`. */
const VAGUE =
  /^(?:|n(?:um(?:ber)?|o|r)|code|value|key|token|answer|digits?|plain|first|second|new|old|current|repeat(?:ed)?|again|confirm(?:ation)?)$/;
/** A field with such a name, in a form that has a secret, asks for that secret a second time. */
const REPETITION =
  /^(?:confirm(?:ation)?|repeat(?:ed)?|again|retype|re ?enter|verify|verification)(?: new)?$/;
/** A box such as "I confirm" has such a name too. */
const TICKED_BOX = /^(?:on|yes|true|1)$/i;

/** `user[newPassword2]` is "user new password". */
export const wordsOf = (name: string): string =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[^\p{L}\p{M}]+/gu, ' ')
    .trim()
    .toLowerCase();

function looksSecret(name: string, value: string): boolean {
  const parts = partsOf(name).map(wordsOf);
  const start = parts.findLastIndex((part) => !VAGUE.test(part));
  const words = wordsOf(parts.slice(Math.max(start, 0)).join(' '));
  if (ABOUT_A_SECRET.test(words)) return false;
  const cardNumber = /card|\b(?:cc|pan)\b/.test(wordsOf(name)) && /^(?:\d[ -]?){13,19}$/.test(value);
  const inSecrets = parts.some((part) => /\b(?:password|secret|pin)s?$/.test(part));
  return cardNumber || inSecrets || SECRET.test(words);
}

/** Whether the name, or one that it is nested in, is listed, with dots or with brackets. */
export function isListed(name: string, list: readonly string[]): boolean {
  const parts = partsOf(name);
  return list.some((listed) => partsOf(listed).every((part, index) => part === parts[index]));
}

const looksRepeated = (name: string, value: string): boolean =>
  REPETITION.test(wordsOf(partsOf(name).at(-1) ?? '')) && !TICKED_BOX.test(value);

/** The fields of a form that hold a secret. `own` is the app's list or function. */
export function secretsAmong(fields: readonly Field[], own: SecretFields): Set<Field> {
  const matching = (guess: typeof looksSecret): Field[] =>
    fields.filter(([name, value]) => {
      if (value === '') return false;
      return typeof own === 'function'
        ? (own(name) ?? guess(name, value))
        : isListed(name, own) || guess(name, value);
    });
  const secrets = matching(looksSecret);
  return new Set(secrets.length > 0 ? [...secrets, ...matching(looksRepeated)] : []);
}
