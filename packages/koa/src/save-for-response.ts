// No success leaves before the session is saved, whoever writes it. Usually the handler returns first, and `session()`
// saves. This is for the other cases: a handler that writes to `ctx.res`, a timeout, or a change made further out.
import { CoatcheckError } from '@coatcheck/core';
import { hasCode } from '@coatcheck/core/internal';
import { answerSessionError } from './refusal.js';
import type { RequestSession } from './request-session.js';
import { responseOf } from './response/hooks.js';

export class SaveForResponse {
  /** Resolves when a save that the response has started is over, and its failure has been answered. */
  saving: Promise<void> | undefined;
  readonly #current: RequestSession;
  #reported = false;
  #replacing: Promise<void> | undefined;
  #savesSoon = false;

  constructor(current: RequestSession) {
    this.#current = current;
    responseOf(current.ctx).saveFirst((moment) => this.#save(moment));
  }

  /**
   * Emits `SESSION_NOT_SAVED` if a response with a status below 400 has started, but the session's changes were
   * dropped. The visitor sees a success, so only the app's log can show the loss.
   */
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

  /** For a save that has failed when the response is not Koa's to send. */
  fail(error: unknown): Promise<void> | undefined {
    const current = this.#current;
    const { ctx } = current;
    const response = responseOf(ctx);
    this.#reported = true;
    current.fail(error);
    current.dropChanges();
    // A logout is tried again when the handler returns. If that fails too, the first failure has been answered.
    this.#replacing ??= response.replace(() => answerSessionError(ctx, error));
    if (this.#replacing) return this.#replacing;
    ctx.app.emit('error', error, ctx);
    // The status has been sent, so closing the connection is the only way left to show a failure. That is done only in
    // an outage, since only then could a retry succeed.
    if (hasCode(error, 'STORE_UNAVAILABLE')) response.breakOff();
    return undefined;
  }

  /** Code that runs after the response has ended may change the session too, and nothing else would save that. */
  readonly #saveSoon = (): void => {
    if (this.#savesSoon) return;
    this.#savesSoon = true;
    setImmediate(() => {
      this.#savesSoon = false;
      if (this.#current.ctx.res.writableEnded) void this.#save('end');
    });
  };

  #save(moment: 'start' | 'end'): Promise<void> | undefined {
    const current = this.#current;
    const { ctx, state } = current;
    if (!current.isLoaded) return undefined;
    current.onUse = this.#saveSoon;
    // Usually `session()` has saved already, nothing has used the session since, and there is nothing to do. The end of
    // a stream and a response with `ctx.respond = false` are always checked, because their code may have kept a
    // reference to the session.
    const isSettled = current.isFinished && !current.dropsChanges && !current.wasUsedAfterFinish;
    if (isSettled && moment === 'start' && !responseOf(ctx).bypassesKoa) return undefined;

    const status = ctx.res.statusCode;
    const keeps = current.keepsChanges(status);
    // A logout is saved in any case. If the store has failed on it already, the visitor has been told so.
    const mustEnd = state.phase.name === 'ending' && current.failure === undefined;
    if (mustEnd || (keeps && (!state.turns.isIdle || this.#hasChanges()))) {
      const saved = current.finish(status).then(
        () => this.reportDroppedChanges(),
        (error: unknown) => void this.fail(error),
      );
      this.saving = saved.then(() => this.#replacing);
      return saved;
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
}
