import { createHmac } from 'node:crypto';
import { GRACE, sameText, seal, uniqueText, unseal } from '@coatcheck/core/internal';
import { beforeHeaders, type RequestSession, setCookie } from '@coatcheck/koa/internal';
import type { Context } from 'koa';

/** The cookies of a first answer, kept for the duplicate whose answer the browser will see in its place. */
export interface Handover {
  readonly format?: 1;
  readonly until: number;
  /** `Cookies`, sealed for a request that has the content, and the cookie that the first one came with. */
  readonly cookies: string;
  /** Recognises a request that has the token and the content, and the new session cookie already. */
  readonly successor?: string | undefined;
  /** The answer is true only for a browser that got its session: any session, or one that holds this receipt. */
  readonly needs?: true | string | undefined;
  /** The session is an anonymous one on the server, so a browser that has none may be given it after `until` too. */
  readonly lasting?: true | undefined;
}

interface Cookies {
  readonly token?: string | undefined;
  readonly session?: RequestSession['shared']['newCookie'];
  /** Every other `Set-Cookie` line. */
  readonly lines?: readonly string[];
  /** Format 1 only. */
  readonly xsrf?: string;
}

/** With `cookieStore()`, a note that lists the latest submissions whose writes this cookie holds. */
const RECEIPTS = 'sent';
const MOST_RECEIPTS = 8;

export const cookieLinesOf = (ctx: Context): readonly string[] => {
  const lines = ctx.res.getHeader('set-cookie');
  return lines === undefined ? [] : [lines].flat().map(String);
};

const nameOf = (line: string): string => line.slice(0, line.indexOf('='));
const keyFor = (cookie: string, submission: string): Buffer =>
  createHmac('sha256', cookie).update(submission).digest();

export interface Sender {
  readonly content: string;
  readonly token?: string | undefined;
  /** A secret that names the browser if it has no session. */
  readonly guest: string;
  /** Sets the XSRF cookie from a handover in format 1. */
  readonly sendXsrf?: (value: string) => void;
}

/**
 * A double click shows only the second answer, so that must set the first one's cookies, for the same browser and a
 * short while only. After a login or logout it may come with the old session cookie or the new, and both are known
 * by keys that only the holder of that cookie can derive.
 */
export class CookieHandover {
  readonly #ctx: Context;
  readonly #current: RequestSession | undefined;
  readonly #sender: Sender;
  readonly #now: () => number;
  readonly #before: readonly string[];
  readonly #id: string | undefined;
  /** A cookie that holds the data changes with every write, and an old state must not replace a newer one. */
  readonly #revision: string;
  #receipt: string | undefined;

  constructor(ctx: Context, current: RequestSession | undefined, sender: Sender, now: () => number) {
    const arrival = current?.shared.arrival;
    this.#ctx = ctx;
    this.#current = current;
    this.#sender = sender;
    this.#now = now;
    this.#before = cookieLinesOf(ctx);
    this.#id = arrival?.id;
    this.#revision = (current?.config.inCookie && arrival?.revision) || '';
  }

  /** For the first request, before each save of its session. */
  noteReceipt(): void {
    const { shared: state, config } = this.#current!;
    if (!config.inCookie || this.#receipt !== undefined || !state.leavesNewData) return;
    this.#receipt = uniqueText().slice(-8);
    const earlier = state.note(RECEIPTS)?.split(' ') ?? [];
    state.setNote(RECEIPTS, [...earlier, this.#receipt].slice(-MOST_RECEIPTS).join(' '));
  }

  /** For the first request, once its headers are complete. */
  prepare(): Handover | undefined {
    const { token, content } = this.#sender;
    const state = this.#current?.shared;
    const session = state?.newCookie;
    const lines = cookieLinesOf(this.#ctx).filter(
      (line) => !this.#before.includes(line) && nameOf(line) !== this.#current?.cookieName,
    );
    if (session === undefined && lines.length === 0) return undefined;
    const cookies: Cookies = { token, session, lines };
    return {
      until: this.#now() + GRACE,
      cookies: seal(this.#key(content), JSON.stringify(cookies)),
      successor:
        (session ?? (state?.isLoggingOut || undefined)) && token && this.#successor(state!.saved?.id ?? ''),
      needs: session?.value ? (this.#receipt ?? true) : undefined,
      lasting:
        session?.value && !this.#current!.config.inCookie && state!.saved?.loggedInAt === undefined
          ? true
          : undefined,
    };
  }

  /** For a duplicate whose token no longer fits: whether it is the very request that changed the cookie. */
  recognises(handover: Handover | undefined): boolean {
    if (handover === undefined || handover.until <= this.#now()) return false;
    const cookies = this.#open(handover);
    if (cookies === undefined) return sameText(handover.successor ?? '', this.#successor(this.#id ?? ''));
    if (handover.format === 1) return true;
    // Without a successor, the first request left the session's cookie alone, and something else made the token stale.
    return handover.successor !== undefined && sameText(cookies.token ?? '', this.#sender.token ?? '');
  }

  /** For a duplicate. Sets the cookies that are meant for it. `false` if it lacks the session, and cannot have it. */
  async deliver(handover: Handover | undefined): Promise<boolean> {
    if (handover === undefined) return true;
    const [ctx, current] = [this.#ctx, this.#current];
    const inTime = handover.until > this.#now();
    const cookies =
      inTime ||
      (handover.lasting && current?.shared.arrival?.secrets() === undefined && !current?.shared.isSuperseded)
        ? this.#open(handover)
        : undefined;
    // The session may have ended or changed its id since, and its cookie would then replace a newer one.
    if (
      cookies === undefined ||
      (cookies.session && current && !(await current.shared.mayResend(cookies.session)))
    ) {
      const { needs } = handover;
      if (needs === undefined || !current?.isLoaded) return true;
      return needs === true
        ? current.shared.saved !== undefined
        : (current.shared.note(RECEIPTS)?.includes(needs) ?? false);
    }

    const { session, lines = [], xsrf } = cookies;
    if (session) current?.takeOverCookie(session);
    if (!inTime) return true;
    if (xsrf !== undefined) this.#sender.sendXsrf?.(xsrf);
    const setLines = (): void => {
      const missing = lines.filter((line) => !cookieLinesOf(ctx).includes(line));
      for (const line of missing) setCookie(ctx, nameOf(line), undefined);
      if (missing.length > 0)
        ctx.append(
          'Set-Cookie',
          lines.filter((line) => !cookieLinesOf(ctx).includes(line)),
        );
    };
    setLines();
    beforeHeaders(ctx, setLines);
    return true;
  }

  #open({ format, cookies }: Handover): Cookies | undefined {
    const { token = '', content } = this.#sender;
    const plain = unseal(this.#key(format === 1 ? token + content : content), cookies);
    return plain && (JSON.parse(plain.toString()) as Cookies);
  }

  #key(submission: string): Buffer {
    return keyFor(`old ${this.#id ?? this.#sender.guest} ${this.#revision}`, submission);
  }

  #successor(id: string): string {
    const { token = '', content } = this.#sender;
    return keyFor(`new ${id}`, token + content).toString('base64url');
  }
}
