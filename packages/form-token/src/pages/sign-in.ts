// Whether a signed-out visitor, whose form was refused, should be told to sign in.
import { pathOf, publicUrl, referringPage, sessionOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { type Field, sentFields } from '../content/sent-fields.js';
import { withoutSuffixes } from '../tokens/names.js';
import { parseToken } from '../tokens/token.js';
import { wordsOf } from './secret-fields.js';

/**
 * Whether this looks like a sign-in or sign-up form: it has a password field. A form with an "old", "current" or "new"
 * password changes a password, and does not count.
 */
function hasSignInFields(fields: readonly Field[]): boolean {
  const passwords = fields
    .map(([name]) => wordsOf(name))
    .filter((words) => /passw|\b(?:pass|pwd?)\b/.test(words));
  return passwords.length > 0 && !passwords.some((words) => /\b(?:old|current|new)/.test(words));
}

function signInUrlOf(ctx: Context): string | undefined {
  try {
    return sessionOf(ctx)?.settings.signInUrl(ctx);
  } catch {
    // The app's function has failed. The refusal is sent all the same, and reports the error if it offers the link.
    return '';
  }
}

export function signingInMayHelp(ctx: Context): boolean {
  const { fields } = sentFields(ctx);
  if (hasSignInFields(fields)) return false;
  const signInUrl = signInUrlOf(ctx);
  // The app has no `signInUrl`, so the sign-in page cannot be recognised by its path. If the form has a guest's token,
  // nobody was signed in when it was opened. It may be the sign-in form itself, so the advice is left out.
  if (signInUrl === undefined)
    return !fields.some(([, value]) => parseToken(withoutSuffixes(value))?.lossMarker);
  return ![publicUrl(ctx), referringPage(ctx)].some((url) => url && pathOf(url) === pathOf(signInUrl));
}
