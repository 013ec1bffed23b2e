import { atan } from '@betaproof/core';
import type { Coder, Vector } from '../code/coder.ts';
import { polynomial, ROUNDER, SIGN_BIT } from '../code/idioms.ts';
import { factorial } from './exponential.ts';
import { evenPieces } from './pieces.ts';

/** π in three parts. The first two have 31 bits, so that their products with half-turns are exact. */
const PI_PARTS = [1_686_629_713 / 2 ** 29, 140_128_397 / 2 ** 60, 1.6667485837041758e-19];

/** Larger angles need more digits of π, and give NaN here. */
const LARGEST_ANGLE = 2 ** 20;

const SINE_SERIES = Array.from({ length: 10 }, (_, k) => (k % 2 ? 1 : -1) / factorial(2 * k + 3));

/** sin(x + `lead`·π). */
function wave(c: Coder, x: Vector, lead: 0 | 0.5): Vector {
  const rounded = c.add(c.add(c.mul(x, 1 / Math.PI), lead), ROUNDER);
  const halfTurns = c.sub(c.sub(rounded, ROUNDER), lead);
  const r = PI_PARTS.reduce((rest: Vector, part) => c.sub(rest, c.mul(halfTurns, part)), x);
  const size = c.abs(r);
  const square = c.mul(r, r);
  const sine = c.atMost(c.add(size, c.mul(c.mul(size, square), polynomial(c, square, SINE_SERIES))), 1);
  const sign = c.xor(c.xor(r, size), c.shiftLeft(rounded, 63));
  return c.or(c.xor(sine, sign), c.lt(LARGEST_ANGLE, c.abs(x)));
}

export const sin = (c: Coder, x: Vector): Vector => wave(c, x, 0);
export const cos = (c: Coder, x: Vector): Vector => c.select(c.eq(x, 0), 1, wave(c, x, 0.5));

const atanRatio = evenPieces(1, 32, (x) => atan(x) / x);

export function atan2(c: Coder, y: Vector, x: Vector): Vector {
  const [rise, run] = [c.abs(y), c.abs(x)];
  const steep = c.lt(run, rise);
  const ratio = c.div(c.select(steep, run, rise), c.select(steep, rise, run));
  // 0/0 and ∞/∞ have angles too.
  const slope = c.select(c.eq(rise, run), c.select(c.eq(run, 0), 0, 1), ratio);
  const octant = c.mul(slope, atanRatio(c, slope));
  const quadrant = c.select(steep, c.sub(Math.PI / 2, octant), octant);
  const leftward = c.lt(c.or(c.and(x, SIGN_BIT), 1), 0);
  return c.or(c.select(leftward, c.sub(Math.PI, quadrant), quadrant), c.and(y, SIGN_BIT));
}
