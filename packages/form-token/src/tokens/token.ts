import { createHmac } from 'node:crypto';
import { mask, randomText, sameText, type SharedState } from '@coatcheck/core/internal';

/** What binds a token to one visitor. */
export type Secrets = SharedState['secrets'];

/** How often a form may run: once, once for each press of its button, or for every request. */
export type Once = boolean | 'per-click';

export const ONCE_VALUES = [true, 'per-click', false] as const;

/**
 * A token's second character, which says how often its form may run. If the template names no `once`, the kind is
 * `once`, `perClick` or `many`, after the guard that made the token. The guard that receives such a token applies its
 * own `once` option. If the template names a `once`, the kind is one of the `chosen` three, and every guard obeys it.
 */
export const Kind = {
  once: 'f',
  perClick: 'C',
  many: 'M',
  chosenOnce: 'o',
  chosenPerClick: 'c',
  chosenMany: 'm',
  /**
   * From the "Send it again anyway" button of a refusal page. It runs once, and `sameContentWithin` does not apply,
   * because the visitor has chosen to repeat the content.
   */
  repeat: 'r',
  /** From the XSRF cookie. It only shows that the request is not forged. */
  reusable: 'x',
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

/** The kind for a form that asks for `chosen`, or for nothing, under a guard whose default is `usual`. */
export function kindFor(chosen: Once | undefined, usual: Once = true): Kind {
  if (chosen === undefined) return usual === true ? Kind.once : usual ? Kind.perClick : Kind.many;
  return chosen === true ? Kind.chosenOnce : chosen ? Kind.chosenPerClick : Kind.chosenMany;
}

/** What the form has chosen, if anything. */
export function choiceOf(kind: Kind): Once | undefined {
  if (kind === Kind.chosenOnce || kind === Kind.repeat) return true;
  if (kind === Kind.chosenPerClick) return 'per-click';
  return kind === Kind.chosenMany ? false : undefined;
}

/** How often this token may run, at a guard whose default is `usual`. */
export const onceOf = ({ kind }: Token, usual: Once): Once =>
  kind !== Kind.reusable && (choiceOf(kind) ?? usual);

/** The ledger forgets a one-use token after `tokenMaxAge`, so the token must expire by then. Other tokens need not. */
export const expiresByAge = (token: Token, usual: Once): boolean =>
  token.kind === Kind.once || onceOf(token, usual) === true;

/** The kind of a token that replaces this one, for the same form. */
export function successorKind({ kind }: Token, usual: Once): Kind {
  if (kind !== Kind.repeat) return kind;
  return usual === true ? Kind.once : Kind.chosenOnce;
}

export interface Token {
  readonly text: string;
  readonly kind: Kind;
  readonly issuedAt: number;
  readonly nonce: string;
  /** Only in the token of a visitor without a session: the id of the store's loss marker at the time. */
  readonly lossMarker: string | undefined;
}

// "1", kind, time (9), nonce (24), masked ledger scope (20), MAC (24). A guest's token starts with "2", and has the
// id of a loss marker (12) before the MAC. Every part is a whole number of bytes and the MAC covers the text, so a token
// has exactly one spelling.
const FORM = /^([12])([fCMocmrx])([0-9a-z]{9})([\w-]{24})[\w-]{20}([\w-]{12})?[\w-]{24}$/;
const NONCE_BYTES = 18;
const SCOPE_START = 35;
const SCOPE_END = 55;
const MAC_CHARS = 24;

const mac = (secrets: Secrets, text: string): string =>
  createHmac('sha256', secrets.formSecret).update(text).digest('base64url').slice(0, MAC_CHARS);

/**
 * The ledger's scope is a secret that would be the same in each of a visitor's tokens. It is masked with the nonce, so
 * that an attack on compression (BREACH) cannot recover it from a page.
 */
export function makeToken(
  secrets: Secrets,
  kind: Kind,
  now: number,
  lossMarker: string | undefined,
  nonce = randomText(NONCE_BYTES),
): string {
  const text = `${lossMarker ? 2 : 1}${kind}${now.toString(36).padStart(9, '0')}${nonce}${mask(secrets.scope, nonce)}${lossMarker ?? ''}`;
  return text + mac(secrets, text);
}

export function parseToken(text: unknown): Token | undefined {
  const match = typeof text === 'string' ? FORM.exec(text) : null;
  if (match === null || (match[1] === '2') !== (match[5] !== undefined)) return undefined;
  return {
    text: match[0],
    kind: match[2] as Kind,
    issuedAt: parseInt(match[3]!, 36),
    nonce: match[4]!,
    lossMarker: match[5],
  };
}

export const belongsTo = ({ text }: Token, secrets: Secrets): boolean =>
  sameText(mac(secrets, text.slice(0, -MAC_CHARS)), text.slice(-MAC_CHARS));

export const tokenClaimName = (nonce: string): string => `token ${nonce}`;

/** The ledger in which the token was claimed. A duplicate finds it this way after its session has gone. */
export const scopeOf = ({ text, nonce }: Token): string => mask(text.slice(SCOPE_START, SCOPE_END), nonce);

/** The same for every showing of one send-again page, so that its button too runs once. */
export const derivedNonce = (secrets: Secrets, token: Token, content: string): string =>
  mac(secrets, `again ${token.nonce} ${content}`);
