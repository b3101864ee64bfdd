import type { Session } from '@coatcheck/core';
import type { englishText, Refusal, RefusalHandler } from '@coatcheck/koa';
import { fill, type RefusalCode, refuse, sessionOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { limitThatDropped } from './field-limit.js';
import { signingInMayHelp } from './sign-in.js';

export type { RefusalCode };

/** All of the visitor's words, in their language. */
export type WholeText = typeof englishText;

/** Makes the form once the refusal and the visitor's language are known. */
export type SendAgainOffer = (text: WholeText, sentBefore: boolean) => Refusal['sendAgain'];

type User = Pick<Session, 'userId' | 'profile'>;

export interface Circumstances {
  /** `ctx.submission.key` of the submission that the refusal is about. */
  readonly key?: string | undefined;
  readonly sendAgain?: SendAgainOffer | undefined;
  /** The token is from before a login or logout, and its submission is in the ledger. */
  readonly sentBefore?: boolean | undefined;
  /** For a token from before a login or logout: who would send the form now, or `null` for nobody. */
  readonly signedIn?: User | null | undefined;
  /** Where the guard looked for a token. */
  readonly expected?: { readonly field: string; readonly header: string } | undefined;
}

const PROFILE_NAMES = ['name', 'displayName', 'username', 'email'];

function signedInAs(user: User, text: WholeText): string {
  const profile = Object(user.profile) as Record<string, unknown>;
  const name = PROFILE_NAMES.map((key) => profile[key]).find(
    (value) => typeof value === 'string' && value !== '',
  );
  return fill(text.signedInAs, { user: (name as string | undefined) ?? user.userId! });
}

/** For a form from before a login or logout, these words say more than those of its code. */
function wordsFor(
  code: RefusalCode,
  circumstances: Circumstances,
  offersSignIn: boolean,
  text: WholeText,
): object {
  const { sentBefore, signedIn } = circumstances;
  if (signedIn === undefined) return sentBefore ? text.sentBefore : {};
  const { title, detail } =
    text[sentBefore ? 'sentBefore' : code === 'TOKEN_INVALID' ? 'loginChanged' : code];
  if (signedIn !== null) return { title, detail: `${detail} ${signedInAs(signedIn, text)}` };
  return { title, detail: offersSignIn ? `${detail} ${text.signedOut}` : detail };
}

export function refuseWith(
  ctx: Context,
  code: RefusalCode,
  handler: RefusalHandler | undefined,
  circumstances: Circumstances = {},
): Promise<void> {
  const { sendAgain, sentBefore = false, signedIn, expected, key } = circumstances;
  const tokenless = expected && (code === 'TOKEN_MISSING' || code === 'COOKIES_REQUIRED');
  const limit = tokenless ? limitThatDropped(ctx, expected.field) : undefined;
  if (limit !== undefined) return refuse(ctx, 'TOO_MANY_FIELDS', { handler, values: { limit } });

  if (code === 'SUBMISSION_IN_PROGRESS') ctx.set('Retry-After', '2');
  const origins = { origin: ctx.req.headers.origin, expected: `${ctx.protocol}://${ctx.host}` };
  const submission = key === undefined ? undefined : { key, userId: sessionOf(ctx)?.shared.userId };
  const offersSignIn = signedIn === null && signingInMayHelp(ctx);
  return refuse(ctx, code, {
    handler,
    offersSignIn,
    values: expected && { field: expected.field, header: expected.header },
    key: code === 'SUBMISSION_OUTCOME_UNKNOWN' ? key : undefined,
    evidence: code === 'CROSS_SITE_REQUEST' ? origins : submission,
    compose: (text) => ({
      ...wordsFor(code, circumstances, offersSignIn, text),
      sendAgain: sendAgain?.(text, sentBefore),
    }),
  });
}
