import { escapeHtml } from '@coatcheck/koa/internal';

/** What a token is called on its way to and from the browser. */
export interface TokenNames {
  readonly field: string;
  readonly header: string;
}

export const DEFAULT_NAMES: TokenNames = { field: '_token', header: 'X-Form-Token' };

/** Under other names than the defaults, the input tells the browser script that it is a token, and its header. */
export function tokenInput({ field, header }: TokenNames, token: string): string {
  const usual = field === DEFAULT_NAMES.field && header === DEFAULT_NAMES.header;
  const mark = usual ? '' : ` data-form-token="${escapeHtml(header)}"`;
  return `<input type="hidden" name="${field}" value="${token}"${mark}>`;
}
