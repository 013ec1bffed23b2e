import { ln, pow as scalarPow, square } from '@betaproof/core';
import type { Coder, Vector } from '../code/coder.ts';
import { gatherPair, laneOffsets, patch, polynomial, ROUNDER } from '../code/idioms.ts';
import { table } from '../heap.ts';

/** ln 2 in two parts. The first has 31 bits, so that its product with a table index is exact. */
const LN2_HIGH = 1_488_522_235 / 2 ** 31;
const LN2_LOW = 4.236521365809284e-10;

export const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

const EXP_BITS = 10;
const EXP_STEPS = 1 << EXP_BITS;

/** 2^(j/steps), less j in the bits below the exponent: adding a whole shifted index then gives 2^(index/steps). */
const powersOfTwo = table(EXP_STEPS, () => {
  const powers = new Float64Array(EXP_STEPS);
  const halves = new Int32Array(powers.buffer);
  for (let j = 0; j < EXP_STEPS; j++) {
    powers[j] = scalarPow(2, j / EXP_STEPS);
    halves[2 * j + 1] -= j << (20 - EXP_BITS);
  }
  return powers;
});

const STEP = Math.LN2 / EXP_STEPS;
const STEPS_PER_UNIT = 1 / STEP;

/** 2^(index/steps) · e^(r·unit), where `rounded` has the index in its low bits and r·unit is within half a step. */
function expOfParts(c: Coder, rounded: Vector, r: Vector, unit: number): Vector {
  const entry = c.gather(laneOffsets(c, rounded, 3, EXP_STEPS - 1), powersOfTwo());
  const power = c.addBits(entry, c.shiftLeft(rounded, 52 - EXP_BITS));
  // The series' fourth-order term, 5e-16 at most, is mostly taken up by the second-order one.
  const quadratic = 1 / 2 + ((Math.SQRT2 - 1) / 12) * square(STEP / 2);
  const series = [unit, quadratic * square(unit), (unit * square(unit)) / 6];
  return c.add(power, c.mul(c.mul(power, r), polynomial(c, r, series)));
}

/** e^x · 2^(−shift), for a result well inside the range of doubles. */
export function expInRange(c: Coder, x: Vector, shift?: Vector): Vector {
  const rounded = c.add(c.mul(x, STEPS_PER_UNIT), ROUNDER);
  const index = c.sub(rounded, ROUNDER);
  const r = c.sub(c.sub(x, c.mul(index, LN2_HIGH / EXP_STEPS)), c.mul(index, LN2_LOW / EXP_STEPS));
  return expOfParts(c, shift ? c.sub(rounded, c.mul(shift, EXP_STEPS)) : rounded, r, 1);
}

/** a·x + b in the table's steps, which spares e^(a·x + b) a third of its work. */
const inSteps = (c: Coder, x: Vector, a: Vector, b: Vector): Vector =>
  c.add(c.mul(c.mul(a, STEPS_PER_UNIT), x), c.mul(b, STEPS_PER_UNIT));

export function expOfLinearInRange(c: Coder, x: Vector, a: Vector, b: Vector): Vector {
  const steps = inSteps(c, x, a, b);
  const rounded = c.add(steps, ROUNDER);
  return expOfParts(c, rounded, c.sub(steps, c.sub(rounded, ROUNDER)), STEP);
}

/** The largest size of an argument that `expInRange` takes. */
export const EXP_RANGE = 660;

/** Scaling in two steps lets the last product overflow or underflow as it should. */
function expAtExtremes(c: Coder, x: Vector): Vector {
  const negative = c.lt(x, 0);
  const scaled = expInRange(c, c.atLeast(c.atMost(x, 800), -800), c.select(negative, -500, 500));
  return c.mul(scaled, c.select(negative, 2 ** -500, 2 ** 500));
}

export const exp = (c: Coder, x: Vector): Vector =>
  patch(c, expInRange(c, x), c.lt(EXP_RANGE, c.abs(x)), () => expAtExtremes(c, x));

/** e^(a·x + b). Its error is about that of rounding the exponent. */
export function expOfLinear(c: Coder, x: Vector, a: Vector, b: Vector): Vector {
  const extreme = c.lt(EXP_RANGE * STEPS_PER_UNIT, c.abs(inSteps(c, x, a, b)));
  return patch(c, expOfLinearInRange(c, x, a, b), extreme, () => expAtExtremes(c, c.add(c.mul(a, x), b)));
}

