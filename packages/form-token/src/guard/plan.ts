// Which claims a form's request has to take before its handler may run.
import { hash } from 'node:crypto';
import type { Ledger } from '@coatcheck/core/internal';
import type { PlannedClaim } from '../claims/attempt.js';
import { DAY } from '../claims/entry.js';
import { findSend, latestSendName, startSend } from '../claims/latest-send.js';
import { wasClaimed } from '../claims/lookup.js';
import { isSeen } from '../content/request.js';
import { CookieHandover } from '../replay/handover.js';
import type { FormRequest } from '../request/form-request.js';
import { guestOf, tokenLedger } from '../request/identify.js';
import { leadsToTransaction } from '../run/look-ahead.js';
import { choiceOf, Kind, type Once, type Token, tokenClaimName } from '../tokens/token.js';

/** No browser keeps a cookie for longer without a new one, so this stands for "as long as the session". */
const LONGEST_SESSION = 400 * DAY;
/** A repeat that arrives within this many milliseconds of the first response counts as part of a double click. */
export const DOUBLE_CLICK = 3000;
const PER_CLICK = { ttl: DOUBLE_CLICK, forgetsErrors: true, retryUnknown: true };

/** What a request has sent to identify its submission. */
export interface Credentials {
  /** The token that shows that the request is not forged. */
  readonly token: Token;
  /** How often the form may run, by the strictest of its tokens. */
  readonly once: Once;
  /** The tokens that have this `once`, each of which gets a claim. Empty if `once` is `false`. */
  readonly claimed: readonly Token[];
  /** The `Idempotency-Key`. */
  readonly key: string | undefined;
  /** Where the key and the content are claimed. */
  readonly ledger: Ledger;
}

/** A request that has been read in full. */
export interface SentForm extends Credentials {
  readonly request: FormRequest;
  /** The method, URL, fields and files, as one text. */
  readonly content: string;
}

/**
 * Lists the claims that the request needs: for its tokens, for its `Idempotency-Key`, and with `sameContentWithin` for
 * its content. An earlier request that holds any of them stops this one. With the purpose `'look'`, the request is not
 * going to run, and planning writes nothing to the store.
 */
export async function planClaims(form: SentForm, purpose: 'run' | 'look'): Promise<PlannedClaim[]> {
  const { request, token, once, claimed, key, content } = form;
  const { ctx, current, settings } = request;
  const { lease, sameContentWithin: within } = settings;
  const transactional = current.config.hasTransactions && leadsToTransaction(ctx, settings.isExactlyOncePath);
  const waits = settings.onDuplicate === 'replay';

  const plan: PlannedClaim[] = [];
  for (const each of claimed) {
    if (once === true) {
      const [ledger, name, ttl] = [
        tokenLedger(request, each, each.lossMarker),
        tokenClaimName(each.nonce),
        settings.tokenTtl,
      ];
      plan.push({ by: 'token', ledger, name, content, ttl, lease, transactional, waits, ignoresTtl: true });
      continue;
    }
    const ledger = tokenLedger(request, each);
    const name = await (purpose === 'run' ? startSend : findSend)(ledger, each.nonce, content);
    if (name !== undefined) plan.push({ by: 'token', ledger, name, content, lease, waits, ...PER_CLICK });
  }
  if (key !== undefined) {
    // The IETF draft has a key's duplicate refused while the first request is running.
    const ledger = form.ledger;
    plan.push({
      by: 'key',
      ledger,
      name: `key ${key}`,
      content,
      ttl: DAY,
      lease,
      transactional,
      waits: false,
    });
  }
  // If other middleware has read the body and hidden it from the guard, different requests look alike. So the content
  // gets no claim then.
  if (within !== false && comparesContent(token) && isSeen(ctx)) {
    const ttl = within === 'session' ? Math.min(current.config.absoluteMaxAge, LONGEST_SESSION) : within;
    const [ledger, login] = [form.ledger, loginOf(request)];
    plan.push({
      by: 'content',
      ledger,
      name: `content ${content}`,
      content,
      ttl,
      lease,
      transactional,
      waits,
      login,
    });
  }
  return plan;
}

/** `sameContentWithin` does not apply where the form, or the visitor on a refusal page, has asked to repeat content. */
export const comparesContent = ({ kind }: Token): boolean =>
  kind !== Kind.repeat && (choiceOf(kind) ?? true) === true;

/** Content that a visitor sent before a login is a new submission after it. This names the present login. */
function loginOf({ current }: FormRequest): string {
  const { saved } = current.shared;
  if (saved?.loggedInAt === undefined) return '-';
  return hash('sha256', `login ${saved.secrets.formSecret}`, 'base64url').slice(0, 12);
}

/** Whether an earlier request may have had these credentials, with whatever content. */
export async function mayHaveRun(
  request: FormRequest,
  { token, once, claimed, key, ledger }: Credentials,
): Promise<boolean> {
  if (claimed.length === 0 && key === undefined) return request.settings.sameContentWithin !== false;
  const nameOfToken = once === true ? tokenClaimName : latestSendName;
  if (claimed.length === 0) return wasClaimed(ledger, `key ${key}`);
  return wasClaimed(tokenLedger(request, token), nameOfToken(token.nonce));
}

export function handoverFor({ request, token, content }: SentForm): CookieHandover {
  const { ctx, current } = request;
  const sendXsrf = (value: string): void => request.sendXsrf(value);
  const sender = { content, token: token.text, guest: guestOf(request, token)?.formSecret ?? '', sendXsrf };
  return new CookieHandover(ctx, current, sender, current.config.clock);
}
