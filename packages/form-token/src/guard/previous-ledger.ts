// A browser's ledger can change without a logout, in two ways. A request without cookies may start a session while the
// browser is a guest. Or the response that started the guest's session is lost, and the next page makes a new guest.
// A retry must not run again then, so its key and content are looked for in the ledger that the browser had before.
import { Attempt } from '../claims/attempt.js';
import { stopsAnotherRun } from '../claims/lookup.js';
import { guestLedger } from '../request/identify.js';
import { Kind } from '../tokens/token.js';
import { answerDuplicate, refuseDuplicate } from './duplicate.js';
import { handoverFor, planClaims, type SentForm } from './plan.js';

/** Answers a request whose key or content has run in the browser's previous ledger. Says whether it did. */
export async function answerFromPreviousLedger(form: SentForm): Promise<boolean> {
  const { request } = form;
  const { saved, guests } = request.current.shared;
  const guest = saved?.loggedInAt === undefined ? guests.previous : undefined;
  if (guest === undefined) return false;

  for (const claim of await planClaims(
    { ...form, claimed: [], ledger: guestLedger(request, guest.scope) },
    'look',
  )) {
    if (!(await stopsAnotherRun(claim)) || !(await guests.ledgerIsInUse(guest))) continue;
    const earlier = await new Attempt([claim]).findEarlier(claim.waits ? request.settings.wait : 0);
    const verdict = earlier?.verdict;
    if (!earlier || (verdict?.kind === 'finished' && verdict.ending === 'released')) continue;
    // This request has only a guest cookie. It could come from someone who copied that cookie, so it is not shown the
    // first response.
    if (verdict?.kind === 'finished' && !saved)
      await refuseDuplicate(
        form,
        earlier,
        'SUBMISSION_ALREADY_PROCESSED',
        earlier.by === 'key' ? undefined : Kind.repeat,
      );
    else await answerDuplicate(form, handoverFor(form), earlier);
    return true;
  }
  return false;
}
