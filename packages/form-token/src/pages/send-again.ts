import { escapeHtml, fill, publicUrl, referringPage, type WholeText } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { uploadsOf } from '../content/uploads.js';
import type { SendAgainOffer } from './refusals.js';
import { encodingOf, type Field, repairedName, sentFields } from '../content/sent-fields.js';
import { withPage } from '../request/form-page.js';
import { tokenInput, withNames } from '../tokens/names.js';
import type { Settings } from '../request/options.js';
import { isListed, isSecret, wordsOf } from './secret-fields.js';

/** Renders what a request's form held, in the visitor's language. */
class SentForm {
  readonly #ctx: Context;
  readonly #settings: Settings;
  readonly #text: WholeText;
  readonly #fields: readonly Field[];
  readonly #bytewise: boolean;

  constructor(ctx: Context, settings: Settings, text: WholeText) {
    const { fields, bytewise } = sentFields(ctx);
    this.#ctx = ctx;
    this.#settings = settings;
    this.#text = text;
    this.#fields = fields.filter(([name]) => name !== settings.field);
    this.#bytewise = bytewise;
  }

  /** `undefined` where no form on our page could make the same request. */
  form(token: string, risky: boolean): string | undefined {
    const ctx = this.#ctx;
    const action = publicUrl(ctx);
    // A page with a button cannot be framed, so the frame would show nothing at all.
    if (action === undefined || !this.#wasPosted() || /^i?frame$/.test(ctx.get('Sec-Fetch-Dest')))
      return undefined;
    const multipart = encodingOf(ctx) === 'multipart' ? ' enctype="multipart/form-data"' : '';
    const charset = this.#bytewise ? ' accept-charset="windows-1252"' : '';
    // Where the work may have been done, sending again must not look like the way forward.
    const button = risky
      ? `<button class="quiet">${escapeHtml(this.#text.sendAnyway)}</button>`
      : `<button>${escapeHtml(this.#text.sendAgain)}</button>`;
    return `<form method="post" action="${escapeHtml(action)}"${multipart}${charset}>
${tokenInput(this.#settings, withPage(withNames(this.#settings, token), referringPage(ctx)))}
${[...this.#fields.map((field) => this.#input(field)), ...this.#fileInputs()].join('\n')}
${button}
</form>`;
  }

  /** The values, to be read and copied. */
  typed(): string | undefined {
    const ignored = this.#settings.options.ignoreFields ?? [];
    const rows = this.#fields
      .filter((field) => field[1].trim() !== '' && !this.#isSecret(field) && !isListed(field[0], ignored))
      .map(([name, value]) => `<dt>${this.#label(name)}</dt><dd dir="auto">${this.#escape(value)}</dd>`);
    return rows.length > 0
      ? `<h2>${escapeHtml(this.#text.typed)}</h2><dl>${rows.join('\n')}</dl>`
      : undefined;
  }

  /** A form can only post. A method that an override took from a field or the query will be taken again. */
  #wasPosted(): boolean {
    const { method, querystring } = this.#ctx;
    const namesMethod = ([, value]: Field): boolean => value.toUpperCase() === method;
    return method === 'POST' || [...this.#fields, ...new URLSearchParams(querystring)].some(namesMethod);
  }

  #input(field: Field): string {
    const [name, value] = field;
    const attribute = `name="${this.#escape(name)}"`;
    if (this.#isSecret(field)) {
      const label = fill(escapeHtml(this.#text.enterAgain), { field: this.#label(name) });
      return `<label>${label}<input type="password" ${attribute} required></label>`;
    }
    // A browser writes its own charset into a hidden input of this name.
    const hidden = name.toLowerCase() === '_charset_' ? 'hidden' : 'type="hidden"';
    return `<input ${hidden} ${attribute} value="${this.#escape(value)}">`;
  }

  /** One input for each run of files in a field, and one for each input that was left empty. */
  #fileInputs(): string[] {
    const runs: { field: string; files: string[] }[] = [];
    for (const { field, name } of uploadsOf(this.#ctx)) {
      const last = runs.at(-1);
      if (name !== '' && last?.field === field && last.files.length > 0) last.files.push(name);
      else runs.push({ field, files: name === '' ? [] : [name] });
    }
    return runs.map(({ field, files }) => {
      const input = `<input type="file" name="${escapeHtml(repairedName(field))}"`;
      if (files.length === 0) return `${input} hidden>`;
      const label = escapeHtml(fill(this.#text.chooseAgain, { files: files.map(repairedName).join(', ') }));
      return `<label>${label}${input}${files.length > 1 ? ' multiple' : ''} required></label>`;
    });
  }

  #isSecret([name, value]: Field): boolean {
    return value !== '' && isSecret(name, value, this.#settings.secretFields);
  }

  #label(name: string): string {
    const { fields } = this.#text;
    return Object.hasOwn(fields, name) ? escapeHtml(fields[name]!) : this.#escape(wordsOf(name) || name);
  }

  /** HTML reads `&#128;` to `&#255;` as windows-1252, in which the form then sends the same bytes, of any charset. */
  #escape(sent: string): string {
    const html = escapeHtml(sent);
    return this.#bytewise ? html.replace(/[\x80-\xff]/g, (char) => `&#${char.charCodeAt(0)};`) : html;
  }
}

/** The offer to send a refused form as a new submission. A `risky` one may repeat work that was done. */
export function sendAgainOffer(
  ctx: Context,
  settings: Settings,
  token: string,
  risky: boolean,
): SendAgainOffer {
  return (text, how) => {
    const sent = encodingOf(ctx) && new SentForm(ctx, settings, text);
    const html = sent?.form(token, risky || how.risky);
    // Under `no-referrer`, a browser on plain HTTP would not show that the button's post is from this origin.
    if (html !== undefined) ctx.set('Referrer-Policy', 'same-origin');
    return {
      sendAgain: { token, html },
      typedHtml: how.showTyped || html === undefined ? sent?.typed() : undefined,
    };
  };
}
