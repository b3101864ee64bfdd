// A handler's own BEGIN, COMMIT and ROLLBACK would end the transaction that it runs in, so they become savepoints.
import type { Sender, SqlTransaction } from '../transaction/sql.js';
import type { Statement } from '../transaction/statements.js';

const BEGIN = /^(?:begin(?!\s+not\s+atomic)|start\s+transaction)\b(?<modes>.*)$/is;
const END =
  /^(?<verb>commit|end|rollback|abort)(\s+(work|transaction))?(\s+and\s+no\s+chain|(?<chain>\s+and\s+chain))?(\s+(no\s+)?release)?$/i;
const READS_ONLY = /^(select|show)\b/i;
const ABOUT_SAVEPOINT = /^(?<verb>savepoint|release|rollback)\b/i;
/** PostgreSQL's code for a statement in a transaction in which an earlier one has failed. */
const ABORTED = '25P02';

export const isControl = ({ bare }: Statement): boolean => BEGIN.test(bare) || END.test(bare);

const savepointNameIn = ({ text }: Statement): string => text.trim().replace(/^.*\b(savepoint|to)\s+/is, '');

/** What differs between drivers. */
export interface Driver {
  /** Sends a statement straight to the connection. */
  send(text: string): Promise<unknown>;
  /** The statements that begin the savepoint for a BEGIN with these modes, such as an isolation level. */
  begin(savepoint: string, modes: string): string;
}

interface Savepoint {
  readonly name: string;
  readonly owner: Sender;
  /** How often other senders have written since. To roll back would undo their writes too. */
  writesBeside: number;
  /** The savepoints that the owner has set inside this one, as for a nested transaction, and `writesBeside` then. */
  readonly nested: Map<string, number>;
}

/** The handler's own open transactions, innermost last. */
export class Savepoints {
  readonly #transaction: SqlTransaction;
  readonly #driver: Driver;
  readonly #open: Savepoint[] = [];
  #count = 0;

  constructor(transaction: SqlTransaction, driver: Driver) {
    this.#transaction = transaction;
    this.#driver = driver;
    const noteAll = (sender: Sender, statements: readonly Statement[]): void => {
      for (const statement of statements) this.#note(sender, statement);
    };
    transaction.beforeSending = noteAll;
  }

  /**
   * On a real pool, one connection's rollback leaves the writes of the others alone. Here it could not, so those
   * writes are counted. A BEGIN on the client itself is meant to cover everything.
   */
  #note(sender: Sender, statement: Statement): void {
    const verb = ABOUT_SAVEPOINT.exec(statement.bare)?.groups!.verb!.toLowerCase();
    // A library gives every connection's savepoints the same names, so they get in each other's way. Knex's are unique.
    if (READS_ONLY.test(statement.bare) || (verb && sender === 'trx')) return;
    for (const each of this.#open) if (each.owner !== sender && each.owner !== 'client') each.writesBeside++;

    const own = this.#innermostOf(sender);
    if (own && verb === 'savepoint') own.nested.set(savepointNameIn(statement), own.writesBeside);
    if (own && verb === 'rollback' && this.#overlaps(own, own.nested.get(savepointNameIn(statement))))
      void this.#transaction.rollback('overlapping');
  }

  /** Carries out a statement that `isControl`, and says what it came to. Call it inside the transaction's `run`. */
  async control(sender: Sender, { bare }: Statement): Promise<'BEGIN' | 'COMMIT' | 'ROLLBACK'> {
    const modes = BEGIN.exec(bare)?.groups!.modes;
    if (modes !== undefined) return this.#begin(sender, modes);
    const { verb, chain } = END.exec(bare)!.groups!;
    const savepoint = this.#innermostOf(sender);
    const result = await (/commit|end/i.test(verb!) ? this.#commit(savepoint) : this.#rollBack(savepoint));
    if (chain && !this.#transaction.isOver) await this.#begin(sender, '');
    return result;
  }

  #innermostOf(sender: Sender): Savepoint | undefined {
    return this.#open.findLast(({ owner }) => owner === sender);
  }

  /** Whether a rollback would undo another sender's work, if it goes back to when `writesBeside` had this value. */
  #overlaps(savepoint: Savepoint, writesBeside = 0): boolean {
    return savepoint.writesBeside > writesBeside || savepoint !== this.#open.at(-1);
  }

  async #begin(owner: Sender, modes: string): Promise<'BEGIN'> {
    const name = `coatcheck_${++this.#count}`;
    await this.#driver.send(this.#driver.begin(name, modes));
    this.#open.push({ name, owner, writesBeside: 0, nested: new Map() });
    return 'BEGIN';
  }

  async #commit(savepoint: Savepoint | undefined): Promise<'COMMIT' | 'ROLLBACK'> {
    if (savepoint === undefined) return 'COMMIT';
    try {
      // To release a savepoint also releases the later ones. One that is never released does no harm.
      if (savepoint === this.#open.at(-1)) await this.#driver.send(`release savepoint ${savepoint.name}`);
    } catch (error) {
      // After a failed query, PostgreSQL answers a real COMMIT with a rollback too.
      if (Object(error).code === ABORTED) return this.#rollBack(savepoint);
      throw error;
    }
    this.#open.splice(this.#open.indexOf(savepoint), 1);
    return 'COMMIT';
  }

  /**
   * Rolls back to the savepoint. If there is none, or if that would also undo another sender's work, it rolls back the
   * whole transaction, and the request fails.
   */
  async #rollBack(savepoint: Savepoint | undefined): Promise<'ROLLBACK'> {
    if (savepoint === undefined) void this.#transaction.rollback('strayRollback');
    else if (this.#overlaps(savepoint)) void this.#transaction.rollback('overlapping');
    else {
      this.#open.pop();
      await this.#driver.send(`rollback to savepoint ${savepoint.name}`);
      await this.#driver.send(`release savepoint ${savepoint.name}`);
    }
    return 'ROLLBACK';
  }
}
