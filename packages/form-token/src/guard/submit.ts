import { hash } from 'node:crypto';
import { Ledger, type Secrets } from '@coatcheck/core/internal';
import type { Next } from 'koa';
import { Claim, DAY } from '../claims/claim.js';
import { ledgerOfSession } from '../claims/ledgers.js';
import type { ClaimTerms } from '../claims/subject.js';
import { isSeen } from '../content/request.js';
import { storeRemembers } from '../guests/store-mark.js';
import { type RefusalCode, refuseWith, type SendAgainOffer } from '../http/refusals.js';
import { leavesPageInPlace } from '../submission/answer.js';
import { CookieHandover } from '../submission/handover.js';
import { decodeOutcome, type Outcome } from '../submission/outcome.js';
import { replay, reportDuplicate, runOnce, type Step, type Stopped } from '../submission/run-once.js';
import { leadsToTransaction } from '../submission/transactional-routes.js';
import { belongsTo, derivedNonce, Kind, scopeOf, type Token, tokenClaimName } from '../token.js';
import type { FormRequest } from './form-request.js';
import { sendAgainOffer } from './send-again.js';

/** No browser keeps a cookie for longer without a new one, so this stands for "as long as the session". */
const LONGEST_SESSION = 400 * DAY;
/** Milliseconds after an answer in which the same press can still arrive again. */
const DOUBLE_CLICK = 3000;

export interface Credentials {
  /** The token that vouches for the request. */
  readonly token: Token;
  /** The tokens that may be used only once. */
  readonly claimed: readonly Token[];
  readonly key: string | undefined;
}

/**
 * A token names its ledger, so a duplicate finds the claim even after its session has gone. A store that evicts drops
 * a guest's claims together with `group`: for a token's own claim, that must be the mark which the token names.
 */
function ledgerOf({ current: { config } }: FormRequest, token: Token, group = scopeOf(token)): Ledger {
  if (token.mark === undefined) return ledgerOfSession(config, scopeOf(token));
  config.checkLedger();
  return new Ledger(config.store, scopeOf(token), { group });
}

/** Whether the ledger has an entry for these credentials, of whatever content. */
export async function mayHaveRun(
  request: FormRequest,
  { token, claimed, key }: Credentials,
): Promise<boolean> {
  if (claimed.length === 0 && key === undefined) return request.settings.sameContentWithin !== false;
  const ledger = ledgerOf(request, token);
  return (
    (await ledger.store.read(
      ledger.keyOf(claimed.length > 0 ? tokenClaimName(token.nonce) : `key ${key}`),
    )) !== undefined
  );
}

/** A button that sends a refused form as a new submission. Every showing of one page gives a token of one claim. */
export async function offerToSendAgain(
  request: FormRequest,
  token: Token,
  content: string,
  kind: Kind,
): Promise<SendAgainOffer> {
  const { ctx, current, settings } = request;
  const holder = request.holder();
  const nonce = derivedNonce(holder.secrets, token, content);
  // If an earlier showing of this page was used, its claim must outlast the token that is made now.
  const ledger = ledgerOfSession(current.config, holder.secrets.scope);
  const expiresAt = current.config.clock() + settings.lease + settings.tokenTtl;
  await ledger.store.patch(ledger.keyOf(tokenClaimName(nonce)), { expiresAt });
  return sendAgainOffer(ctx, settings, request.make(kind, holder, nonce), kind === Kind.repeat);
}

/** A form's tokens, its `Idempotency-Key` and its content. An earlier request with any of them can stop it. */
export class FormSubmission {
  /** The guest whose token it has, if its cookie came. */
  readonly guest: Secrets | undefined;
  readonly cookies: CookieHandover;
  readonly #request: FormRequest;
  readonly #credentials: Credentials;
  readonly #content: string;

  constructor(request: FormRequest, credentials: Credentials, content: string) {
    const { ctx, current, guests } = request;
    const { token } = credentials;
    this.#request = request;
    this.#credentials = credentials;
    this.#content = content;
    this.guest =
      token.mark === undefined ? undefined : guests.arrived.find((secrets) => belongsTo(token, secrets));
    const sendXsrf = (value: string): void => request.sendXsrf(value);
    const sender = { content, token: token.text, guest: this.guest?.formSecret ?? '', sendXsrf };
    this.cookies = new CookieHandover(ctx, current, sender, current.config.clock);
  }

  async run(next: Next): Promise<void> {
    const { ctx, current, settings } = this.#request;
    const steps = this.#steps();
    if (steps.length === 0) return next();
    const marks = this.#credentials.claimed.flatMap(({ mark }) => mark ?? []);
    const confirm = async (): Promise<boolean> =>
      (await Promise.all(marks.map((mark) => storeRemembers(current.config, mark)))).every(Boolean);
    const stopped = await runOnce(ctx, next, {
      steps,
      cookies: this.cookies,
      settings,
      wait: settings.wait,
      confirm: marks.length > 0 ? confirm : undefined,
      whenKnown: () => this.#offerFreshToken(),
    });
    if (stopped === 'unconfirmed') return this.#refuse('TOKEN_EXPIRED', Kind.repeat);
    if (stopped !== undefined) return this.answerDuplicate(stopped);
  }

