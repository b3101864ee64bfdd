// Whose token a request has, and which ledgers its submission is recorded in.
import type { Ledger } from '@coatcheck/core/internal';
import { storeRemembers } from '../guests/loss-marker.js';
import { belongsTo, scopeOf, type Secrets, type Token } from '../tokens/token.js';
import type { FormRequest } from './form-request.js';
import { provenSameOrigin } from './origin.js';

const isGuests = (token: Token): boolean => token.lossMarker !== undefined;

/** The guest that the token was made for, if its cookie came or it started this session. */
export const guestOf = ({ current }: FormRequest, token: Token): Secrets | undefined =>
  isGuests(token) ? current.shared.guests.all.find((guest) => belongsTo(token, guest)) : undefined;

/** Whether the token was made for this request's visitor, under their present login. */
export function isVisitorsToken(request: FormRequest, token: Token): boolean | Promise<boolean> {
  const { shared } = request.current;
  const { saved } = shared;
  if (!isGuests(token)) return saved !== undefined && belongsTo(token, shared.secrets);
  const guest = guestOf(request, token);
  if (guest === undefined) return false;
  // The visitor is logged in, but the token is a guest's. If it was made before the login, the login has invalidated
  // it. If it was made afterwards, its page was loaded without the session cookie, as with SameSite=Strict after a link
  // from another site. An attacker who can plant a guest cookie could make such a token too. So it counts only if the
  // browser shows that the post comes from this origin.
  if (
    saved?.loggedInAt !== undefined &&
    (token.issuedAt < saved.loggedInAt || !provenSameOrigin(request.ctx))
  )
    return false;
  return shared.guests.admit(guest, token.issuedAt);
}

/**
 * A guest's ledger. A store that evicts records, such as `memoryStore()`, drops all records of one `group` together.
 */
export function guestLedger({ current: { config } }: FormRequest, scope: string, group = scope): Ledger {
  return config.groupLedger(scope, group);
}

/**
 * The ledger in which a token is claimed. The token holds this ledger's scope, so a duplicate finds the claim even
 * after its session has gone. For a guest's one-use token, pass its loss marker as `group`. A store that evicts the
 * claim then evicts the marker too, and the token is refused instead of running again.
 */
export function tokenLedger(request: FormRequest, token: Token, group?: string): Ledger {
  const scope = scopeOf(token);
  return isGuests(token) ? guestLedger(request, scope, group) : request.current.config.sessionLedger(scope);
}

/** Where keys and contents are claimed. A browser has one such ledger, whichever of its valid tokens it sends. */
export function browserLedger(request: FormRequest, token: Token): Ledger {
  const { shared, config } = request.current;
  if (!isGuests(token)) return tokenLedger(request, token);
  if (shared.saved) return config.sessionLedger(shared.saved.secrets.scope);
  return guestLedger(request, shared.guests.current?.scope ?? scopeOf(token));
}

/** For a token that is no longer valid: the browser's ledger at the time when it was. */
export function formerLedger(request: FormRequest, token: Token): Ledger {
  const spent = guestOf(request, token) && request.current.shared.guests.spent;
  return spent ? guestLedger(request, spent.scope) : tokenLedger(request, token);
}

/** Whether the store may have lost an earlier claim of one of these tokens. Ask after making the claims. */
export async function mayBeForgotten({ current }: FormRequest, tokens: readonly Token[]): Promise<boolean> {
  const markers = tokens.flatMap(({ lossMarker }) => lossMarker ?? []);
  if (markers.length === 0) return false;
  return (await Promise.all(markers.map((marker) => storeRemembers(current.config, marker)))).includes(false);
}
