// A copy of the form that a request sent, without its secrets and files. A page can show it, and send it again.
import { publicUrl, referringPage } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { encodingOf, type Field, repairedName, sentFields } from '../content/sent-fields.js';
import { uploadsOf } from '../content/uploads.js';
import type { Settings } from '../request/options.js';
import { isListed, secretsAmong } from './secret-fields.js';
import type { FormBody } from './unread-body.js';

export interface CopiedField {
  readonly name: string;
  /** Empty for a secret. */
  readonly value: string;
  /** A `typed` field is shown, a `secret` one is asked for again, and a `technical` one is only sent along. */
  readonly role: 'typed' | 'secret' | 'technical';
}

/** Plain data, so that it can be stored as JSON. */
export interface FormCopy {
  /** Where a button must send it. `undefined` if only a part of the form was read. */
  readonly action: string | undefined;
  /** Set if a script sent it with a method that a form cannot send, such as PUT. */
  readonly scriptMethod?: string | undefined;
  /** The page that held the form. */
  readonly page: string | undefined;
  readonly multipart: boolean;
  /** The form was not in UTF-8, and each character here stands for one byte. */
  readonly bytewise: boolean;
  /** Without the form token. */
  readonly fields: readonly CopiedField[];
  /** The form's file inputs, each with the names of the files that were chosen in it. */
  readonly fileInputs: readonly { readonly name: string; readonly files: readonly string[] }[];
}

/** Frameworks and captchas add such fields. The visitor has never seen them. */
const TECHNICAL_NAME = /^(?:_|utf8$)|[cx]srf|captcha|turnstile|(?:^|[^a-z])token$/i;

/** A signature or an id: one long word of letters in both cases and digits. */
const looksGenerated = (value: string): boolean =>
  /^[\w.=-]{40,}$/.test(value) && [/[a-z]/, /[A-Z]/, /\d/].every((kind) => kind.test(value));

/** Whether this field holds the request's method, as `_method=PUT` does for method-override middleware. */
const overridesMethod = ({ method }: Context, [, value]: Field): boolean =>
  method !== 'POST' && value.toUpperCase() === method;

function copyField(ctx: Context, settings: Settings, field: Field, secrets: Set<Field>): CopiedField {
  const [name, value] = field;
  if (secrets.has(field)) return { name, value: '', role: 'secret' };
  const isTechnical =
    value.trim() === '' ||
    TECHNICAL_NAME.test(name) ||
    looksGenerated(value) ||
    overridesMethod(ctx, field) ||
    isListed(name, settings.options.ignoreFields ?? []);
  return { name, value, role: isTechnical ? 'technical' : 'typed' };
}

/** One input for each run of files in a field, and one for each input that was left empty. */
function fileInputsOf(uploads: FormBody['uploads']): FormCopy['fileInputs'] {
  const inputs: { name: string; files: string[] }[] = [];
  for (const upload of uploads) {
    const [name, file] = [repairedName(upload.field), repairedName(upload.name)];
    const last = inputs.at(-1);
    if (file !== '' && last?.name === name && last.files.length > 0) last.files.push(file);
    else inputs.push({ name, files: file === '' ? [] : [file] });
  }
  return inputs;
}

/** What the app's body parser has read. */
export const parsedForm = (ctx: Context): FormBody => ({
  ...sentFields(ctx),
  uploads: uploadsOf(ctx),
  isWhole: true,
});

export function copyForm(ctx: Context, settings: Settings, body: FormBody): FormCopy {
  const fields = body.fields.filter(([name]) => name !== settings.field);
  const secrets = secretsAmong(fields, settings.secretFields);
  // A form cannot send PUT or DELETE. But if the method came from an override such as `_method=PUT`, posting the same
  // fields and query leads to that method again.
  const canBePosted =
    ctx.method === 'POST' ||
    [...fields, ...new URLSearchParams(ctx.querystring)].some((field) => overridesMethod(ctx, field));
  return {
    action: body.isWhole ? publicUrl(ctx) : undefined,
    scriptMethod: canBePosted ? undefined : ctx.method,
    page: referringPage(ctx),
    multipart: encodingOf(ctx) === 'multipart',
    bytewise: body.bytewise,
    fields: fields.map((field) => copyField(ctx, settings, field, secrets)),
    fileInputs: fileInputsOf(body.uploads),
  };
}

/** Whether the visitor would lose anything if this copy were dropped. */
export const holdsInput = ({ fields, fileInputs }: FormCopy): boolean =>
  fields.some(({ role }) => role !== 'technical') || fileInputs.some(({ files }) => files.length > 0);
