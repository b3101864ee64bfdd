import type { Session } from '@coatcheck/core';
import type { Refusal, RefusalHandler } from '@coatcheck/koa';
import {
  basePathOf,
  fill,
  mountOf,
  referringPage,
  type RefusalCode,
  refuse,
  sessionOf,
  type WholeText,
} from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { limitThatDropped } from './field-limit.js';

export type { RefusalCode };

/** Makes the form once the refusal and the visitor's language are known. */
export type SendAgainOffer = (
  text: WholeText,
  how: { readonly risky: boolean; readonly showTyped: boolean },
) => Pick<Refusal, 'sendAgain' | 'typedHtml'>;

type User = Pick<Session, 'userId' | 'profile'>;

export interface Circumstances {
  /** `ctx.submission.key` of the submission that the refusal is about. */
  readonly key?: string | undefined;
  readonly sendAgain?: SendAgainOffer | undefined;
  /** The token no longer fits, but its submission is in the ledger. */
  readonly sentBefore?: boolean | undefined;
  /** Who would send the form now; `null` for nobody. Given when its token is from another login. */
  readonly signedIn?: User | null | undefined;
  /** Where the guard looked for a token. */
  readonly expected?: { readonly field: string; readonly header: string } | undefined;
}

const PROFILE_NAMES = ['name', 'displayName', 'username', 'email'];

function whoIsSignedIn(user: User | null, text: WholeText): string {
  if (user?.userId === undefined) return text.signedOut;
  const profile = Object(user.profile) as Record<string, unknown>;
  const name = PROFILE_NAMES.map((key) => profile[key]).find(
    (value) => typeof value === 'string' && value !== '',
  );
  return fill(text.signedInAs, { user: (name as string | undefined) ?? user.userId });
}

/** The words for a token that no longer fits, where more is known than its code says. */
function wordsFor(code: RefusalCode, { sentBefore, signedIn }: Circumstances, text: WholeText): object {
  if (signedIn === undefined) return sentBefore ? text.sentBefore : {};
  const { title, detail } =
    text[sentBefore ? 'sentBefore' : code === 'TOKEN_INVALID' ? 'loginChanged' : code];
  return { title, detail: `${detail} ${whoIsSignedIn(signedIn, text)}` };
}

export function refuseWith(
  ctx: Context,
  code: RefusalCode,
  handler: RefusalHandler | undefined,
  circumstances: Circumstances = {},
): Promise<void> {
  const { sendAgain, sentBefore = false, signedIn, expected, key } = circumstances;
  const back = referringPage(ctx) ?? `${basePathOf(ctx)}${mountOf(ctx)}/`;
  const tokenless = expected && (code === 'TOKEN_MISSING' || code === 'COOKIES_REQUIRED');
  const limit = tokenless ? limitThatDropped(ctx, expected.field) : undefined;
  if (limit !== undefined) return refuse(ctx, 'TOO_MANY_FIELDS', { handler, back, values: { limit } });

  if (code === 'SUBMISSION_IN_PROGRESS') ctx.set('Retry-After', '2');
  const origins = { origin: ctx.req.headers.origin, expected: `${ctx.protocol}://${ctx.host}` };
  return refuse(ctx, code, {
    handler,
    back,
    values: expected && { field: expected.field, header: expected.header },
    evidence:
      code === 'CROSS_SITE_REQUEST'
        ? origins
        : key
          ? { key, userId: sessionOf(ctx)?.shared.userId }
          : undefined,
    compose: (text) => ({
      ...wordsFor(code, circumstances, text),
      ...sendAgain?.(text, { risky: sentBefore, showTyped: sentBefore || signedIn !== undefined }),
    }),
  });
}
