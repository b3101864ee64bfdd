import { guardOwnPage, type OwnPage } from '@coatcheck/form-token/internal';
import { forbidFraming } from '@coatcheck/koa/internal';
import { editionOf } from '../documents.js';
import { answerUnavailable, refuseWith, seeOther } from '../gate/answers.js';
import { isRead } from '../gate/place.js';
import { lacking } from '../gate/store.js';
import type { GatedRequest } from '../gate/gated-request.js';
import type { Edition } from '../records/contract.js';
import { fieldsOf, parseFormIfNeeded } from './form.js';
import { type Audience, readShown, SHOWN_FIELD, writeShown } from './shown.js';
import { hiddenInputs, renderBuiltIn } from './view.js';

export async function servePage(request: GatedRequest): Promise<void> {
  const { ctx, place } = request;
  if (!isRead(ctx) && ctx.method !== 'POST') {
    ctx.status = 405;
    return ctx.set('Allow', 'GET, HEAD, POST');
  }
  await request.current.load();
  if (!isRead(ctx)) await parseFormIfNeeded(ctx);

  await guardOwnPage(ctx, async (page) => {
    const next = place.safe(ctx.query.next);
    const user = await request.user();
    // Not a redirect: that would loop in an app that names the user on `next`, but not here.
    if (user === undefined) return refuseWith(request, 'SIGN_IN_REQUIRED', next);
    // Caught inside the guard, so that the same click can be tried again.
    const answering = isRead(ctx) ? show(request, user, next, page) : decide(request, user, next, page);
    await answering.catch((error) => answerUnavailable(request, error));
  });
}

async function show(request: GatedRequest, user: string, next: string, page: OwnPage): Promise<void> {
  const { ctx, settings } = request;
  const required = await request.required(user);
  // Not from memory, or this process could send back a user whom another has just sent here.
  const accepted = await request.store.read(user);
  const documents = required.filter((document) => lacking(accepted, editionOf(document)));
  if (documents.length === 0) return seeOther(ctx, next);

  const fields = {
    [page.field]: ctx.formToken(),
    [SHOWN_FIELD]: writeShown(documents.map(editionOf), {
      secrets: page.secretsToSign(),
      user,
      path: settings.path,
    }),
  };
  forbidFraming(ctx);
  ctx.set('Cache-Control', 'no-store');
  // A frame shows nothing of either page. The built-in one sends Turbo here again, without the frame.
  const render = ctx.get('Turbo-Frame') ? undefined : settings.render;
  await (render ?? renderBuiltIn)(ctx, {
    documents,
    updated: documents.some(({ id }) => accepted.some(({ document }) => document === id)),
    declined: request.declined.covers(user, required.map(editionOf)),
    action: request.place.pageUrl(next),
    fields,
    fieldsHtml: hiddenInputs(fields),
    text: await settings.text(ctx),
  });
}

async function decide(request: GatedRequest, user: string, next: string, page: OwnPage): Promise<void> {
  const { ctx, settings, store, place } = request;
  const { decision, [SHOWN_FIELD]: field } = fieldsOf(ctx);
  if (decision === 'decline') return decline(request, user);
  const readWith = (secrets: Audience['secrets']): Edition[] | undefined =>
    readShown(field, { secrets, user, path: settings.path });
  const shown = decision === 'accept' ? page.secretsToCheck().map(readWith).find(Boolean) : undefined;
  if (shown === undefined) return refuseWith(request, 'TERMS_FORM_INVALID', place.pageUrl(next));

  const evidence = {
    user,
    at: new Date(request.current.config.clock()),
    address: settings.recordAddress ? ctx.ip : undefined,
    userAgent: settings.recordUserAgent ? ctx.get('User-Agent') : undefined,
  };
  const accepted = await store.read(user);
  const added = shown.filter((edition) => lacking(accepted, edition));
  if (added.length > 0) await store.accept(added.map((edition) => ({ ...edition, ...evidence })));
  request.declined.clear();

  // Another version may have gone live since the page was shown.
  const done = await store.hasAccepted(user, (await request.required(user)).map(editionOf));
  seeOther(ctx, done ? next : place.pageUrl(next));
}

async function decline(request: GatedRequest, user: string): Promise<void> {
  const { ctx, settings } = request;
  const editions = (await request.required(user)).map(editionOf);
  const { body, status } = ctx;
  await (settings.onDecline ? settings.onDecline(ctx) : request.current.session.logout());
  // After the logout, so that it starts the next session: single sign-on may name the user there too.
  request.declined.write(user, editions);
  if (ctx.body === body && ctx.status === status) seeOther(ctx, request.place.home);
}
