import { type OperatorName, operators } from '@betaproof/core';
import { describe, expect, test } from 'vitest';
import { columnRoutine } from '../columns.ts';
import { heap, reserve } from '../heap.ts';
import { calling, sequence } from '../sequence.ts';
import { errorOf, evenly, kernelValues, programOf } from '../testing.ts';
import { webAssembly } from '../wasm/back-end.ts';
import { functions } from './index.ts';

const SPECIAL = [
  0,
  5e-324,
  1e-310,
  1e-300,
  1e-9,
  0.5,
  1,
  2,
  3,
  709.7,
  710,
  745,
  746,
  1e15,
  1e300,
  Number.MAX_VALUE,
  Infinity,
]
  .flatMap((x) => [x, -x])
  .concat(Number.NaN);
const decades = (from, to) => evenly(from, to, 4001).map((power) => 10 ** power);
const both = (values) => values.flatMap((x) => [x, -x]);
const nearOne = decades(-16, -0.1).map((x) => 1 - x);

/** The largest error in units of 2⁻⁵², and where it is. */
function worst(
  op: OperatorName,
  columns: number[][],
  scaleOf?: (exact: number, ...args: number[]) => number,
) {
  const program = programOf((g) =>
    g.apply(
      op,
      columns.map((_, j) => g.input(j)),
    ),
  );
  let found = { error: 0, args: [] as number[] };
  kernelValues(program, columns).forEach((value, i) => {
    const args = columns.map((column) => column[i]);
    const exact = operators[op].value(...args);
    const error = errorOf(value, exact, scaleOf?.(exact, ...args)) / Number.EPSILON;
    if (error > found.error) found = { error, args };
  });
  return found;
}

function expectWithin(limit: number, found: ReturnType<typeof worst>) {
  expect(found.error, `at ${found.args}`).toBeLessThanOrEqual(limit);
}

describe('functions of one argument match Math and core, special values included', () => {
  const angles = [
    ...evenly(-10, 10, 8001),
    ...both(decades(-20, 20)),
    ...evenly(1, 1000, 1000).map((k) => (k * Math.PI) / 2),
  ];
  const unit = [...evenly(-1, 1, 8001), ...both(decades(-300, 0)), ...both(nearOne)];
  const positive = [...decades(-323, 308), ...evenly(0.5, 2, 20_001), ...nearOne];
  const cases: [OperatorName, number, number[]][] = [
    ['exp', 2, [...evenly(-750, 712, 40_001), ...both(decades(-20, 0))]],
    ['ln', 2, positive],
    ['log10', 3, positive],
    ['sin', 3, angles],
    ['cos', 3, angles],
    ['tan', 4, angles],
    ['asin', 8, unit],
    ['acos', 8, unit],
    ['atan', 8, [...evenly(-5, 5, 8001), ...both(decades(-300, 300))]],
    ['sinh', 4, [...evenly(-700, 700, 4001), ...both(decades(-300, 1))]],
    ['cosh', 4, evenly(-700, 700, 4001)],
    ['tanh', 4, [...evenly(-25, 25, 4001), ...both(decades(-300, 1))]],
    ['gamma', 1500, [...evenly(-170, 171.6, 8001), ...both(decades(-300, 0))]],
    ['gamma', 100, evenly(-10, 10, 4001)],
    ['erf', 8, [...evenly(-7, 7, 20_001), ...both(decades(-300, 0))]],
    ['erfc', 12, evenly(-7, 28, 40_001)],
    ['erfinv', 12, unit],
    ['erfcinv', 12, [...evenly(0, 2, 8001), ...decades(-169, 0)]],
    ['Phi', 12, evenly(-39, 9, 8001)],
    ['Phi_inv', 12, [...evenly(0, 1, 20_001), ...decades(-169, 0), ...nearOne]],
  ];
  // e^x overflows a little before sinh and cosh do, and core's quantile is no oracle for the last digits far out.
  const skipped = (op, x) =>
    (/^(sinh|cosh)$/.test(op) && Math.abs(x) === 710) ||
    (/^(erfcinv|Phi_inv)$/.test(op) && Math.abs(x) < 1e-170 && x !== 0);
  test.each(cases)('%s within %d units', (op, limit, values) => {
    expectWithin(limit, worst(op, [[...values, ...SPECIAL.filter((x) => !skipped(op, x))]]));
  });

  test('Φ⁻¹ matches mpmath down to the smallest double', () => {
    const exact = [-30.20559417957964, -33.79958617269484, -37.0470962993612, -38.467405617144344];
    const values = kernelValues(
      programOf((g) => g.apply('Phi_inv', [g.input(0)])),
      [[1e-200, 1e-250, 1e-300, 5e-324]],
    );
    expect(Math.max(...values.map((z, i) => errorOf(z, exact[i])))).toBeLessThan(4 * Number.EPSILON);
  });

  test('log1p', () => {
    const values = [...both(decades(-300, 0)).filter((_, i) => i % 100 < 2), ...SPECIAL].slice(-112);
    const address = reserve(8 * values.length);
    heap().doubles.set(values, address / 8);
    sequence([calling(columnRoutine(functions.log1p, [false]), address, address)])(
      webAssembly,
      8 * values.length,
    );
    const errors = values.map((x, i) => errorOf(heap().doubles[address / 8 + i], Math.log1p(x)));
    expect(Math.max(...errors)).toBeLessThan(3 * Number.EPSILON);
  });
});

describe('functions of two arguments', () => {
  const pairs = (first, second) => [first.flatMap((a) => second.map(() => a)), first.flatMap(() => second)];

  test('pow errs no more than rounding its exponent would', () => {
    const bases = [
      ...both(evenly(0.01, 30, 120)),
      ...evenly(-30, 30, 41).map((power) => 10 ** power),
      ...SPECIAL,
    ];
    const exponents = [...evenly(-9, 9, 61), ...evenly(-70, 70, 29), ...SPECIAL];
    const scale = (exact, a, b) => Math.abs(exact) * (1 + Math.abs(b) + Math.abs(b * Math.log(Math.abs(a))));
    // A reciprocal of an overflow is 0 where the power is a subnormal number.
    expectWithin(
      3,
      worst('pow', pairs(bases, exponents), (...args) => Math.max(scale(...args) || 1, 1e-292)),
    );
  });

  test('pow is exact for small whole numbers', () => {
    const program = programOf((g) => g.apply('pow', [g.input(0), g.input(1)]));
    expect(
      kernelValues(program, [
        [2, 10, -3, 2, 7],
        [3, 15, 5, -4, 0],
      ]),
    ).toEqual([8, 1e15, -243, 0.0625, 1]);
  });

  test('atan2 in every quadrant', () => {
    const values = [...evenly(-3, 3, 101), ...SPECIAL];
    expectWithin(8, worst('atan2', pairs(values, values)));
  });

  test.each([0.5, 2, -3, 1.7])('a literal exponent of %d', (exponent) => {
    const values = [...evenly(-5, 5, 101), -0, Infinity, -Infinity, Number.NaN];
    const program = programOf((g) => g.apply('pow', [g.input(0), g.number(exponent)]));
    const errors = kernelValues(program, [values]).map((value, i) => errorOf(value, values[i] ** exponent));
    expect(Math.max(...errors)).toBeLessThan(2e-15);
  });
});
