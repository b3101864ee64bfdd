import { is, oneOf } from '@coatcheck/core/internal';
import { reworded } from '@coatcheck/koa/internal';

/** Every word on the built-in page, as plain text. */
export interface TermsText {
  /** A language tag, such as `'fr'`. */
  readonly lang: string;
  readonly dir: 'ltr' | 'rtl';
  readonly title: string;
  readonly intro: string;
  /** In place of `title`, for a user who accepted an earlier version. */
  readonly updatedTitle: string;
  readonly updatedIntro: string;
  /** In place of either introduction, for a user who declined and has come back. */
  readonly declinedIntro: string;
  /** Comes before a document's version. */
  readonly version: string;
  /** Comes before a document's note of changes. */
  readonly changes: string;
  readonly accept: string;
  readonly decline: string;
  /** Says what declining does. */
  readonly declineNote: string;
}

const ENGLISH: TermsText = {
  lang: 'en',
  dir: 'ltr',
  title: 'Before you continue',
  intro: 'Please read the following, and accept to carry on.',
  updatedTitle: 'We have updated our terms',
  updatedIntro: 'Please read what is new, and accept to carry on.',
  declinedIntro: 'You declined earlier. To use your account, please read and accept the following.',
  version: 'Version',
  changes: 'What changed',
  accept: 'Accept and continue',
  decline: 'Decline',
  declineNote: 'If you decline, you will be signed out. You can come back and accept at any time.',
};

const RULES = {
  ...Object.fromEntries(Object.keys(ENGLISH).map((name) => [name, is.text])),
  dir: oneOf('ltr', 'rtl'),
};

/** Returns the whole text. */
export const checkText = (text?: Partial<TermsText>): TermsText =>
  reworded('terms(), text', ENGLISH, RULES, text);
