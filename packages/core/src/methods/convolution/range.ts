/** Bounds on a number, ends included. Rounding is not directed: an error of one ulp moves no probability. */
export type Range = readonly [lower: number, upper: number];

export const ZERO: Range = [0, 0];
export const ONE: Range = [1, 1];
export const ANY: Range = [-Infinity, Infinity];
export const EMPTY: Range = [Infinity, -Infinity];

export const isEmpty = (a: Range): boolean => a[0] > a[1];
export const isZero = (a: Range): boolean => a[0] === 0 && a[1] === 0;
export const isBounded = (a: Range): boolean => a[0] > -Infinity && a[1] < Infinity;
export const holds = (a: Range, x: number): boolean => a[0] <= x && x <= a[1];
export const hull = (a: Range, b: Range): Range => [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
export const negate = (a: Range): Range => [-a[1], -a[0]];

/** The least range around some values. A NaN among them leaves it unknown. */
export function around(values: readonly number[]): Range {
  let lower = Infinity;
  let upper = -Infinity;
  for (const value of values) {
    lower = Math.min(lower, value);
    upper = Math.max(upper, value);
  }
  return Number.isNaN(lower) ? ANY : [lower, upper];
}

export function plus(a: Range, b: Range): Range {
  const lower = a[0] + b[0];
  const upper = a[1] + b[1];
  return [Number.isNaN(lower) ? -Infinity : lower, Number.isNaN(upper) ? Infinity : upper];
}

/** Whether a sum may be ∞ − ∞. */
export const mayCancel = (a: Range, b: Range): boolean =>
  Number.isNaN(a[0] + b[1]) || Number.isNaN(a[1] + b[0]);

export const minus = (a: Range, b: Range): Range => plus(a, negate(b));

/** An infinite end is a limit, which 0 still cancels. */
const product = (a: number, b: number): number => a * b || 0;

export function times(a: Range, b: Range): Range {
  const p = product(a[0], b[0]);
  const q = product(a[0], b[1]);
  const r = product(a[1], b[0]);
  const s = product(a[1], b[1]);
  return [Math.min(p, q, r, s), Math.max(p, q, r, s)];
}

export const reciprocal = (a: Range): Range => (holds(a, 0) ? ANY : [1 / a[1], 1 / a[0]]);
