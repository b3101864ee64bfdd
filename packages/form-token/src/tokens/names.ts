/** What a token is called on its way to and from the browser. */
export interface TokenNames {
  readonly field: string;
  readonly header: string;
}

export const DEFAULT_NAMES: TokenNames = { field: '_token', header: 'X-Form-Token' };

/** The header of every guard that this process has made, for `testVisitor()`. */
export const headersInUse = new Set<string>();

/**
 * If the app has renamed the field or the header, `.via.<header>` is appended to the token. The browser script has no
 * configuration: that suffix tells it which input holds a token, and in which header to send the token.
 */
export function withNames({ field, header }: TokenNames, token: string): string {
  const usual = field === DEFAULT_NAMES.field && header === DEFAULT_NAMES.header;
  return usual ? token : `${token}.via.${header}`;
}

/** A token may end in two suffixes that are not signed: its header's name, and its form's page. This removes them. */
export const withoutSuffixes = (text: unknown): unknown =>
  typeof text === 'string' ? text.split(/\.(?:via|from)\./, 1)[0] : text;

export const tokenInput = ({ field }: TokenNames, token: string): string =>
  `<input type="hidden" name="${field}" value="${token}">`;
