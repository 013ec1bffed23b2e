import { ln } from '@betaproof/core';
import type { Mixture } from '../engine/engine.ts';
import { laneOffsets, overColumn } from './code/idioms.ts';
import { mapColumns } from './columns.ts';
import { combinationBytes, combining, placeCombination } from './combine.ts';
import { exp, expInRange } from './functions/exponential.ts';
import { onFailures } from './gather-failures.ts';
import { aligned, growTo, heap } from './heap.ts';
import type { Loaded } from './loader.ts';
import { columnAddress } from './plan/link.ts';
import { aliasTable, pickAlias } from './random/alias.ts';
import { drawUniforms } from './random/generator.ts';
import { routine } from './routine.ts';
import { type BackEnd, calling, type Step } from './sequence.ts';
import { addWeights } from './tally.ts';

/** Turns uniform numbers into the indices of components, and notes the scale of each. */
const pick = routine(
  'pickComponents',
  (c, bytes, picks, scales, size, aliases, scaleTable): undefined => {
    overColumn(c, bytes, (offset) => {
      const index = pickAlias(c, c.load(c.int.add(picks, offset)), aliases, c.loadSplat(size));
      c.store(c.int.add(picks, offset), c.shiftLeft(index, 3));
      c.store(c.int.add(scales, offset), c.gather(c.int.add(laneOffsets(c, index, 3), scaleTable)));
    });
  },
  { width: 2 },
);

/** Moves one coordinate of each sample to the component that it picked. */
const spread = routine('spread', (c, bytes, u, centres, picks, scales) =>
  mapColumns(c, bytes, u, false, (load) => {
    const centre = c.gather(c.int.add(c.lowWords(load(picks)), centres));
    return c.add(centre, c.mul(load(scales), load(u)));
  }),
);

/** The same for a mixture of one. */
const move = routine('move', (c, bytes, u, centre, scale) => {
  const [offset, factor] = [c.loadSplat(centre), c.loadSplat(scale)];
  return mapColumns(c, bytes, u, false, (load) => c.add(offset, c.mul(factor, load(u))));
});

const addSquares = routine('addSquares', (c, bytes, sum, u) =>
  mapColumns(c, bytes, sum, false, (load) => {
    const value = load(u);
    return c.add(load(sum), c.mul(value, value));
  }),
);

/** Adds e^term to a sum that is held as `sum`·e^`top`, so that it cannot overflow. */
const addExponential = routine(
  'addExponential',
  (c, bytes, sum, top, term): undefined => {
    overColumn(c, bytes, (offset) => {
      const [oldSum, oldTop, next] = [sum, top, term].map((column) => c.load(c.int.add(column, offset)));
      // What is smaller by this much adds nothing.
      const ratio = expInRange(c, c.atLeast(c.neg(c.abs(c.sub(next, oldTop))), -100));
      const larger = c.lt(oldTop, next);
      c.store(c.int.add(sum, offset), c.select(larger, c.add(c.mul(oldSum, ratio), 1), c.add(oldSum, ratio)));
      c.store(c.int.add(top, offset), c.atLeast(oldTop, next));
    });
  },
  { width: 2 },
);

const invert = routine('invertSum', (c, bytes, sum, top) =>
  mapColumns(c, bytes, sum, false, (load) => c.div(exp(c, c.neg(load(top))), load(sum))),
);

const invertTerm = routine('invertTerm', (c, bytes, term) =>
  mapColumns(c, bytes, term, false, (load) => exp(c, c.neg(load(term)))),
);

/** From so many components on, it pays to set the safe samples aside before weighing. */
const MANY_COMPONENTS = 4;

/** Importance sampling on the source columns of a block. */
export interface MixtureSteps {
  /** Writes its numbers into the workspace, which the steps need. */
  place(): void;
  /** Turn standard normal points into points of the mixture. */
  shift: Step[];
  /** Add up φ(u)/q(u) of the samples that fail. They may reorder g and the sources. */
  weigh: Step[];
}

/** Lays out a mixture in the workspace, after a plan. */
export function placeMixture(
  backEnd: BackEnd,
  mixture: Mixture,
  dimension: number,
  block: number,
  { plan, end: start }: Loaded,
): MixtureSteps {
  const components = mixture.filter(({ weight }) => weight > 0);
  const size = components.length;
  let end = start;
  const take = (bytes: number): number => {
    end = aligned(end) + bytes;
    return end - bytes;
  };
  const [picks, scales, squares, sum, top, term] = Array.from({ length: 6 }, () => take(8 * block));
  const [sizeAt, aliases, scaleTable, centres] = [8, 16 * size, 8 * size, 8 * size * dimension].map(take);
  const rows = components.map(() => take(combinationBytes(dimension + 1)));
  const numbers = [0, 1].map(() => take(combinationBytes(0)));
  growTo(end);

  const { doubles, words } = heap();
  doubles[sizeAt / 8] = size;
  doubles.set(aliasTable(components.map(({ weight }) => weight)), aliases / 8);
  const columns = Array.from({ length: dimension }, (_, j) => columnAddress(block, j));
  // ln(weight · q(u)/φ(u)) for one component is linear in u and |u|².
  const [first, ...others] = components.map(({ weight, centre, scale }, k) => {
    const precision = 1 / (scale * scale);
    let constant = ln(weight) - dimension * ln(scale);
    const factors: number[] = [];
    doubles[scaleTable / 8 + k] = scale;
    for (let j = 0; j < dimension; j++) {
      doubles[centres / 8 + j * size + k] = centre[j];
      constant -= (precision * centre[j] * centre[j]) / 2;
      factors.push(precision * centre[j]);
    }
    factors.push((1 - precision) / 2);
    return placeCombination(rows[k], constant, factors, (j) => columns[j] ?? squares);
  });
  const [zero, one] = numbers.map((address, value) => placeCombination(address, value, [], () => 0));
  const image = words.slice(sizeAt / 4, end / 4);

  const [g] = plan.outputs;
  const weigh = [
    ...(components.some(({ scale }) => scale !== 1)
      ? [combining(zero, squares), ...columns.map((u) => calling(addSquares, squares, u))]
      : []),
    combining(first, top),
    ...(size === 1
      ? [calling(invertTerm, top), calling(addWeights, top, g)]
      : [
          combining(one, sum),
          ...others.flatMap((other) => [combining(other, term), calling(addExponential, sum, top, term)]),
          calling(invert, sum, top),
          calling(addWeights, sum, g),
        ]),
  ];
  return {
    place: () => heap().words.set(image, sizeAt / 4),
    shift:
      size === 1
        ? columns.map((u, j) => calling(move, u, centres + 8 * j, scaleTable))
        : [
            calling(drawUniforms, picks),
            calling(pick, picks, scales, sizeAt, aliases, scaleTable),
            ...columns.map((u, j) => calling(spread, u, centres + 8 * j * size, picks, scales)),
          ],
    weigh: size < MANY_COMPONENTS ? weigh : [onFailures(backEnd, g, columns, picks, weigh)],
  };
}
