// All in milliseconds. The app's limits are far below their defaults, so that short faults outlast them.

export const STORE_TIMEOUT = 500;
export const LEASE = 1000;
/** How long a duplicate waits for the first answer. */
export const WAIT = 1000;
/** The app's timeout for a request that asks for one. A payment takes up to three times as long. */
export const SHORT_DEADLINE = 20;
/** A payment that is still running when the other requests of its process have been answered. */
export const PAYMENT_BEFORE_SHUTDOWN = 2 * WAIT;
/** A payment that is still running when the standby is cut off, and that ends well before the failover. */
export const PAYMENT_BEFORE_FAILOVER = 300;

/** Long enough for a frozen app to lose its leases. */
export const FREEZE = 2 * LEASE;
/** A request with no answer by now has hung. It allows for a freeze, a wait and several slow store calls. */
export const HANG = 6000;
export const SHORT_OUTAGE = 2 * STORE_TIMEOUT;
/** Long enough that a request would count as hung if it simply waited for the store. */
export const LONG_OUTAGE = HANG + 1000;
/** Long enough for a write to time out, for its lease to end, and for the browser to try again. */
export const CUT_OFF_BEFORE_FAILOVER = 2 * STORE_TIMEOUT + LEASE;
/** Every process must serve again this soon after the store is healthy. */
export const RECOVERY_LIMIT = 15_000;
/** From SIGTERM to SIGKILL, as in Docker. */
export const SHUTDOWN_LIMIT = 10_000;
/** Gives the apps time to undo the writes that timed out in the last fault. */
export const PAUSE_BEFORE_AUDIT = 3000;
