import { inBackground, type Ledger } from '@coatcheck/core/internal';
import type { Next } from 'koa';
import { Claim, DAY, type Verdict } from '../claims/claim.js';
import { replayAnswer } from '../http/answer.js';
import { type RefusalCode, refuseWith, type SendAgainOffer } from '../http/refusals.js';
import { type Outcome, parseOutcome, runSubmission } from '../http/submission.js';
import { derivedNonce, Kind, makeToken, scopeOf, type Token, tokenClaimName } from '../token.js';
import { CookieChange } from './handover.js';
import { sendAgainOffer } from './send-again.js';
import type { Visit } from './visit.js';

/** No browser keeps a cookie for longer without a new one, so this stands for "as long as the session". */
const LONGEST_SESSION = 400 * DAY;

export interface Submitted {
  /** The token that vouches for the request. */
  readonly token: Token;
  /** The tokens that may be used only once. */
  readonly claimed: readonly Token[];
  readonly key: string | undefined;
  readonly content: string;
}

interface Step {
  readonly by: 'token' | 'key' | 'content';
  readonly claim: Claim;
}

/** Takes a request's claims in turn: its tokens, its `Idempotency-Key`, its content. Any of them can stop it. */
export class Attempt {
  readonly #visit: Visit;
  readonly #submitted: Submitted;
  readonly #cookieChange: CookieChange;

  constructor(visit: Visit, submitted: Submitted) {
    this.#visit = visit;
    this.#submitted = submitted;
    this.#cookieChange = new CookieChange(visit, submitted.token, submitted.content);
  }

