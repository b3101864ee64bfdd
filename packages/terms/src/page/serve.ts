import { guardOwnPage } from '@coatcheck/form-token/internal';
import { versionOf } from '../documents.js';
import { answerUnavailable, type Draft, refuseWith, seeOther } from '../gate/answers.js';
import { isRead } from '../gate/urls.js';
import { isUnaccepted } from '../gate/store.js';
import type { GatedRequest } from '../gate/gated-request.js';
import type { DocumentVersion } from '../records/contract.js';
import { fieldsOf, parseFormIfNeeded } from './form.js';
import { type ShownTo, readShown, SHOWN_FIELD, writeShown } from './shown.js';
import { renderDraft } from './draft-view.js';
import { hiddenInputs, renderBuiltIn } from './view.js';

/** One request for the terms page, by a signed-in user. */
interface Visit {
  readonly user: string;
  /** Where the user was going. */
  readonly next: string;
  readonly page: Parameters<Parameters<typeof guardOwnPage>[1]>[0];
  /** The form that the gate stopped, or `null`. */
  readonly draft: Draft | null;
}

export async function servePage(request: GatedRequest): Promise<void> {
  const { ctx, urls } = request;
  if (!isRead(ctx) && ctx.method !== 'POST') {
    ctx.status = 405;
    return ctx.set('Allow', 'GET, HEAD, POST');
  }
  await request.current.load();
  if (!isRead(ctx)) await parseFormIfNeeded(ctx);

  await guardOwnPage(ctx, async (page) => {
    const next = urls.safeTarget(ctx.query.next);
    const user = await request.user();
    const id = ctx.query.draft;
    const draft = (id && (await page.openDraft(id, user))) || null;
    // An app may find a user at `next` and none on this page. A redirect to `next` would then loop.
    if (user === undefined) return refuseWith(request, 'SIGN_IN_REQUIRED', { back: next, draft });
    // A store failure is caught inside the guard, so that the token is released and the click can be tried again.
    const answering = (isRead(ctx) ? show : decide)(request, { user, next, page, draft });
    await answering.catch((error) => answerUnavailable(request, error, { draft }));
  });
}

async function show(request: GatedRequest, { user, next, page, draft }: Visit): Promise<void> {
  const { ctx, settings } = request;
  const required = await request.required(user);
  // The cache is not used here. Suppose that another process has seen a withdrawal and sent the user to this page. With
  // an outdated cache, this process would redirect the user back, and the two would loop.
  const accepted = await request.store.read(user);
  const documents = required.filter((document) => isUnaccepted(accepted, versionOf(document)));
  if (documents.length === 0 && draft === null) return seeOther(ctx, next);

  const text = await settings.text(ctx);
  const formText = draft && (await request.current.settings.text(ctx));
  const typedHtml = formText ? draft.typedHtml(formText) : undefined;
  // Another site could frame the page and lure a click onto Accept.
  ctx.set('X-Frame-Options', 'DENY');
  ctx.set('Cache-Control', 'no-store');
  if (formText && documents.length === 0)
    return renderDraft(ctx, text, {
      typedHtml,
      formHtml: draft.formHtml(formText),
      needsScript: draft.needsScript,
      next,
      back: formText.back,
    });

  const fields = {
    [page.field]: ctx.formToken(),
    [SHOWN_FIELD]: writeShown(documents.map(versionOf), {
      secrets: page.secretsToSign(),
      user,
      path: settings.path,
    }),
  };
  // A Turbo frame cannot show the terms page. The built-in page makes Turbo ask again, for the whole window.
  const render = ctx.get('Turbo-Frame') ? undefined : settings.render;
  await (render ?? renderBuiltIn)(ctx, {
    documents,
    updated: documents.some(({ id }) => accepted.some(({ document }) => document === id)),
    declined: request.declined.covers(user, required.map(versionOf)),
    action: request.urls.pageUrl(next, draft?.id),
    fields,
    fieldsHtml: hiddenInputs(fields),
    hasDraft: draft !== null,
    typedHtml,
    text,
  });
}

async function decide(request: GatedRequest, { user, next, page, draft }: Visit): Promise<void> {
  const { ctx, settings, store, urls } = request;
  const { decision, [SHOWN_FIELD]: field } = fieldsOf(ctx);
  if (decision === 'decline') return decline(request, user);
  const readWith = (secrets: ShownTo['secrets']): DocumentVersion[] | undefined =>
    readShown(field, { secrets, user, path: settings.path });
  const shown = decision === 'accept' ? page.secretsToCheck().map(readWith).find(Boolean) : undefined;
  const pageUrl = urls.pageUrl(next, draft?.id);
  if (shown === undefined) return refuseWith(request, 'TERMS_FORM_INVALID', { back: pageUrl, draft });

  const evidence = {
    user,
    at: new Date(request.current.config.clock()),
    address: settings.recordAddress ? ctx.ip : undefined,
    userAgent: settings.recordUserAgent ? ctx.get('User-Agent') : undefined,
  };
  const accepted = await store.read(user);
  const added = shown.filter((version) => isUnaccepted(accepted, version));
  if (added.length > 0) await store.accept(added.map((version) => ({ ...version, ...evidence })));
  request.declined.clear();

  // Another version may have gone live since the page was shown.
  const done = await store.hasAccepted(user, (await request.required(user)).map(versionOf));
  seeOther(ctx, done && draft === null ? next : pageUrl);
}

async function decline(request: GatedRequest, user: string): Promise<void> {
  const { ctx, settings } = request;
  const versions = (await request.required(user)).map(versionOf);
  const { body, status } = ctx;
  await (settings.onDecline ? settings.onDecline(ctx) : request.current.session.logout());
  // The note is written after the logout, into a new session, because single sign-on may name the same user again.
  request.declined.write(user, versions);
  if (ctx.body === body && ctx.status === status) seeOther(ctx, request.urls.home);
}
