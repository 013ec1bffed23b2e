import { cos, pow } from '@betaproof/core';
import type { Coder, Scalar, Vector } from '../code/coder.ts';
import { laneOffsets, polynomial, ROUNDER } from '../code/idioms.ts';
import { table } from '../heap.ts';

/** A piece is a polynomial in t from −½ to ½. Its eight coefficients fill one cache line. */
export const TERMS = 8;
export const PIECE_SHIFT = 6;

const NODES = Array.from({ length: TERMS }, (_, k) => -cos((Math.PI * (k + 0.5)) / TERMS) / 2);

/** Writes the polynomial that meets `f` at the Chebyshev nodes into `piece`, the constant term first. */
export function fitPiece(f: (t: number) => number, piece: Float64Array): Float64Array {
  for (let k = 0; k < TERMS; k++) piece[k] = f(NODES[k]);
  // Newton's divided differences, then his form multiplied out.
  for (let order = 1; order < TERMS; order++) {
    for (let k = TERMS - 1; k >= order; k--)
      piece[k] = (piece[k] - piece[k - 1]) / (NODES[k] - NODES[k - order]);
  }
  for (let node = TERMS - 2; node >= 0; node--) {
    for (let k = node; k < TERMS - 1; k++) piece[k] -= NODES[node] * piece[k + 1];
  }
  return piece;
}

/** A piece's value. It rounds exactly as `writePiece` does. */
export function pieceAt(piece: Float64Array, t: number): number {
  const square = t * t;
  let even = piece[TERMS - 2];
  let odd = piece[TERMS - 1];
  for (let k = TERMS - 4; k >= 0; k -= 2) {
    even = even * square + piece[k];
    odd = odd * square + piece[k + 1];
  }
  return even + odd * t;
}

/** The value of the piece at each lane's address. */
export function writePiece(c: Coder, addresses: Scalar, offset: number, t: Vector): Vector {
  // A pair of lanes takes one sample's even and odd terms side by side, just as they lie in memory.
  const square = c.mul(t, t);
  const [first, second] = ([0, 1] as const).map((lane) => {
    const pairs = [offset, offset + 32].flatMap((start) => c.loadQuads(addresses, lane, start));
    return polynomial(c, c.zip(square, square, lane), pairs);
  });
  return c.add(c.zip(first, second, 0), c.mul(c.zip(first, second, 1), t));
}

const tableOfPieces = (count: number, f: (piece: number, t: number) => number): (() => number) =>
  table(count * TERMS, () => {
    const pieces = new Float64Array(count * TERMS);
    for (let i = 0; i < count; i++) fitPiece((t) => f(i, t), pieces.subarray(i * TERMS));
    return pieces;
  });

/** A function in the kernel, for arguments in the range of its table. A NaN gives NaN. */
export type Tabulated = (c: Coder, x: Vector) => Vector;

/** Keeps the index of a NaN inside the reserved memory. No table has more pieces. */
const INDEX_MASK = 511;

/** Tabulates `f` from 0 to `end`, in pieces about the multiples of 1/`density`. `f` is also told which. */
export function evenPieces(
  end: number,
  density: number,
  f: (x: number, centre: number) => number,
): Tabulated {
  const pieces = tableOfPieces(end * density + 1, (i, t) => f((i + t) / density, i / density));
  return (c, x) => {
    const scaled = c.mul(x, density);
    const rounded = c.add(scaled, ROUNDER);
    const t = c.sub(scaled, c.sub(rounded, ROUNDER));
    return writePiece(c, laneOffsets(c, rounded, PIECE_SHIFT, INDEX_MASK), pieces(), t);
  };
}

const OCTAVE_BITS = 4;

/** Tabulates `f` from 2^`from` to below 2^`to`. The bits of x name its piece, so no logarithm is needed. */
export function octavePieces(from: number, to: number, f: (x: number) => number): Tabulated {
  const steps = 1 << OCTAVE_BITS;
  const pieces = tableOfPieces((to - from) * steps, (i, t) =>
    f(pow(2, from + Math.floor(i / steps)) * (1 + ((i % steps) + 0.5 + t) / steps)),
  );
  return (c, x) => {
    const index = c.shiftRight(c.subBits(x, pow(2, from)), 52 - OCTAVE_BITS);
    const t = c.sub(c.or(c.shiftRight(c.shiftLeft(x, 12 + OCTAVE_BITS), 12), 1), 1.5);
    const value = writePiece(c, laneOffsets(c, index, PIECE_SHIFT, INDEX_MASK), pieces(), t);
    return c.or(value, c.ne(x, x));
  };
}
