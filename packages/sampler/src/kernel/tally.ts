import { type Coder, type Scalar, split, type Vector } from './code/coder.ts';
import { fold, overColumn } from './code/idioms.ts';
import { heap, reserve } from './heap.ts';
import { routine } from './routine.ts';

/** What the routines here add to, block by block: two counts, and then four sums of weights. */
const TOTALS = reserve(40);
const [FAILURES, INVALID] = [TOTALS, TOTALS + 4];
const SUMS = [8, 16, 24, 32].map((offset) => TOTALS + offset);

export function clearTotals(): void {
  heap().doubles.fill(0, TOTALS / 8, TOTALS / 8 + 5);
}

export function countsSoFar(): { failures: number; invalid: number } {
  const { words } = heap();
  return { failures: words[FAILURES / 4], invalid: words[INVALID / 4] };
}

export function weightsSoFar(): { sum: number; invalidSum: number; largest: number; norm: number } {
  const [sum, invalidSum, largest, norm] = SUMS.map((address) => heap().doubles[address / 8]);
  return { sum, invalidSum, largest, norm };
}

/** How many lanes of the column pass the test. */
function count(c: Coder, bytes: Scalar, column: Scalar, test: (g: Vector) => Vector): Scalar {
  const counts = c.variable(0, c.width);
  overColumn(c, bytes, (offset) => {
    // A mask that holds is −1.
    c.assign(counts, c.subBits(counts, test(c.load(c.int.add(column, offset)))));
  });
  return split(c.lowWords(fold(counts, c.addBits))).reduce((a, b) => c.int.add(a, b));
}

/** `(bytes, g)` counts the samples that fail, and those where g is NaN. It returns the latter. */
export const countFailures = routine('countFailures', (c, bytes, g): Scalar => {
  const add = (total: number, more: Scalar): void => c.int.store(total, c.int.add(c.int.load(total), more));
  const safe = count(c, bytes, g, (x) => c.lt(0, x));
  const failures = c.int.sub(c.int.shiftRight(bytes, 3), safe);
  const invalid = c.int.variable(0);
  c.when(failures, () => {
    c.assign(
      invalid,
      count(c, bytes, g, (x) => c.ne(x, x)),
    );
    add(FAILURES, failures);
    add(INVALID, invalid);
  });
  return invalid;
});

/** `(bytes, weights, g)` adds up the weights of the samples that fail. Four lanes round alike on any processor. */
export const addWeights = routine(
  'addWeights',
  (c, bytes, weights, g): undefined => {
    const load = (column: Scalar, offset: Scalar): Vector => c.load(c.int.add(column, offset));
    const acrossLanes = (value: Vector, combine: (a: Vector, b: Vector) => Vector): Vector =>
      [0, 1, 2, 3].map((lane) => c.broadcast(value, lane)).reduce((a, b) => combine(a, b));
    const before = SUMS.map((address) => c.loadSplat(address));
    const [sum, invalidSum, top, squares] = SUMS.map(() => c.variable(0, c.width));
    overColumn(c, bytes, (offset) => {
      const margin = load(g, offset);
      const weight = c.andNot(load(weights, offset), c.lt(0, margin));
      c.store(c.int.add(weights, offset), weight);
      c.assign(sum, c.add(sum, weight));
      c.assign(invalidSum, c.add(invalidSum, c.and(weight, c.ne(margin, margin))));
      c.assign(top, c.atLeast(top, weight));
    });
    // In units of the largest weight, the squares neither underflow nor overflow.
    const largest = c.atLeast(before[2], acrossLanes(top, c.atLeast));
    const unit = c.atLeast(largest, 2 ** -1022);
    const perUnit = c.div(1, unit);
    const squared = (weight: Vector): Vector => {
      const share = c.mul(weight, perUnit);
      return c.mul(share, share);
    };
    overColumn(c, bytes, (offset) => c.assign(squares, c.add(squares, squared(load(weights, offset)))));
    const results = [
      c.add(before[0], acrossLanes(sum, c.add)),
      c.add(before[1], acrossLanes(invalidSum, c.add)),
      largest,
      c.mul(unit, c.sqrt(c.add(squared(before[3]), acrossLanes(squares, c.add)))),
    ];
    for (const [i, value] of results.entries()) c.storeLane(SUMS[i], value, 0);
  },
  { lanes: 4 },
);
