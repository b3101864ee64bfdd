import { CoatcheckError } from '@coatcheck/core';

const REASONS = {
  over: 'is over. Await every query on it before the handler returns',
  byHandler:
    'was rolled back, because the handler called trx.commit() or trx.rollback(). It commits by itself when the ' +
    'handler succeeds. Throw to roll it back',
  byStatement:
    'was rolled back, because the handler ran a statement that would have ended it: COMMIT, ROLLBACK, BEGIN or, ' +
    'on MySQL, one that commits implicitly, such as CREATE TABLE or TRUNCATE',
  byDatabase:
    'was ended by the database: after a deadlock or another error that undoes all of it, or by a stored ' +
    'procedure. Let such an error propagate',
  strayRollback:
    'was rolled back, because the handler sent ROLLBACK on the client without a BEGIN of its own',
  overlapping:
    'was rolled back, because the handler rolled back a transaction of its own while other queries were writing ' +
    'beside it. They share one connection, so their writes would have been undone too. Run them one after the other',
  aborted:
    'cannot commit, because one of its queries failed. To go on after an error on PostgreSQL, run that query in ' +
    'a savepoint: trx.transaction((inner) => …), or BEGIN and ROLLBACK on the client',
};

export type Reason = keyof typeof REASONS;

/** The error for a statement or a commit that comes after the transaction has ended. */
export const ended = (reason: Reason): CoatcheckError =>
  new CoatcheckError('TRANSACTION_ENDED', `The transaction ${REASONS[reason]}.`);

/** For a commit whose last write found the record changed. The store contract names this `cause`. */
export const conflict = (): CoatcheckError =>
  new CoatcheckError(
    'TRANSACTION_ENDED',
    'The transaction was rolled back, because its last write did not apply.',
    {
      cause: 'conflict',
    },
  );

/** Unlike the reasons above, this is no fault of the handler's, and the visitor may try again. */
export const unanswered = (): CoatcheckError =>
  new CoatcheckError(
    'STORE_UNAVAILABLE',
    'The transaction was given up, because its connection stopped answering.',
    {
      status: 503,
    },
  );
