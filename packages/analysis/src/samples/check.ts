// Weighted samples can miss a part of the failure region with no sign of it, as importance sampling can.
import { formatCount, formatProbability, hypot, type MethodResult, square } from '@betaproof/core';

/** The sums of some weights. They are kept over the largest, since the squares of tiny weights underflow. */
export interface WeightSums {
  largest: number;
  sum: number;
  squares: number;
}

export const NO_WEIGHTS: WeightSums = { largest: 0, sum: 0, squares: 0 };

export function withWeights(before: WeightSums, weights: Float64Array): WeightSums {
  const largest = weights.reduce((most, weight) => Math.max(most, weight), before.largest);
  if (!largest) return before;
  const scale = before.largest / largest;
  return {
    largest,
    sum: weights.reduce((sum, weight) => sum + weight / largest, before.sum * scale),
    squares: weights.reduce((sum, weight) => sum + square(weight / largest), before.squares * square(scale)),
  };
}

/** The number of unweighted samples that they are worth. */
export const worthOf = ({ sum, squares }: WeightSums): number => sum && square(sum) / squares;

const FEWEST = 30;
/** In standard errors. */
const BEYOND_CHANCE = 4.5;

/** Why the weighted samples should not be trusted. `answer` is that of a whole run, to hold failed samples against. */
export function doubtsOf(sums: WeightSums, drawn: number, answer?: MethodResult): string[] {
  const worth = worthOf(sums);
  if (worth < FEWEST)
    return [`These samples are worth only ${formatCount(Math.round(worth))} unweighted ones. Draw more.`];
  if (!answer) return [];
  if (!answer.pf || answer.status === 'unreliable')
    return ['No method confirms that these samples cover the whole failure region. "run" says why.'];
  const pf = sums.sum * sums.largest;
  // The last part allows for the error in the probability of any evidence.
  const cov = hypot(hypot(Math.sqrt(Math.max(0, 1 / worth - 1 / drawn)), answer.cov ?? 0), 0.01);
  if (Math.abs(pf - answer.pf) <= BEYOND_CHANCE * cov * Math.max(pf, answer.pf)) return [];
  return [
    `The weights add up to ${formatProbability(pf, 3)}, but "run" finds Pf = ${formatProbability(answer.pf, 3)}. The samples may miss a part of the failure region.`,
  ];
}
