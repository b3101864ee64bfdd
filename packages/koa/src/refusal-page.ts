// The two built-in answers to a refused request: a page for a visitor, and problem JSON for a program.
import type { Context } from 'koa';
import { REQUEST_MISTAKES } from './explanations.js';
import type { Refusal } from './on-refusal.js';
import { escapeHtml, sendPage } from './page.js';
import { englishText, type WholeText } from './text.js';
import type { RefusalCode } from './wording.js';

export function sendProblem(ctx: Context, refusal: Refusal, text: WholeText, members?: object): void {
  const { status, title, explanation, key, signInUrl, sendAgain } = refusal;
  const code = refusal.code as RefusalCode;
  // If the client's request itself is wrong, "detail" is read by a developer, so it holds the explanation. But if the
  // app has reworded the detail for this code, the app's words are used.
  const forDeveloper = code in REQUEST_MISTAKES && text[code].detail === englishText[code].detail;
  const detail = forDeveloper ? explanation : refusal.detail;
  const more = { explanation, key, signInUrl, sendAgainToken: sendAgain?.token, ...members };
  ctx.type = 'application/problem+json';
  ctx.body = JSON.stringify({ status, code, title, detail, ...more });
}

/**
 * A link to the terms page or the sign-in page. If the refusal holds the visitor's form, the link opens a new tab,
 * because leaving this page would lose that form.
 */
function nextStepLink(refusal: Refusal, text: WholeText, target: string): string {
  const { code, title, back, signInUrl, typedHtml, sendAgain } = refusal;
  const holdsForm = typedHtml !== undefined || sendAgain?.html !== undefined;
  const [url, words] =
    code === 'TERMS_REQUIRED' ? [back, title] : [signInUrl, holdsForm ? text.signInNewTab : text.signIn];
  return link(url, words, holdsForm ? ' target="_blank" rel="noopener"' : target);
}

const link = (url: string | undefined, words: string, attributes: string): string =>
  url === undefined ? '' : `<p><a href="${escapeHtml(url)}"${attributes}>${escapeHtml(words)}</a></p>`;

function developerNote(ctx: Context, { explanation = '' }: Refusal): string {
  if (process.env.NODE_ENV === 'production' || ctx.app.env !== 'development') return '';
  return `<aside lang="en" dir="ltr" class="note"><strong>For the developer</strong> (shown only while app.env is
"development"): ${escapeHtml(explanation)}</aside>`;
}

export function sendRefusalPage(ctx: Context, refusal: Refusal, text: WholeText): void {
  const { code, title, detail, back, key, sendAgain, typedHtml } = refusal;
  // Turbo shows only the frame that it asked for, and a link must replace the page around that frame.
  const frame = ctx.get('Turbo-Frame');
  const target = frame ? ' data-turbo-frame="_top"' : '';
  const main = [
    `<h1>${escapeHtml(title)}</h1><p>${escapeHtml(detail)}</p>`,
    key && `<p>${escapeHtml(text.reference)} <samp dir="ltr">${escapeHtml(key)}</samp></p>`,
    nextStepLink(refusal, text, target),
    typedHtml,
    sendAgain?.html,
    code !== 'TERMS_REQUIRED' && link(back, text.back, target),
    `<p class="note">${escapeHtml(text.code)} <code>${escapeHtml(code)}</code></p>`,
    developerNote(ctx, refusal),
  ]
    .filter(Boolean)
    .join('');
  sendPage(ctx, {
    title,
    lang: text.lang,
    dir: text.dir,
    hasButton: sendAgain?.html !== undefined,
    main: frame ? `<turbo-frame id="${escapeHtml(frame)}">${main}</turbo-frame>` : main,
  });
}
