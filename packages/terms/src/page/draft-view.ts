// The page that follows the acceptance, for a user whose form was stopped by new terms.
import { escapeHtml, sendPage } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { TermsText } from './text.js';
import { LEAVE_TURBO } from './view.js';

interface DraftPage {
  readonly typedHtml: string | undefined;
  readonly formHtml: string | undefined;
  readonly needsScript: boolean;
  /** The page that held the form, and the words of the link to it. */
  readonly next: string;
  readonly back: string;
}

/**
 * A form cannot send PUT or PATCH, so this sends it as htmx did. The answer is only a part of a page, so after a
 * success the user goes back to the page that held the form.
 */
const SEND_BY_SCRIPT = `
addEventListener('submit', async (event) => {
  event.preventDefault();
  const form = event.target;
  const data = new FormData(form);
  const response = await fetch(form.getAttribute('action'), {
    method: form.getAttribute('data-method'),
    headers: { 'HX-Request': 'true' },
    body: form.hasAttribute('enctype') ? data : new URLSearchParams(data),
    redirect: 'manual',
  }).catch(() => {});
  if (response?.ok || response?.type === 'opaqueredirect') location.href = document.querySelector('a').href;
  else document.querySelector('[role=alert]').hidden = false;
});
`;

export function renderDraft(ctx: Context, text: TermsText, page: DraftPage): void {
  const { typedHtml = '', formHtml = '', needsScript, next, back } = page;
  const intro = formHtml ? text.sendIntro : text.sendFailed;
  const failure = needsScript ? `<p role="alert" hidden>${escapeHtml(text.sendFailed)}</p>` : '';
  const main = `<h1>${escapeHtml(text.sendTitle)}</h1>
<p>${escapeHtml(intro)}</p>${typedHtml}${formHtml}${failure}
<p><a href="${escapeHtml(next)}">${escapeHtml(back)}</a></p>`;
  const { sendTitle: title, lang, dir } = text;
  const script = needsScript ? SEND_BY_SCRIPT : undefined;
  sendPage(ctx, { title, main, lang, dir, hasButton: true, head: LEAVE_TURBO, script });
}
