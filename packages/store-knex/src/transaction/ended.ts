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
  aborted:
    'cannot commit, because one of its queries failed. To go on after an error on PostgreSQL, run that query in ' +
    'a savepoint: trx.transaction((inner) => …)',
};

export type Reason = keyof typeof REASONS;

export const ended = (reason: Reason): CoatcheckError =>
  new CoatcheckError('TRANSACTION_ENDED', `The transaction ${REASONS[reason]}.`);