  async run(next: Next): Promise<void> {
    const visit = this.#visit;
    const { ctx, state, settings } = visit;
    const held: Claim[] = [];
    const giveUpAt = performance.now() + settings.wait;
    for (const step of this.#steps(state.config.ledger(state.secrets.scope))) {
      let verdict: Verdict | undefined;
      try {
        verdict = await step.claim.acquire(this.#waits(step) ? giveUpAt - performance.now() : 0);
      } catch (error) {
        for (const claim of held) inBackground(() => claim.withdraw());
        throw error;
      }
      if (verdict === undefined) {
        held.push(step.claim);
        continue;
      }
      // A new token that met an earlier answer keeps it, so that its own retries are duplicates too.
      const { outcome, released } =
        verdict.kind === 'done' ? verdict : { outcome: undefined, released: true };
      await Promise.all(held.map((claim) => claim.finish(outcome, released)));
      return this.#answer(step, verdict);
    }

    let xsrf: string | undefined;
    const known = await runSubmission(ctx, next, held, {
      maxReplayBytes: settings.maxReplayBytes,
      beforeSave: () => {
        visit.keepPrivate();
        xsrf = visit.prepareXsrf();
      },
      afterSave: () => {
        if (xsrf !== undefined) visit.sendXsrf(xsrf);
        return this.#cookieChange.prepare();
      },
    });
    if (known && ctx.status < 500) this.#offerFreshToken();
  }

  /** For a token that does not fit the session. Only the duplicate of the form that changed the cookie is served. */
  async followHandover(refuse: (sentBefore: boolean) => Promise<void>): Promise<void> {
    const { state, settings } = this.#visit;
    const [step] = this.#steps(state.config.ledger(scopeOf(this.#submitted.token)));
    // Only a request with the old cookie can have come before the first one's answer.
    const verdict = await step?.claim.observe(state.arrival?.cookie && state.isNew ? settings.wait : 0);
    const outcome = verdict?.kind === 'done' ? parseOutcome(verdict.outcome) : {};
    if (this.#cookieChange.accept(outcome.handover)) return this.#answerFinished(outcome);
    const released = verdict?.kind === 'done' && verdict.released;
    return refuse(verdict !== undefined && verdict.kind !== 'other-content' && !released);
  }

  #steps(ledger: Ledger): Step[] {
    const { token, claimed, key, content } = this.#submitted;
    const { lease, tokenTtl, sameContentWithin: within } = this.#visit.settings;
    const step = (by: Step['by'], name: string, ttl: number): Step => ({
      by,
      claim: new Claim({ ledger, name, content, ttl, lease, forGood: by === 'token' }),
    });
    const steps = claimed.map(({ nonce }) => step('token', tokenClaimName(nonce), tokenTtl));
    if (key !== undefined) steps.push(step('key', `key ${key}`, DAY));
    if (within !== false && token.kind !== Kind.repeat) {
      steps.push(step('content', `content ${content}`, within === 'session' ? this.#sessionTtl() : within));
    }
    return steps;
  }

  #sessionTtl(): number {
    // A login restarts the ceiling and keeps the ledger, so two ceilings may pass.
    return Math.min(2 * this.#visit.state.config.lifetime.ceiling(0), LONGEST_SESSION);
  }

  /** The IETF draft has a key's duplicate refused while the first is running. */
  #waits({ by }: Step): boolean {
    return by !== 'key' && this.#visit.settings.onDuplicate === 'replay';
  }

  async #answer(step: Step, verdict: Verdict): Promise<void> {
    switch (verdict.kind) {
      case 'done': {
        const outcome = parseOutcome(verdict.outcome);
        this.#cookieChange.accept(outcome.handover);
        return this.#answerFinished(outcome);
      }
      case 'running':
        return this.#visit.settings.onDuplicate === 'replay'
          ? this.#refuse('SUBMISSION_IN_PROGRESS')
          : this.#reject(false);
      case 'unknown':
        return this.#refuse('SUBMISSION_OUTCOME_UNKNOWN', step.by === 'key' ? undefined : Kind.repeat);
      case 'other-content':
        if (step.by === 'key') return this.#refuse('IDEMPOTENCY_KEY_REUSED');
        if (verdict.finished) this.#offerFreshToken();
        return this.#refuse('SUBMISSION_CONFLICT', Kind.once);
    }
  }

  async #answerFinished({ answer }: Outcome): Promise<void> {
    this.#offerFreshToken();
    if (this.#visit.settings.onDuplicate !== 'replay') return this.#reject(true);
    return answer ? replayAnswer(this.#visit.ctx, answer) : this.#refuse('SUBMISSION_ALREADY_PROCESSED');
  }

  async #reject(finished: boolean): Promise<void> {
    const { ctx, settings } = this.#visit;
    if (typeof settings.onDuplicate === 'function') {
      ctx.status = 409;
      await settings.onDuplicate(ctx, { finished });
      if (ctx.body !== undefined || ctx.status !== 409) return;
    }
    return this.#refuse('SUBMISSION_DUPLICATE');
  }

  async #refuse(code: RefusalCode, again?: Kind): Promise<void> {
    const visit = this.#visit;
    const { token, content } = this.#submitted;
    const offer = again === undefined ? undefined : await sendAgain(visit, token, content, again);
    return refuseWith(visit.ctx, code, visit.settings.onRefusal, { sendAgain: offer });
  }

  #offerFreshToken(): void {
    // No script can read the headers of a page that the browser is navigating to.
    const readable = this.#visit.ctx.req.headers['sec-fetch-mode'] !== 'navigate';
    if (readable && this.#submitted.claimed.length > 0) this.#visit.offerFreshToken();
  }
}

/** The offer to send a refused form as a new submission. `token` must be valid in this session. */
export async function sendAgain(
  visit: Visit,
  token: Token,
  content: string,
  kind: Kind,
): Promise<SendAgainOffer> {
  const { config, secrets } = visit.state;
  const { tokenTtl, lease } = visit.settings;
  const now = config.clock();
  const nonce = derivedNonce(secrets, token, content);

  // If an earlier showing of this page was used, its claim must outlast the token that is made now.
  const ledger = config.ledger(secrets.scope);
  await ledger.patch(ledger.keyOf(tokenClaimName(nonce)), { expiresAt: now + lease + tokenTtl });

  return sendAgainOffer(
    visit.ctx,
    visit.settings,
    makeToken(secrets, kind, now, nonce),
    kind === Kind.repeat,
  );
}
