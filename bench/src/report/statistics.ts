import type { Result } from '../harness/measure.js';
import { PEERS } from '../harness/plan.js';
import type { Sample } from '../harness/runner.js';

export interface Ratio {
  against: string;
  median: number;
  lowest: number;
  highest: number;
}

export interface Comparison {
  ratio: Ratio | undefined;
  /** The peer over which Coatcheck's lead is smallest. */
  closest: Ratio | undefined;
  /** `undefined` without a target, or if a contestant that the target names did not run. */
  met: boolean | undefined;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

export const rateOf = (samples: readonly Sample[]): number => median(samples.map(({ rate }) => rate));

/** Each of Coatcheck's rounds over the other's same round, so that a slow spell of the machine cancels out. */
function pairedRatio({ series }: Result, against: string): Ratio | undefined {
  const [ours] = series;
  const other = series.slice(1).find(({ entrant }) => entrant.label === against);
  if (ours?.entrant.contestant !== 'coatcheck' || other === undefined) return undefined;
  const ratios = other.samples.map(({ rate }, round) => ours.samples[round]!.rate / rate);
  return { against, median: median(ratios), lowest: Math.min(...ratios), highest: Math.max(...ratios) };
}

export function compare(result: Result): Comparison {
  const { baseline, target } = result.trial;
  const ratio = pairedRatio(result, baseline);
  const peers = PEERS.flatMap((peer) => pairedRatio(result, peer) ?? []).sort((a, b) => a.median - b.median);
  const [closest] = peers;
  if (!ratio || !target) return { ratio, closest, met: undefined };

  const { atLeast = 0, atMost = Infinity, aheadOfPeers } = target;
  const behind = aheadOfPeers && closest !== undefined && closest.median <= 1;
  if (behind || !(ratio.median >= atLeast && ratio.median <= atMost)) return { ratio, closest, met: false };
  return { ratio, closest, met: aheadOfPeers && peers.length < PEERS.length ? undefined : true };
}
