import { setTimeout as sleep } from 'node:timers/promises';

/** Takes the money, and resolves to `false` if the card was declined. */
export type Charge = (cents: number) => Promise<boolean>;

/** Slow enough to click twice. */
export const simulatedCharge: Charge = () => sleep(1000, true);
