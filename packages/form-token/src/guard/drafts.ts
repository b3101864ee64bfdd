// For the terms gate: keeps a form that it has stopped, and offers it again once the visitor has accepted.
import type { Ledger } from '@coatcheck/core/internal';
import type { Context } from 'koa';
import { readDraft, writeDraft } from '../claims/drafts.js';
import { type FormCopy, holdsInput } from '../pages/form-copy.js';
import type { WholeText } from '../pages/refusals.js';
import { formHtml, tokenHtmlFor, typedHtml } from '../pages/send-again.js';
import type { FormRequest } from '../request/form-request.js';
import { UNCLAIMED } from '../run/handle.js';
import type { Secrets } from '../tokens/token.js';
import { ownFormOf, requestOrDefault } from './own-form.js';

const DRAFT_TTL = 86_400_000;
/** Sealed, a draft of this size still fits into the megabyte that Memcached allows. */
const MOST_BYTES = 700_000;

interface StoredDraft {
  readonly user: string;
  readonly copy: FormCopy;
  /** The form's own token is sent again, so the guard treats the post just as it would have treated the first. */
  readonly tokenHtml: string;
}

export interface Draft {
  /** Missing if the form could not be stored. The caller must then show `typedHtml()` at once. */
  readonly id: string | undefined;
  typedHtml(text: WholeText): string | undefined;
  /** htmx sent it with a method such as PUT. The page's script must send the form with its `data-method`. */
  readonly needsScript: boolean;
  /** A form whose button sends the draft, if a form can. */
  formHtml(text: WholeText): string | undefined;
}

const toDraft = (ctx: Context, id: string | undefined, { copy, tokenHtml }: StoredDraft): Draft => ({
  id,
  needsScript: copy.scriptMethod !== undefined,
  typedHtml: (text) => typedHtml(copy, text),
  formHtml: (text) => formHtml(ctx, copy, text, { tokenHtml, risky: false }),
});

/** Drafts have an eviction group of their own, so a full store can evict them without evicting the session. */
const ledgerFor = ({ current }: FormRequest, { scope }: Secrets): Ledger =>
  current.config.groupLedger(scope, `drafts ${scope}`);

/**
 * For a request that the gate turns away. Gives `undefined` unless it is the visitor's own form, with something
 * entered into it.
 */
export async function keepDraft(ctx: Context, user: string): Promise<Draft | undefined> {
  // No route will run for this request. Setting `ctx.submission` keeps `warnIfUnguarded()` from warning about it.
  ctx.submission ??= UNCLAIMED;
  const form = await ownFormOf(ctx, 'TERMS_REQUIRED');
  if (form === undefined || !holdsInput(form.copy)) return undefined;
  const { request, copy, token } = form;
  const stored = { user, copy, tokenHtml: token ? tokenHtmlFor(copy, request.settings, token.text) : '' };
  const json = JSON.stringify(stored);
  if (Buffer.byteLength(json) > MOST_BYTES) return toDraft(ctx, undefined, stored);
  const { secrets } = request.holder();
  try {
    return toDraft(ctx, await writeDraft(ledgerFor(request, secrets), secrets, json, DRAFT_TTL), stored);
  } catch (error) {
    ctx.app.emit('error', error, ctx);
    return toDraft(ctx, undefined, stored);
  }
}

/** `secrets` are those that the visitor holds. If the request has a `user`, the draft must be that user's. */
export async function openDraft(
  ctx: Context,
  id: unknown,
  secrets: readonly Secrets[],
  user: string | undefined,
): Promise<Draft | undefined> {
  if (typeof id !== 'string' || !/^[\w-]{24}$/.test(id)) return undefined;
  const request = requestOrDefault(ctx)!;
  for (const each of secrets) {
    const json = await readDraft(ledgerFor(request, each), each, id);
    const stored = json === undefined ? undefined : (JSON.parse(json) as StoredDraft);
    if (stored && (user === undefined || user === stored.user)) return toDraft(ctx, id, stored);
  }
  return undefined;
}
