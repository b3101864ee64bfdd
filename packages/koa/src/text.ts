import { checkOptions, is, oneOf, type Rule } from '@coatcheck/core/internal';
import {
  type Phrase,
  PHRASES,
  type RefusalCode,
  REFUSALS,
  SPECIAL_CASES,
  type SpecialCase,
} from './wording.js';

interface Message {
  readonly title: string;
  readonly detail: string;
}

/** Every word of the refusals and the send-again form, as plain text. `{name}` stands for a value. */
export interface WholeText extends Readonly<
  Record<Phrase, string> & Record<RefusalCode | SpecialCase, Message>
> {
  /** A language tag, such as `'fr'`. */
  readonly lang: string;
  /** The direction in which the language is written. */
  readonly dir: 'ltr' | 'rtl';
  /** What to call a form's fields, by their names. Default: the words in the name. */
  readonly fields: Readonly<Record<string, string>>;
}

/** Your own words for the built-in pages, for `session({ text })`. Whatever is left out stays in English. */
export type RefusalText = {
  readonly [Key in keyof WholeText]?: WholeText[Key] extends Message ? Partial<Message> : WholeText[Key];
};

const MESSAGES = Object.entries({ ...REFUSALS, ...SPECIAL_CASES });

/** All of the built-in words, in the shape that `session({ text })` takes, as a start for a translation. */
export const englishText = Object.freeze({
  lang: 'en',
  dir: 'ltr',
  fields: {},
  ...PHRASES,
  ...Object.fromEntries(MESSAGES.map(([key, { title, detail }]) => [key, { title, detail }])),
}) as WholeText;

const MESSAGE: Rule = [is.object[0], 'an object with a "title" and a "detail"'];
const RULES: Record<string, Rule> = {
  lang: is.text,
  dir: oneOf('ltr', 'rtl'),
  fields: [
    (value) => is.object[0](value) && Object.values(value as object).every(is.text[0]),
    "an object such as { password: 'mot de passe' }",
  ],
  ...Object.fromEntries(Object.keys(PHRASES).map((key) => [key, is.text])),
  ...Object.fromEntries(MESSAGES.map(([key]) => [key, MESSAGE])),
};

/** Checks an app's words, and returns the built-in ones with the app's in their place. */
function reworded<Text extends object>(
  where: string,
  builtIn: Text,
  rules: Readonly<Record<string, Rule>>,
  own: object = {},
): Text {
  checkOptions(where, own, rules);
  return {
    ...builtIn,
    ...Object.fromEntries(Object.entries(own).filter(([, words]) => words !== undefined)),
  };
}

export function wholeText(own: RefusalText | undefined): WholeText {
  const where = 'session(), text';
  const text = reworded(where, englishText, RULES, own);
  const messages = MESSAGES.map(([key, { title, detail }]): [string, Message] => [
    key,
    reworded(
      `${where}.${key}`,
      { title, detail },
      { title: is.text, detail: is.text },
      text[key as RefusalCode],
    ),
  ]);
  return { ...text, ...Object.fromEntries(messages) };
}

export const fill = (words: string, values: Readonly<Record<string, string | number>>): string =>
  words.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : placeholder,
  );
