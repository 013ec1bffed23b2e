import { type Coder, type Operand, type Scalar, split, type Vector } from './coder.ts';

/** Adding this rounds a double to a whole number, and leaves that number in the low bits. */
export const ROUNDER = 1.5 * 2 ** 52;
export const SIGN_BIT = 1n << 63n;

/** Runs `body` with the byte offset of each run in the first `bytes` of a column. */
export function overColumn(c: Coder, bytes: Scalar, body: (offset: Scalar) => void): void {
  const offset = c.int.variable(0);
  c.repeat(() => {
    body(offset);
    c.assign(offset, c.int.add(offset, 8 * c.lanes));
    return c.int.lt(offset, bytes);
  });
}

/** Folds the registers of a value into one. */
export const fold = (value: Vector, combine: (a: Vector, b: Vector) => Vector): Vector =>
  split(value).reduce((a, b) => combine(a, b));

/** `value`, with `other` in the lanes of the mask. `other` costs nothing while the mask is empty. */
export function patch(c: Coder, value: Vector, mask: Vector, other: () => Operand): Vector {
  const result = c.variable(value, mask.locals.length);
  c.when(c.any(mask), () => c.assign(result, c.select(mask, other(), value)));
  return result;
}

/** Each lane's low word, masked if need be, as the offset of an entry of 2^`shift` bytes in a table. */
export function laneOffsets(c: Coder, a: Vector, shift: number, mask?: number): Scalar {
  return c.int.shiftLeft(c.lowWords(a, mask), shift);
}

/** Two neighbouring doubles from each lane's address. It costs as much as one `gather` and a half. */
export function gatherPair(c: Coder, addresses: Scalar, offset: number): [Vector, Vector] {
  const [a, b] = [c.loadPairs(addresses, 0, offset), c.loadPairs(addresses, 1, offset)];
  return [c.zip(a, b, 0), c.zip(a, b, 1)];
}

/** A polynomial by Horner's rule. The constant term comes first. */
export function polynomial(c: Coder, x: Vector, coefficients: readonly Operand[]): Vector {
  return coefficients.reduceRight((sum, coefficient) => c.add(c.mul(sum, x), coefficient)) as Vector;
}
