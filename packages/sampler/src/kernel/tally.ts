import { hypot } from '@betaproof/core';
import { type Coder, type Scalar, split, type Vector } from './code/coder.ts';
import { fold, overColumn } from './code/idioms.ts';
import { heap, reserve } from './heap.ts';
import { routine } from './routine.ts';

/** How many lanes of the column pass the test. */
function count(c: Coder, bytes: Scalar, column: Scalar, test: (g: Vector) => Vector): Scalar {
  const counts = c.variable(0, c.width);
  overColumn(c, bytes, (offset) => {
    // A mask that holds is −1.
    c.assign(counts, c.subBits(counts, test(c.load(c.int.add(column, offset)))));
  });
  return split(c.lowWords(fold(counts, c.addBits))).reduce((a, b) => c.int.add(a, b));
}

/** No block has as many samples. */
export const INVALID = 2 ** 16;

/** `(bytes, g)`: the samples that fail, plus `INVALID` for each of them where g is NaN. */
export const countFailures = routine('countFailures', (c, bytes, g): Scalar => {
  const tally = count(c, bytes, g, (x) => c.not(c.lt(0, x)));
  c.when(tally, () => {
    const invalid = count(c, bytes, g, (x) => c.ne(x, x));
    c.assign(tally, c.int.add(tally, c.int.shiftLeft(invalid, 16)));
  });
  return tally;
});

const sums = reserve(64);

/** It keeps four sums whatever the size of a register, so that they round alike everywhere. */
const sumRoutine = routine(
  'sumWeights',
  (c, bytes, weights, g): undefined => {
    const load = (column: Scalar, offset: Scalar): Vector => c.load(c.int.add(column, offset));
    const acrossLanes = (value: Vector, combine: (a: Vector, b: Vector) => Vector): Vector => {
      const [first, second, third, fourth] = [0, 1, 2, 3].map((lane) => c.broadcast(value, lane));
      return combine(combine(first, third), combine(second, fourth));
    };
    const [sum, invalidSum, top, squares] = [0, 0, 0, 0].map((zero) => c.variable(zero, c.width));
    overColumn(c, bytes, (offset) => {
      const margin = load(g, offset);
      const weight = c.andNot(load(weights, offset), c.lt(0, margin));
      c.store(c.int.add(weights, offset), weight);
      c.assign(sum, c.add(sum, weight));
      c.assign(invalidSum, c.add(invalidSum, c.and(weight, c.ne(margin, margin))));
      c.assign(top, c.atLeast(top, weight));
    });
    // In units of the largest weight, the squares neither underflow nor overflow.
    const largest = acrossLanes(top, c.atLeast);
    const unit = c.atLeast(largest, 2 ** -1022);
    const perUnit = c.div(1, unit);
    overColumn(c, bytes, (offset) => {
      const share = c.mul(load(weights, offset), perUnit);
      c.assign(squares, c.add(squares, c.mul(share, share)));
    });
    const norm = c.mul(unit, c.sqrt(acrossLanes(squares, c.add)));
    const results = [acrossLanes(sum, c.add), acrossLanes(invalidSum, c.add), largest, norm];
    for (const [i, value] of results.entries()) c.storeLane(sums + 8 * i, value, 0);
  },
  { lanes: 4 },
);

export interface WeightSums {
  sum: number;
  invalidSum: number;
  largest: number;
  norm: number;
}

/** Adds the weights of a block's failed samples to `total`. */
export function addWeights(total: WeightSums, bytes: number, weights: number, g: number): void {
  sumRoutine()(bytes, weights, g);
  const { doubles } = heap();
  const at = sums / 8;
  total.sum += doubles[at];
  total.invalidSum += doubles[at + 1];
  total.largest = Math.max(total.largest, doubles[at + 2]);
  total.norm = hypot(total.norm, doubles[at + 3]);
}
