import { createHmac } from 'node:crypto';
import { GRACE, sameText, seal, uniqueText, unseal } from '@coatcheck/core/internal';
import { beforeHeaders, type RequestSession, setCookie } from '@coatcheck/koa/internal';
import type { Context } from 'koa';

/**
 * The cookies that the first response set. After a double click the browser sees only the second response, so they are
 * stored for the duplicate to set again.
 */
export interface Handover {
  readonly format?: 1;
  readonly until: number;
  /** An encrypted `Cookies`. Its key needs the form's content and the cookie that the first request came with. */
  readonly cookies: string;
  /**
   * A MAC of the token and the content under the new session id. It recognises a duplicate that already has the new
   * cookie, and so cannot decrypt `cookies`.
   */
  readonly successor?: string | undefined;
  /**
   * The first response set a session cookie, so replaying it to a browser without that session would mislead. `true`:
   * the duplicate must have a session. A string (with `cookieStore()`): its session must list this id in `RECEIPTS`.
   */
  readonly needs?: true | string | undefined;
  /**
   * The new session is anonymous and in a server-side store. A browser without a session may then be given its cookie
   * even after `until`.
   */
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

/**
 * With `cookieStore()`, a submission's writes to the session are lost if its response never arrives. So each such
 * submission adds an id of its own (a receipt) to this note in the session. A duplicate looks for that id to see
 * whether its cookie has the writes.
 */
const RECEIPTS = 'sent';
const MOST_RECEIPTS = 8;

const cookieLinesOf = (ctx: Context): readonly string[] => {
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
 * After a double click the browser sees only the second response, so that response must set the first one's cookies.
 * They are handed over only to the same browser, and only for a short while.
 *
 * If the first request logged in or out, the duplicate may come with the old session cookie or with the new one. Either
 * way it is recognised by a key that only the holder of that cookie can derive.
 */
export class CookieHandover {
  readonly #ctx: Context;
  readonly #current: RequestSession | undefined;
  readonly #sender: Sender;
  readonly #now: () => number;
  readonly #before: readonly string[];
  readonly #id: string | undefined;
  /**
   * With `cookieStore()`, the revision of the session that came with the request. It is part of the encryption key, so
   * a duplicate whose cookie has changed since is not given an older cookie.
   */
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

  /** For the first request, before each save of its session. With `cookieStore()`, it adds an id to `RECEIPTS`. */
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

  /**
   * For a duplicate whose token is no longer valid: whether it repeats the login or logout that invalidated the token.
   */
  recognises(handover: Handover | undefined): boolean {
    if (handover === undefined || handover.until <= this.#now()) return false;
    const cookies = this.#open(handover);
    if (cookies === undefined) return sameText(handover.successor ?? '', this.#successor(this.#id ?? ''));
    if (handover.format === 1) return true;
    // Without a successor, the first request left the session's cookie alone, and something else made the token stale.
    return handover.successor !== undefined && sameText(cookies.token ?? '', this.#sender.token ?? '');
  }

  /**
   * For a duplicate: sets the first response's cookies, if they are meant for this browser. Returns `false` if the
   * first response set a session cookie that this browser neither has nor may be given. The response must not be
   * replayed then.
   */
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