  /** A token that is too old runs nothing, but may have run in time. */
  async answerExpired(): Promise<void> {
    const earlier = await this.findEarlier(this.#request.settings.wait);
    const released = earlier?.verdict.kind === 'finished' && earlier.verdict.ending === 'released';
    return earlier && !released ? this.answerDuplicate(earlier) : this.#refuse('TOKEN_EXPIRED', Kind.once);
  }

  /** Looks at the first of its claims without taking it. */
  async findEarlier(wait: number): Promise<Stopped | undefined> {
    const [step] = this.#steps();
    const verdict = await step?.claim.observe(wait);
    return verdict && { by: step!.by, verdict };
  }

  async answerDuplicate({ by, verdict }: Stopped): Promise<void> {
    const replays = this.#request.settings.onDuplicate === 'replay';
    switch (verdict.kind) {
      case 'finished':
        return this.#answerFinished(by, decodeOutcome(verdict.outcome));
      case 'running':
        return replays ? this.#stop(by, 'SUBMISSION_IN_PROGRESS') : this.#reject(by, false);
      case 'unknown':
        return this.#stop(by, 'SUBMISSION_OUTCOME_UNKNOWN', by === 'key' ? undefined : Kind.repeat);
      case 'other-content':
        if (by === 'key') return this.#stop(by, 'IDEMPOTENCY_KEY_REUSED');
        if (verdict.finished) this.#offerFreshToken();
        return this.#stop(by, 'SUBMISSION_CONFLICT', Kind.once);
    }
  }

  #steps(): Step[] {
    const request = this.#request;
    const { ctx, current, settings } = request;
    const { token, claimed, key } = this.#credentials;
    const { lease, tokenTtl, sameContentWithin: within } = settings;
    const content = this.#content;
    const transactional = current.config.store.hasTransactions && leadsToTransaction(ctx);
    const step = (
      by: Step['by'],
      ledger: Ledger,
      name: string,
      ttl: number,
      login?: ClaimTerms['login'],
    ): Step => ({
      by,
      claim: new Claim({ ledger, name, content, ttl, lease, forGood: by === 'token', login, transactional }),
      // The IETF draft has a key's duplicate refused while the first is running.
      waits: by !== 'key' && settings.onDuplicate === 'replay',
    });

    const steps = claimed.map((each) =>
      step('token', ledgerOf(request, each, each.mark), tokenClaimName(each.nonce), tokenTtl),
    );
    if (key !== undefined) steps.push(step('key', ledgerOf(request, token), `key ${key}`, DAY));
    // Bodies that other middleware has read cannot be told apart.
    if (within !== false && token.kind !== Kind.repeat && isSeen(ctx)) {
      const { config } = current;
      const { saved } = current.shared;
      const ttl = within === 'session' ? Math.min(config.lifetime.ceiling(0), LONGEST_SESSION) : within;
      // What a visitor was refused or asked to log in for is a new submission after the login.
      const login =
        saved?.loggedInAt === undefined
          ? '-'
          : hash('sha256', `login ${saved.secrets.formSecret}`, 'base64url').slice(0, 12);
      steps.push(step('content', ledgerOf(request, token), `content ${content}`, ttl, login));
    }
    return steps;
  }

  async #answerFinished(by: Step['by'], outcome: Outcome): Promise<void> {
    const { ctx, current, settings } = this.#request;
    const complete = this.cookies.deliver(outcome.handover);
    this.#offerFreshToken();
    if (settings.onDuplicate !== 'replay') return this.#reject(by, true);

    const { answer, at = -Infinity } = outcome;
    if (
      by === 'token' &&
      answer &&
      current.config.clock() - at > DOUBLE_CLICK &&
      leavesPageInPlace(answer, this.#isNavigation)
    ) {
      // The visitor means a new download each time that they press this page's button, so its token is a new one.
      const sendAgain = sendAgainOffer(ctx, settings, this.#request.make(Kind.repeat), false);
      reportDuplicate(ctx, by, 'SUBMISSION_ALREADY_PROCESSED');
      return refuseWith(ctx, 'SUBMISSION_ALREADY_PROCESSED', settings.onRefusal, { sendAgain });
    }
    if (!complete || !replay(ctx, by, outcome)) return this.#stop(by, 'SUBMISSION_ALREADY_PROCESSED');
  }

  async #reject(by: Step['by'], finished: boolean): Promise<void> {
    const { ctx, settings } = this.#request;
    reportDuplicate(ctx, by, 'SUBMISSION_DUPLICATE');
    if (typeof settings.onDuplicate === 'function') {
      ctx.status = 409;
      await settings.onDuplicate(ctx, { finished });
      if (ctx.body !== undefined || ctx.status !== 409) return;
    }
    return this.#refuse('SUBMISSION_DUPLICATE');
  }

  #stop(by: Step['by'], code: RefusalCode, again?: Kind): Promise<void> {
    reportDuplicate(this.#request.ctx, by, code);
    return this.#refuse(code, again);
  }

  async #refuse(code: RefusalCode, again?: Kind): Promise<void> {
    const request = this.#request;
    const sendAgain =
      again && (await offerToSendAgain(request, this.#credentials.token, this.#content, again));
    return refuseWith(request.ctx, code, request.settings.onRefusal, { sendAgain });
  }

  get #isNavigation(): boolean {
    const { headers } = this.#request.ctx.req;
    // Over plain HTTP a browser sends no fetch metadata.
    if (headers['sec-fetch-mode'] === undefined) return headers['upgrade-insecure-requests'] !== undefined;
    return headers['sec-fetch-mode'] === 'navigate' || headers['sec-fetch-dest'] === 'document';
  }

  #offerFreshToken(): void {
    // No script can read the headers of a page that the browser is navigating to.
    if (!this.#isNavigation && this.#credentials.claimed.length > 0) this.#request.offerFreshToken();
  }
}
