import { escapeHtml, sendPage } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { TermsDocument } from '../documents.js';
import type { TermsText } from './text.js';

/** What `render` needs to show the terms page. Its form posts `fields` to `action`, with `decision=accept` or `decision=decline`. */
export interface TermsPage {
  /** The documents that the user has yet to accept. Show them all: accepting records each. */
  readonly documents: readonly TermsDocument[];
  /** The user has accepted another version of one of them. */
  readonly updated: boolean;
  /** The user declined them, and has come back. */
  readonly declined: boolean;
  /** The URL that the form posts to. */
  readonly action: string;
  /** The form token, and the signed list of these documents' versions. */
  readonly fields: Readonly<Record<string, string>>;
  /** `fields` as hidden inputs. It is HTML, so print it unescaped. */
  readonly fieldsHtml: string;
  /** The terms stopped a form that the user was sending. It is kept, and offered again once they have accepted. */
  readonly hasDraft: boolean;
  /** What the user typed into that form, without secrets, as escaped HTML. Showing it is optional. */
  readonly typedHtml: string | undefined;
  /** The page's words, with those of the `text` option in place. */
  readonly text: TermsText;
}

const STYLE = `
ul{margin:1.25rem 0 1.5rem;padding:0;list-style:none;border:1px solid var(--line);border-radius:.5rem}
li{padding:.875rem 1rem}
li+li{border-top:1px solid var(--line)}
li p{margin:0}
li h2{margin:0}
li .changes{margin-top:.625rem;padding-inline-start:.75rem;border-inline-start:3px solid var(--accent);white-space:pre-line}
.changes strong{display:block;font-size:.875rem}
form{display:flex;flex-wrap:wrap;gap:.75rem}
button[value=decline]{color:var(--ink);background:none;border-color:var(--soft)}
@media(max-width:28rem){button{flex:1 0 100%}}
`;

/** Makes Turbo load this page in the ordinary way, even from a frame, so that its own headers apply. */
export const LEAVE_TURBO = '<meta name="turbo-visit-control" content="reload">';

export const hiddenInputs = (fields: TermsPage['fields']): string =>
  Object.entries(fields)
    .map(([name, value]) => `<input type="hidden" name="${name}" value="${escapeHtml(value)}">`)
    .join('\n');

function item({ title, url, version, changes }: TermsDocument, text: TermsText): string {
  const note = changes
    ? `<p class="changes"><strong>${escapeHtml(text.changes)}</strong> ${escapeHtml(changes)}</p>`
    : '';
  return `<li><h2><a href="${escapeHtml(url)}">${escapeHtml(title)}</a></h2>
<p class="note">${escapeHtml(text.version)} <bdi>${escapeHtml(version)}</bdi></p>${note}</li>`;
}

export function renderBuiltIn(ctx: Context, page: TermsPage): void {
  const { text, updated, declined } = page;
  const title = updated ? text.updatedTitle : text.title;
  const intro = declined ? text.declinedIntro : updated ? text.updatedIntro : text.intro;
  // A server never sees the #fragment of the page that the user asked for, but the browser keeps it in the address bar.
  // The empty "formaction" posts to that URL, so the browser carries the fragment through the redirect to that page.
  const main = `<h1>${escapeHtml(title)}</h1>
<p>${escapeHtml(intro)}</p>${page.hasDraft ? `<p>${escapeHtml(text.draftNote)}</p>` : ''}
<ul>${page.documents.map((document) => item(document, text)).join('\n')}</ul>
<form method="post" action="${escapeHtml(page.action)}">
${page.fieldsHtml}
<button name="decision" value="accept" formaction="">${escapeHtml(text.accept)}</button>
<button name="decision" value="decline" aria-describedby="declining">${escapeHtml(text.decline)}</button>
</form>
<p class="note" id="declining">${escapeHtml(text.declineNote)}</p>${page.typedHtml ?? ''}`;
  sendPage(ctx, {
    title,
    main,
    lang: text.lang,
    dir: text.dir,
    hasButton: true,
    head: LEAVE_TURBO,
    style: STYLE,
  });
}
