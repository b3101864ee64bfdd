import { checkOptions, is, oneOf } from '@coatcheck/core/internal';

/** Every word on the built-in page, as plain text. */
export interface TermsText {
  /** A language tag, such as `'fr'`. */
  readonly lang: string;
  /** The direction in which the language is written. */
  readonly dir: 'ltr' | 'rtl';
  /** The heading, for a user who has accepted no version yet. */
  readonly title: string;
  /** The sentence under `title`. */
  readonly intro: string;
  /** In place of `title`, for a user who accepted an earlier version. */
  readonly updatedTitle: string;
  /** The sentence under `updatedTitle`. */
  readonly updatedIntro: string;
  /** In place of either introduction, for a user who declined and has come back. */
  readonly declinedIntro: string;
  /** Comes before a document's version. */
  readonly version: string;
  /** Comes before a document's note of changes. */
  readonly changes: string;
  /** The button that accepts. */
  readonly accept: string;
  /** The button that declines. */
  readonly decline: string;
  /** Says what declining does. */
  readonly declineNote: string;
  /** Shown to a user whose form was stopped because the terms had changed. */
  readonly draftNote: string;
  /** The heading of the page that offers to send that form, once the user has accepted. */
  readonly sendTitle: string;
  /** The sentence under `sendTitle`. */
  readonly sendIntro: string;
  /** Shown on that page if the form cannot be sent from there. */
  readonly sendFailed: string;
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
  draftNote: 'Your form has not been sent yet. We have kept it, and you can send it once you have accepted.',
  sendTitle: 'Send your form',
  sendIntro: 'Thank you for accepting. We kept what you entered, and you can send it now.',
  sendFailed:
    'We could not send your form from here. Please copy what you entered, go back, and send it there.',
};

const RULES = {
  ...Object.fromEntries(Object.keys(ENGLISH).map((name) => [name, is.text])),
  dir: oneOf('ltr', 'rtl'),
};

/** Checks the app's words, and fills in the rest in English. */
export function checkText(text: Partial<TermsText> = {}): TermsText {
  checkOptions('terms(), text', text, RULES);
  return {
    ...ENGLISH,
    ...Object.fromEntries(Object.entries(text).filter(([, words]) => words !== undefined)),
  };
}
