import * as scalar from '@betaproof/core';
import { exp, pow } from '@betaproof/core';
import type { Coder, Vector } from '../code/coder.ts';
import { patch, SIGN_BIT } from '../code/idioms.ts';
import { expInRange, log } from './exponential.ts';
import { evenPieces, octavePieces } from './pieces.ts';

const ERF_END = 6;
const erfRatio = evenPieces(ERF_END, 16, (x) => scalar.erf(x) / x);

export function erf(c: Coder, x: Vector): Vector {
  const size = c.atMost(c.abs(x), ERF_END);
  const value = c.select(c.eq(size, ERF_END), 1, c.atMost(c.mul(size, erfRatio(c, size)), 1));
  return c.or(value, c.and(x, SIGN_BIT));
}

/** Here erfc has underflowed to 0. */
const ERFC_END = 27.5;
const ERFC_DENSITY = 16;

/** erfc without its fall across a piece, e^(centre² − x²), which no polynomial could follow. */
const levelledErfc = evenPieces(
  ERFC_END,
  ERFC_DENSITY,
  (x, centre) => scalar.erfc(x) * exp((x - centre) * (x + centre)),
);

/** Up to here, narrow pieces follow the fall by themselves, which saves the exponential. */
const NEAR_END = 4;
const nearErfc = evenPieces(NEAR_END, 64, scalar.erfc);

export function erfc(c: Coder, x: Vector): Vector {
  const near = nearErfc(c, c.atMost(c.abs(x), NEAR_END));
  const tail = patch(c, near, c.lt(NEAR_END, c.abs(x)), () => {
    const size = c.atMost(c.abs(x), ERFC_END);
    const centre = c.mul(c.nearest(c.mul(size, ERFC_DENSITY)), 1 / ERFC_DENSITY);
    const fall = expInRange(c, c.mul(c.sub(centre, size), c.add(centre, size)));
    return c.mul(c.atLeast(levelledErfc(c, size), 0), fall);
  });
  return c.select(c.eq(x, 0), 1, c.select(c.lt(x, 0), c.sub(2, tail), tail));
}

const TAIL_OCTAVE = -12;
const bodyRatio = octavePieces(TAIL_OCTAVE, -1, (q) => scalar.normalQuantile(q) / (q - 0.5));
const tailQuantile = octavePieces(3, 10, (depth) => -scalar.normalQuantileOfLog(-depth));

/** Φ⁻¹(½ + offset). The caller also gives q = ½ − |offset|, since one of the two is always inexact. */
function quantile(c: Coder, offset: Vector, q: Vector): Vector {
  const body = c.mul(offset, bodyRatio(c, c.atMost(q, 0.5 - 2 ** -54)));
  return patch(c, body, c.lt(q, pow(2, TAIL_OCTAVE)), () => {
    const size = c.select(c.eq(q, 0), Infinity, tailQuantile(c, c.neg(log(c, q))));
    return c.or(size, c.and(offset, SIGN_BIT));
  });
}

export const normalQuantile = (c: Coder, p: Vector): Vector =>
  quantile(c, c.sub(p, 0.5), c.atMost(p, c.sub(1, p)));

export const erfinv = (c: Coder, y: Vector): Vector =>
  c.mul(quantile(c, c.mul(y, 0.5), c.mul(c.sub(1, c.abs(y)), 0.5)), Math.SQRT1_2);
