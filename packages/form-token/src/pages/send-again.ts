// Renders the copy of a form in the visitor's language: as a list to read, and as a form that sends it again.
import { escapeHtml, fill } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { encodingOf } from '../content/sent-fields.js';
import { withPage } from '../request/form-page.js';
import type { Settings } from '../request/options.js';
import { tokenInput, withNames } from '../tokens/names.js';
import { type CopiedField, copyForm, type FormCopy, parsedForm } from './form-copy.js';
import type { SendAgainOffer, WholeText } from './refusals.js';
import { wordsOf } from './secret-fields.js';

/**
 * For a form that was not in UTF-8, each character stands for one byte. HTML reads `&#128;` to `&#255;` as
 * windows-1252, and our form is sent in that charset. So the browser sends the original bytes again, whatever their
 * charset was.
 */
function escapeSent({ bytewise }: FormCopy, sent: string): string {
  const html = escapeHtml(sent);
  return bytewise ? html.replace(/[\x80-\xff]/g, (char) => `&#${char.charCodeAt(0)};`) : html;
}

const labelOf = (copy: FormCopy, name: string, { fields }: WholeText): string =>
  Object.hasOwn(fields, name) ? escapeHtml(fields[name]!) : escapeSent(copy, wordsOf(name) || name);

/** What the visitor typed, to be read and copied. */
export function typedHtml(copy: FormCopy, text: WholeText): string | undefined {
  const rows = copy.fields
    .filter(({ role }) => role === 'typed')
    .map(
      ({ name, value }) =>
        `<dt>${labelOf(copy, name, text)}</dt><dd dir="auto">${escapeSent(copy, value)}</dd>`,
    );
  return rows.length > 0 ? `<h2>${escapeHtml(text.typed)}</h2><dl>${rows.join('\n')}</dl>` : undefined;
}

function fieldInput(copy: FormCopy, { name, value, role }: CopiedField, text: WholeText): string {
  const attribute = `name="${escapeSent(copy, name)}"`;
  if (role === 'secret') {
    const label = fill(escapeHtml(text.enterAgain), { field: labelOf(copy, name, text) });
    return `<label>${label}<input type="password" ${attribute} required></label>`;
  }
  // A browser overwrites the value of a `type="hidden"` input named `_charset_`. A text input with the `hidden`
  // attribute keeps its value.
  const hidden = name.toLowerCase() === '_charset_' ? 'hidden' : 'type="hidden"';
  return `<input ${hidden} ${attribute} value="${escapeSent(copy, value)}">`;
}

function fileInput({ name, files }: FormCopy['fileInputs'][number], text: WholeText): string {
  const input = `<input type="file" name="${escapeHtml(name)}"`;
  if (files.length === 0) return `${input} hidden>`;
  const label = escapeHtml(fill(text.chooseAgain, { files: files.join(', ') }));
  return `<label>${label}${input}${files.length > 1 ? ' multiple' : ''} required></label>`;
}

export interface SendButton {
  /** The hidden input with the form token, as HTML. */
  readonly tokenHtml: string;
  /** The work may have been done already, so the button must not look like the obvious next step. */
  readonly risky: boolean;
}

/** A form that sends the copy again, and asks for its secrets and files. `undefined` if the response cannot hold one. */
export function formHtml(
  ctx: Context,
  copy: FormCopy,
  text: WholeText,
  send: SendButton,
): string | undefined {
  // A page with a button may not be framed, so a frame would show nothing at all.
  if (copy.action === undefined || /^i?frame$/.test(ctx.get('Sec-Fetch-Dest'))) return undefined;
  // Under `no-referrer`, a browser on plain HTTP would not show that the button's post is from this origin.
  ctx.set('Referrer-Policy', 'same-origin');
  const multipart = copy.multipart ? ' enctype="multipart/form-data"' : '';
  const charset = copy.bytewise ? ' accept-charset="windows-1252"' : '';
  const method = copy.scriptMethod ? ` data-method="${escapeHtml(copy.scriptMethod)}"` : '';
  return [
    `<form method="post" action="${escapeHtml(copy.action)}"${multipart}${charset}${method}>`,
    send.tokenHtml,
    ...copy.fields.map((field) => fieldInput(copy, field, text)),
    ...copy.fileInputs.map((input) => fileInput(input, text)),
    send.risky
      ? `<button class="quiet">${escapeHtml(text.sendAnyway)}</button>`
      : `<button>${escapeHtml(text.sendAgain)}</button>`,
    '</form>',
  ].join('\n');
}

/**
 * The hidden input for the token. The URL of the original form's page is appended to the token, so that `ctx.back()` in
 * the handler leads to that page and not to our refusal page.
 */
export const tokenHtmlFor = (copy: FormCopy, settings: Settings, token: string): string =>
  tokenInput(settings, withPage(withNames(settings, token), copy.page));

/** The offer to send a refused form as a new submission. A `risky` one may repeat work that was done. */
export function sendAgainOffer(
  ctx: Context,
  settings: Settings,
  token: string,
  risky: boolean,
): SendAgainOffer {
  return (text, sentBefore) => {
    const copy = encodingOf(ctx) && copyForm(ctx, settings, parsedForm(ctx));
    // A refusal page runs no script, so its button can only post.
    if (!copy || copy.scriptMethod) return { token, html: undefined };
    const button = { tokenHtml: tokenHtmlFor(copy, settings, token), risky: risky || sentBefore };
    return { token, html: formHtml(ctx, copy, text, button) };
  };
}
