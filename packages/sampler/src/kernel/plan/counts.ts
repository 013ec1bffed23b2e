// A Poisson or binomial count whose parameters differ from sample to sample, by adding up its
// probabilities from 0 until they reach Φ(z).

import { countParameters, type Law, MOST_COUNT, operators } from '@betaproof/core';
import { mapColumns } from '../columns.ts';
import { routine } from '../routine.ts';
import type { KernelLanes } from './lanes.ts';
import type { Term } from './schedule.ts';

/** The sums are right to this share of themselves. One that is nearer to Φ(z) settles nothing. */
const DOUBT = 1e-11;
/** Above this Φ(z), the sums might never get there. */
const HIGHEST = 1 - 1e-9;
const SMALLEST = 1e-290;

/**
 * `none` is P(0), and P(k + 1) / P(k) is (`rise` − k · `fall`) / (k + 1). It leaves NaN where it cannot be
 * sure of the count, and then returns other than 0.
 */
export const searchCounts = routine('searchCounts', (c, bytes, out, target, none, rise, fall) =>
  mapColumns(c, bytes, out, true, (load) => {
    const [u, term, factor, step] = [target, none, rise, fall].map(load);
    const inReach = c.and(c.and(c.lt(SMALLEST, u), c.lt(u, HIGHEST)), c.lt(SMALLEST, term));
    // How far the sum is from Φ(z). A lane that is out of reach has arrived.
    const short = c.and(inReach, c.sub(u, term));
    const nearest = c.abs(short);
    const [count, k] = [c.variable(0, c.width), c.variable(0)];
    c.repeat(() => {
      c.assign(count, c.add(count, c.and(c.lt(0, short), 1)));
      c.assign(k, c.add(k, 1));
      c.assign(term, c.mul(term, c.mul(factor, c.div(1, k))));
      // Past a binomial's n, rounding must not bring the terms back to life.
      c.assign(factor, c.atLeast(c.sub(factor, step), 0));
      c.assign(short, c.sub(short, c.and(inReach, term)));
      c.assign(nearest, c.atMost(nearest, c.abs(short)));
      return c.any(c.lt(0, short));
    });
    return c.select(c.and(inReach, c.lt(c.mul(u, DOUBT), nearest)), count, Number.NaN);
  }),
);

/** The columns that `searchCounts` reads, if the law is such a count. P(0) is 0 for doubtful parameters. */
export function countTerms(k: KernelLanes, law: Law, [z, ...numbers]: readonly Term[]): Term[] | undefined {
  const [first, second] = countParameters(law)?.map((slot) => numbers[slot]) ?? [];
  if (!first) return undefined;
  const zero = k.number(0);
  const target = law.uniform ? z : operators.Phi.kernel(k, z, z, z);
  if (!second) return [target, k.exp(k.select(k.le(zero, first), k.neg(first), k.number(-1e3))), first, zero];
  const [n, p] = [first, second];
  const isWhole = k.both(k.eq(k.floor(n), k.abs(n)), k.le(n, k.number(MOST_COUNT)));
  const none = k.exp(k.mul(n, k.log1p(k.neg(p))));
  const odds = k.div(p, k.sub(k.number(1), p));
  return [target, k.select(k.both(isWhole, k.le(zero, p)), none, zero), k.mul(n, odds), odds];
}
