import { escapeHtml, localUrl } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { parsed } from '../content/request.js';
import { uploadsOf } from '../content/uploads.js';
import type { SendAgainOffer } from '../http/refusals.js';
import { tokenInput } from './names.js';
import type { Settings } from './options.js';

type Pair = readonly [name: string, value: string];

/** A request does not say which inputs were passwords, so their names have to. */
const SECRET_NAME =
  /passw|passphrase|passcode|pwd|secret|(?:card|cc).?n(?:um|o\b)|security.?code|\b(?:pass|pw|pin|t?otp|cvv|cvc|csc|card|ssn)\b/i;

const wordsOf = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\W_\d]+/g, ' ')
    .trim();

function flatten(name: string, value: unknown): Pair[] {
  if (typeof value !== 'object' || value === null) return [[name, String(value ?? '')]];
  const simpleList = Array.isArray(value) && value.every((item) => typeof item !== 'object');
  if (simpleList) return value.flatMap((item) => flatten(value.length === 1 ? `${name}[]` : name, item));
  return Object.entries(value).flatMap(([key, item]) => flatten(name === '' ? key : `${name}[${key}]`, item));
}

/** The fields under the names that the browser used, where the parser kept them. */
function pairsOf(ctx: Context): Pair[] {
  const { body, rawBody } = parsed(ctx);
  if (typeof rawBody === 'string' && ctx.is('urlencoded')) return [...new URLSearchParams(rawBody)];
  return flatten('', body ?? {});
}

function inputFor([name, value]: Pair, secretFields: readonly string[]): string {
  const attribute = `name="${escapeHtml(name)}"`;
  if (value === '' || !(secretFields.includes(name) || SECRET_NAME.test(wordsOf(name)))) {
    return `<input type="hidden" ${attribute} value="${escapeHtml(value)}">`;
  }
  const label = escapeHtml(wordsOf(name).toLowerCase() || name);
  return `<label>Enter the ${label} again<input type="password" ${attribute} required></label>`;
}

function fileInputs(ctx: Context): string[] {
  const names = new Map<string, string[]>();
  for (const { field, name } of uploadsOf(ctx))
    if (name !== '') names.set(field, [...(names.get(field) ?? []), name]);
  return [...names].map(([field, files]) => {
    const input = `<input type="file" name="${escapeHtml(field)}"${files.length > 1 ? ' multiple' : ''} required>`;
    return `<label>Choose ${escapeHtml(files.join(', '))} again${input}</label>`;
  });
}

function formFor(ctx: Context, settings: Settings, token: string, risky: boolean): string | undefined {
  const type = ctx.is('urlencoded', 'multipart');
  const action = localUrl(ctx.originalUrl);
  if (!type || action === undefined) return undefined;
  const inputs = pairsOf(ctx)
    .filter(([name]) => name !== settings.field)
    .map((pair) => inputFor(pair, settings.secretFields));
  // After an unknown outcome, sending again is the risky choice, and must not look like the way forward.
  const button = risky
    ? '<button class="quiet">Send it again anyway</button>'
    : '<button>Send as a new submission</button>';
  const encoding = type === 'multipart' ? ' enctype="multipart/form-data"' : '';
  return `<form method="post" action="${escapeHtml(action)}"${encoding}>
${tokenInput(settings, token)}
${[...inputs, ...fileInputs(ctx)].join('\n')}
${button}
</form>`;
}

/** The offer to send a refused form as a new submission. A `risky` one may repeat work that was done. */
export function sendAgainOffer(
  ctx: Context,
  settings: Settings,
  token: string,
  risky: boolean,
): SendAgainOffer {
  return (sentBefore) => ({ token, html: formFor(ctx, settings, token, risky || sentBefore) });
}
