// A handler's own BEGIN, COMMIT and ROLLBACK would end the transaction that it runs in, so they become savepoints.
import type { SqlTransaction } from '../transaction/sql.js';
import type { Statement } from '../transaction/statements.js';

const BEGIN = /^(?:begin(?!\s+not\s+atomic)|start\s+transaction)\b(?<modes>.*)$/is;
const END =
  /^(?<verb>commit|end|rollback|abort)(\s+(work|transaction))?(\s+and\s+no\s+chain|(?<chain>\s+and\s+chain))?(\s+(no\s+)?release)?$/i;
const READS_ONLY = /^(select|show)\b/i;
/** PostgreSQL's code for a statement in a transaction in which an earlier one has failed. */
const ABORTED = '25P02';

export const isControl = ({ bare }: Statement): boolean => BEGIN.test(bare) || END.test(bare);

/** What differs between drivers. */
export interface Driver {
  /** Sends a statement straight to the connection. */
  send(text: string): Promise<unknown>;
  /** The statements that begin the savepoint for a BEGIN with these modes, such as an isolation level. */
  begin(savepoint: string, modes: string): string;
}

/** Who sent a statement: the client itself, or a connection that a library has "checked out" of it as from a pool. */
export type Sender = 'client' | symbol;

interface Savepoint {
  readonly name: string;
  readonly owner: Sender;
  /** Whether another sender has written since, so that to roll back would undo its writes too. */
  isShared: boolean;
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
  }

  /**
   * Call it for each ordinary statement, as it is sent. On a real pool, one connection's rollback leaves the writes of
   * the others alone. Here it could not, so that is noted. A BEGIN on the client itself is meant to cover everything.
   */
  noteStatements(sender: Sender, statements: readonly Statement[]): void {
    if (statements.every(({ bare }) => READS_ONLY.test(bare))) return;
    for (const each of this.#open) if (each.owner !== sender && each.owner !== 'client') each.isShared = true;
  }

  /** Carries out a statement that `isControl`, in its turn, and says what it came to. */
  control(sender: Sender, { bare }: Statement): Promise<'BEGIN' | 'COMMIT' | 'ROLLBACK'> {
    return this.#transaction.run('savepoint', async () => {
      const modes = BEGIN.exec(bare)?.groups!.modes;
      if (modes !== undefined) return this.#begin(sender, modes);
      const { verb, chain } = END.exec(bare)!.groups!;
      const savepoint = this.#open.findLast(({ owner }) => owner === sender);
      const result = await (/commit|end/i.test(verb!) ? this.#commit(savepoint) : this.#rollBack(savepoint));
      if (chain && !this.#transaction.isOver) await this.#begin(sender, '');
      return result;
    });
  }

  async #begin(owner: Sender, modes: string): Promise<'BEGIN'> {
    const name = `coatcheck_${++this.#count}`;
    await this.#driver.send(this.#driver.begin(name, modes));
    this.#open.push({ name, owner, isShared: false });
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

  /** Where it cannot undo just what the handler meant, it undoes everything, and the request fails. */
  async #rollBack(savepoint: Savepoint | undefined): Promise<'ROLLBACK'> {
    if (savepoint === undefined) void this.#transaction.rollback('strayRollback');
    else if (savepoint.isShared || savepoint !== this.#open.at(-1))
      void this.#transaction.rollback('overlapping');
    else {
      this.#open.pop();
      await this.#driver.send(`rollback to savepoint ${savepoint.name}`);
      await this.#driver.send(`release savepoint ${savepoint.name}`);
    }
    return 'ROLLBACK';
  }
}
