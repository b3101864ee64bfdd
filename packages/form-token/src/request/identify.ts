// Whose token a request has, and which ledger its submission is recorded in.
import { Ledger, type Secrets } from '@coatcheck/core/internal';
import { ledgerOfSession } from '../claims/ledgers.js';
import { retiredAt } from '../guests/retired.js';
import { storeRemembers } from '../guests/store-mark.js';
import { belongsTo, scopeOf, type Token } from '../tokens/token.js';
import type { FormRequest } from './form-request.js';
import { provenSameOrigin } from './origin.js';

/** The guest that the token was made for, if that guest's cookie came with the request. */
export const guestOf = ({ guests }: FormRequest, token: Token): Secrets | undefined =>
  token.mark === undefined ? undefined : guests.arrived.find((secrets) => belongsTo(token, secrets));

/** Whether the token was made for this request's visitor, under their present login. */
export function isVisitorsToken(request: FormRequest, token: Token): boolean | Promise<boolean> {
  if (token.mark !== undefined) return isGuestsToken(request, token);
  const { saved, secrets } = request.current.shared;
  return saved !== undefined && belongsTo(token, secrets);
}

/**
 * A guest's token stays good when its visitor starts a session, but a login voids it. One that was made after the
 * login comes from a page for which the browser withheld its cookie. Anyone who can plant a cookie can get such a
 * token too, so it counts only if the browser shows that the post is this origin's own.
 */
async function isGuestsToken(request: FormRequest, token: Token): Promise<boolean> {
  const { ctx, current } = request;
  const guest = guestOf(request, token);
  if (guest === undefined) return false;
  const loggedInAt = current.shared.saved?.loggedInAt;
  if (loggedInAt !== undefined) return token.issuedAt > loggedInAt && provenSameOrigin(ctx);
  return token.issuedAt > (await retiredAt(current.config, guest));
}

/**
 * A token names its ledger, so a duplicate finds the claim even after its session has gone. A store that evicts drops
 * a guest's claims together with `group`: for a token's own claim, that must be the mark which the token names.
 */
export function ledgerOf({ current: { config } }: FormRequest, token: Token, group = scopeOf(token)): Ledger {
  if (token.mark === undefined) return ledgerOfSession(config, scopeOf(token));
  config.checkLedger();
  return new Ledger(config.store, scopeOf(token), { group });
}

/** Whether the store may have lost an earlier claim of one of these tokens. Ask after making the claims. */
export function mayBeForgotten({ current }: FormRequest, tokens: readonly Token[]): false | Promise<boolean> {
  const marks = tokens.flatMap(({ mark }) => mark ?? []);
  return (
    marks.length > 0 &&
    Promise.all(marks.map((mark) => storeRemembers(current.config, mark))).then((all) => all.includes(false))
  );
}
