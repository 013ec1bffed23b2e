import type { Distribution } from '../../distributions/distribution.ts';
import { isIterated, quickFromNormal } from '../../distributions/quick-quantile.ts';
import { findRoot } from '../../numerics/root.ts';
import type { Range } from './range.ts';

/** Standard normal space is followed this far. The probability beyond is at the limit of a double. */
export const WHOLE_AXIS: Range = [-38, 38];

/** An interval of z this narrow is not split again. */
export const SLIVER = 1e-13;

/** A variable as a rising function of its standard normal image. */
export interface Axis {
  at(z: number): number;
  /** The z at which that function is not smooth. */
  kinks: readonly number[];
  /** The work of one call, in units of about one node of a graph. */
  cost: number;
}

export const axisOf = (distribution: Distribution): Axis => ({
  at: distribution.fromNormal,
  kinks: distribution.kinks.map(distribution.toNormal),
  cost: (isIterated(distribution) ? 300 : 25) * (distribution.spec.truncate ? 2 : 1),
});

/** The same for a term of a sum, whose values need not be right to the last digit. */
export function quickAxisOf(distribution: Distribution): Axis {
  const [axis, at] = [axisOf(distribution), quickFromNormal(distribution)];
  return at === axis.at ? axis : { ...axis, at, cost: 60 };
}

/**
 * Where a function that is monotone over `range` passes from at most 0 to above it (`direction` 1)
 * or back (−1). That is an end of the range if it never does. NaN counts as below 0.
 */
export function crossing(f: (z: number) => number, [from, to]: Range, direction: number): number {
  // An exact 0 belongs to the failures, and may be a whole plateau.
  const signed = (z: number): number => {
    const value = f(z);
    return direction * (value || -Number.MIN_VALUE);
  };
  const root = findRoot(signed, from, to, 1e-15);
  if (!Number.isNaN(root)) return root;
  return signed(from) > 0 ? from : to;
}
