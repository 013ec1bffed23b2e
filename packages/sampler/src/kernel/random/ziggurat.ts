import { type Coder, type Operand, type Scalar, split, type Vector, type Whole } from '../code/coder.ts';
import { gatherPair, laneOffsets, overColumn, patch } from '../code/idioms.ts';
import { logInRange } from '../functions/exponential.ts';
import { heap, lazy, reserve } from '../heap.ts';
import { type Routine, routine } from '../routine.ts';
import { aliasTable, pickAlias } from './alias.ts';
import { DRAWING, fineUniform, GENERATORS, toUniform, withGenerator } from './generator.ts';
import { type Shape, stackLayers } from './layers.ts';

/**
 * A ziggurat whose layers lie wholly under the density, after McFarland. A draw that picks a layer
 * is one product and needs no test. The three in a thousand that pick none are listed, and filled
 * afterwards by rejection from the area that the layers leave.
 */
export interface Ziggurat extends Shape {
  name: string;
  writeDensity(c: Coder, x: Vector): Vector;
  tail?: {
    /** A point beyond `start`, from a standard exponential variate. */
    point(c: Coder, start: Vector, exponential: Vector): Vector;
    /** Its chance of being accepted. */
    chance(c: Coder, start: Vector, x: Vector): Operand;
  };
  /** How points under the density become the variate, given the address of its parameters. */
  variate(
    c: Coder,
    parameters: Scalar,
  ): {
    /** `fraction` has random bits in the place of a mantissa. Its last one helped to pick the layer. */
    inLayer(fraction: Vector, width: Vector): Vector;
    at(x: Vector, next: () => Vector): Vector;
  };
}

const PARTS = 1024;
const PICK = 8 * (PARTS - 1);
/** The order in which a step's gaps are listed, which is part of the stream. */
const LANES = [0, 2, 1, 3];

/** The most that one call draws, since the list of gaps must have room for them all. */
export const MOST_BYTES = 32_768;
const GAPS = reserve(4 * (MOST_BYTES / 8 + GENERATORS));
const END_OF_GAPS = reserve(4);
const DISCARD = reserve(8);

/** The routines `(bytes, out, parameters)` that fill a column, one after the other. */
export function zigguratDraw(ziggurat: Ziggurat): Routine[] {
  const { name, inset, tail } = ziggurat;
  const [widths, corners, aliases] = [8, 32, 16].map((bytes) => reserve(bytes * PARTS));
  const tables = lazy(() => {
    const { edges, boxes } = stackLayers(ziggurat, PARTS);
    const { doubles } = heap();
    for (let i = 0; i < PARTS; i++) doubles[widths / 8 + i] = edges[i] - inset;
    for (const [i, { left, width, bottom, height }] of boxes.entries())
      doubles.set([left, width, bottom, height], corners / 8 + 4 * i);
    doubles.set(aliasTable(boxes.map(({ area }) => area)), aliases / 8);
    return { layers: edges.length, boxes: boxes.length };
  });

  function drawLayers(c: Coder, bytes: Scalar, out: Scalar, parameters: Scalar): undefined {
    const { inLayer } = ziggurat.variate(c, parameters);
    const end = c.int.variable(GAPS);
    withGenerator(c, (next) =>
      overColumn(c, bytes, (offset) => {
        const bits = next();
        const at = c.int.add(out, offset);
        // Bits 3 to 12 pick the layer.
        const picks = c.lowWords(bits, PICK, at);
        c.store(at, inLayer(c.shiftRight(bits, 12), c.gather(picks, widths)));
        const first = 8 * tables().layers;
        const isGap = (lane: number): Scalar => c.int.ge(split(picks)[lane], first);
        const list = (lane: number, step: Whole): void => {
          c.int.store(end, c.int.add(at, 8 * lane));
          c.assign(end, c.int.add(end, step));
        };
        // One register is tested at once, and several lane by lane, which spares the busy vector units.
        if (c.width > 1) for (const lane of LANES) c.when(isGap(lane), () => list(lane, 4));
        else
          c.when(c.any(c.subBits(BigInt(first - 1), c.and(bits, BigInt(PICK)))), () => {
            for (const lane of LANES) list(lane, c.int.shiftLeft(isGap(lane), 2));
          });
      }),
    );
    c.int.store(END_OF_GAPS, end);
  }

  /** One try in each lane at a point of the area that the layers leave. */
  function attempt(c: Coder, next: () => Vector): { x: Vector; accepted: Vector } {
    const { boxes } = tables();
    const box = laneOffsets(c, pickAlias(c, toUniform(c, next()), aliases, boxes), 5);
    const [left, width] = gatherPair(c, box, corners);
    const [bottom, height] = gatherPair(c, box, corners + 16);
    const across = fineUniform(c, next);
    let x = c.add(left, c.mul(width, across));
    let ceiling = ziggurat.writeDensity(c, x);
    if (tail) {
      const inTail = c.eq(width, 0);
      x = patch(c, x, inTail, () => tail.point(c, left, c.neg(logInRange(c, across))));
      ceiling = c.select(inTail, tail.chance(c, left, x), ceiling);
    }
    return { x, accepted: c.lt(c.add(bottom, c.mul(height, toUniform(c, next()))), ceiling) };
  }

  function fillGaps(c: Coder, _bytes: Scalar, _out: Scalar, parameters: Scalar): undefined {
    const end = c.int.load(END_OF_GAPS);
    const { at } = ziggurat.variate(c, parameters);
    for (let spare = 0; spare < GENERATORS; spare++) c.int.store(end, DISCARD, 4 * spare);
    const gap = c.int.variable(GAPS);
    c.when(c.int.lt(gap, end), () =>
      withGenerator(c, (next) =>
        c.repeat(() => {
          const { x, accepted } = attempt(c, next);
          const value = at(x, next);
          // Every try is stored, and a rejected one is overwritten by the next: there is no branch to mispredict.
          for (const [lane, verdict] of split(c.lowWords(accepted)).entries()) {
            c.storeLane(c.int.load(gap), value, lane);
            c.assign(gap, c.int.add(gap, c.int.and(verdict, 4)));
          }
          return c.int.lt(gap, end);
        }),
      ),
    );
  }

  return [routine(`${name}Layers`, drawLayers, DRAWING), routine(`${name}Gaps`, fillGaps, DRAWING)];
}
