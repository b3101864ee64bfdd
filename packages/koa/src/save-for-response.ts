// No success leaves before the session is saved, whoever writes it. Usually the handler returns first, and `session()`
// saves. This is for the other cases: a handler that writes to `ctx.res`, a timeout, or a change made further out.
import { CoatcheckError } from '@coatcheck/core';
import { hasCode } from '@coatcheck/core/internal';
import { answerSessionError } from './refusal.js';
import type { RequestSession } from './request-session.js';
import { responseOf } from './response/hooks.js';

export class SaveForResponse {
  /** The save that the response is waiting for, if any. It never rejects. */
  saving: Promise<void> | undefined;
  readonly #current: RequestSession;
  #reported = false;

  constructor(current: RequestSession) {
    this.#current = current;
    responseOf(current.ctx).saveFirst(() => this.#save());
  }

  /** For a response that has started. Its visitor sees a success, so only the app's log can show what is missing. */
  reportDroppedChanges(): void {
    const current = this.#current;
    const { ctx } = current;
    if (this.#reported || !current.dropsChanges || !responseOf(ctx).started || ctx.res.statusCode >= 400)
      return;
    // A duplicate that is handed the first request's session has nothing of its own to save.
    if (current.tookOverCookie || !this.#hasChanges()) return;
    this.#reported = true;
    const cause = current.failure?.error;
    const reason =
      cause instanceof CoatcheckError
        ? cause.message
        : 'Its handler failed, timed out or was rolled back. To save after an error, as for a flash message, put ' +
          'the error handler after session().';
    const error = new CoatcheckError(
      'SESSION_NOT_SAVED',
      `The response has the status ${ctx.res.statusCode}, but the request's changes to the session were not saved. ${reason}`,
      { cause },
    );
    ctx.app.emit('error', error, ctx);
  }

  #save(): Promise<void> | undefined {
    const current = this.#current;
    const { ctx, state } = current;
    if (!current.isLoaded) return undefined;
    // Nearly every request ends here. With `ctx.respond = false`, a callback may hold the session without asking for it.
    const isSettled = current.isFinished && !current.dropsChanges && !current.wasUsedAfterFinish;
    if (isSettled && !responseOf(ctx).bypassesKoa) return undefined;

    const status = ctx.res.statusCode;
    const keeps = current.keepsChanges(status);
    // A logout is saved in any case. If the store has failed on it already, the visitor has been told so.
    const mustEnd = state.phase.name === 'ending' && current.failure === undefined;
    if (mustEnd || (keeps && (!state.turns.isIdle || this.#hasChanges()))) {
      return (this.saving = current.finish(status).then(
        () => this.reportDroppedChanges(),
        (error: unknown) => this.#fail(error),
      ));
    }
    if (keeps) current.writeHeaders();
    else this.reportDroppedChanges();
    return undefined;
  }

  #hasChanges(): boolean {
    try {
      return this.#current.hasUnsavedChanges();
    } catch {
      // A value that cannot be stored is a change too. The save names it.
      return true;
    }
  }

  #fail(error: unknown): void {
    const current = this.#current;
    const { ctx } = current;
    const response = responseOf(ctx);
    this.#reported = true;
    current.fail(error);
    current.dropChanges();
    if (!response.headersSent) return response.replace(() => answerSessionError(ctx, error));
    ctx.app.emit('error', error, ctx);
    // The status has left, but a stream that breaks off is no success. Only in an outage would trying again help.
    if (hasCode(error, 'STORE_UNAVAILABLE')) ctx.res.destroy();
  }
}