export function expm1(c: Coder, x: Vector): Vector {
  const series = Array.from({ length: 14 }, (_, k) => 1 / factorial(k + 1));
  return patch(c, c.sub(exp(c, x), 1), c.lt(c.abs(x), 0.5), () => c.mul(x, polynomial(c, x, series)));
}

const LOG_BITS = 8;
const LOG_STEPS = 1 << LOG_BITS;
/** Mantissas from this step on are halved, so that they lie about 1, from 0.71 to 1.41. */
const LOG_TURN = 106;

/** 1/m and ln m for each step m of the mantissa. */
const logarithms = table(2 * LOG_STEPS, () => {
  const pairs = new Float64Array(2 * LOG_STEPS);
  for (let j = 0; j < LOG_STEPS; j++) {
    const step = (1 + j / LOG_STEPS) / (j < LOG_TURN ? 1 : 2);
    pairs.set([1 / step, ln(step)], 2 * j);
  }
  return pairs;
});

/** ln x for a positive, finite x that is not subnormal. */
export function logInRange(c: Coder, x: Vector): Vector {
  const unit = 1n << BigInt(52 - LOG_BITS);
  const rounded = c.addBits(x, unit / 2n);
  const exponent = c.shiftRight(c.addBits(rounded, BigInt(LOG_STEPS - LOG_TURN) * unit), 52);
  const mantissa = c.addBits(c.subBits(x, c.shiftLeft(exponent, 52)), 1);
  const step = c.and(c.addBits(mantissa, unit / 2n), -unit);
  const offsets = laneOffsets(c, c.shiftRight(rounded, 52 - LOG_BITS), 4, LOG_STEPS - 1);
  const [inverse, logarithm] = gatherPair(c, offsets, logarithms());
  const r = c.mul(c.sub(mantissa, step), inverse);
  const whole = c.mul(c.sub(c.or(exponent, 2 ** 52), 2 ** 52 + 1023), Math.LN2);
  const rest = c.mul(c.mul(r, r), polynomial(c, r, [-1 / 2, 1 / 3, -1 / 4, 1 / 5, -1 / 6]));
  return c.add(c.add(whole, logarithm), c.add(r, rest));
}

export function log(c: Coder, x: Vector): Vector {
  const usual = c.and(c.le(2 ** -1022, x), c.lt(x, Infinity));
  return patch(c, logInRange(c, x), c.not(usual), () => {
    const subnormal = c.sub(logInRange(c, c.mul(x, 2 ** 64)), 64 * Math.LN2);
    const positive = c.select(c.eq(x, Infinity), x, subnormal);
    return c.select(c.lt(0, x), positive, c.select(c.eq(x, 0), -Infinity, Number.NaN));
  });
}

export function log1p(c: Coder, x: Vector): Vector {
  const sum = c.add(x, 1);
  const lost = c.div(c.sub(x, c.sub(sum, 1)), sum);
  return c.add(log(c, sum), c.and(lost, c.eq(lost, lost)));
}

const EXACT_POWER_BITS = 6;

/** |a|^b by squaring, for a small whole b. Unlike exp and log, it gives 2³ = 8 exactly. */
function wholePower(c: Coder, size: Vector, b: Vector): Vector {
  const bits = c.add(c.abs(b), ROUNDER);
  let square = size;
  let product = c.variable(1);
  for (let bit = 0; bit < EXACT_POWER_BITS; bit++) {
    const isClear = c.eq(c.or(c.and(bits, 1n << BigInt(bit)), 1), 1);
    product = c.select(isClear, product, c.mul(product, square));
    square = c.mul(square, square);
  }
  return c.select(c.lt(b, 0), c.div(1, product), product);
}

export function pow(c: Coder, a: Vector, b: Vector): Vector {
  const size = c.abs(a);
  const whole = c.eq(c.floor(b), b);
  const small = c.and(whole, c.lt(c.abs(b), 1 << EXACT_POWER_BITS));
  const power = patch(c, exp(c, c.mul(b, log(c, size))), small, () => wholePower(c, size, b));
  return patch(c, power, c.le(a, 0), () => {
    const half = c.mul(b, 0.5);
    const odd = c.and(whole, c.ne(c.floor(half), half));
    const signed = c.xor(power, c.and(odd, c.xor(a, size)));
    return c.select(c.or(whole, c.or(c.eq(a, 0), c.eq(size, Infinity))), signed, Number.NaN);
  });
}
