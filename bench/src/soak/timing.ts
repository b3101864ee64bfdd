// All in milliseconds. The app's limits are far below their defaults, so that short faults outlast them.

export const STORE_TIMEOUT = 500;
export const LEASE = 1000;
/** How long a duplicate waits for the first answer. */
export const WAIT = 1000;
/** The app's timeout for a request that asks for one. A payment takes up to three times as long. */
export const SHORT_DEADLINE = 20;

/** A frozen app loses its leases. */
export const FREEZE = 2 * LEASE;
/** A request with no answer by now has hung. It allows for a freeze, a wait and several slow store calls. */
export const HANG = 6000;
export const SHORT_OUTAGE = 2 * STORE_TIMEOUT;
/** A request that simply waited for the store would hang. */
export const LONG_OUTAGE = HANG + 1000;
/** From the last fault to the audit. */
export const SETTLE = 3000;
