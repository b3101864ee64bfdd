import { CoatcheckError } from '@coatcheck/core';
import { hasCode } from '@coatcheck/core/internal';
import type { RequestSession } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { TermsStatus } from '../context.js';
import { versionOf, inForce, type TermsDocument } from '../documents.js';
import type { Settings } from '../options.js';
import { isUser } from '../records/contract.js';
import { DeclineNote } from './declined.js';
import { GateUrls } from './urls.js';
import { GateStore } from './store.js';

/** One request on its way through one gate. */
export class GatedRequest {
  readonly ctx: Context;
  readonly current: RequestSession;
  readonly settings: Settings;
  readonly urls: GateUrls;
  readonly store: GateStore;
  readonly declined: DeclineNote;
  #listed: { user: string; documents: readonly TermsDocument[] } | undefined;
  #found: { user: string; status: TermsStatus } | undefined;

  constructor(ctx: Context, current: RequestSession, settings: Settings) {
    this.ctx = ctx;
    this.current = current;
    this.settings = settings;
    this.urls = new GateUrls(ctx, settings);
    this.store = new GateStore(settings, current.config);
    this.declined = new DeclineNote(current.shared, settings.path);
  }

  /** Asks the app each time, since a route may sign someone in or out after the gate. */
  async user(): Promise<string | undefined> {
    let user: unknown;
    try {
      user = await this.settings.user(this.ctx);
    } catch (error) {
      // The app's function looks for its user in a lazy session, which is loaded only now that it is needed.
      if (!hasCode(error, 'SESSION_NOT_LOADED')) throw error;
      await this.current.load();
      user = await this.settings.user(this.ctx);
    }
    if (user == null || user === false || user === '') return undefined;
    if (isUser[0](user)) return String(user);
    throw new CoatcheckError('INVALID_OPTION', `terms(): "user" must return undefined or ${isUser[1]}.`);
  }

  /** All of the app's documents, including versions whose `effectiveFrom` is still to come. */
  async listed(user: string): Promise<readonly TermsDocument[]> {
    if (this.#listed?.user !== user)
      this.#listed = { user, documents: await this.settings.documents(this.ctx) };
    return this.#listed.documents;
  }

  async required(user: string): Promise<TermsDocument[]> {
    return inForce(await this.listed(user), this.current.config.clock());
  }

  async statusOf(user: string | undefined): Promise<TermsStatus> {
    if (user === undefined) return 'anonymous';
    if (this.#found?.user !== user) this.#found = { user, status: await this.#find(user) };
    return this.#found.status;
  }

  async #find(user: string): Promise<TermsStatus> {
    const versions = (await this.required(user)).map(versionOf);
    if (await this.store.hasAccepted(user, versions)) return 'accepted';
    await this.current.load();
    return this.declined.covers(user, versions) ? 'declined' : 'pending';
  }
}
