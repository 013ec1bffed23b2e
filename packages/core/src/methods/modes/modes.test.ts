import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  balanced,
  buildProblem,
  convolution,
  evaluator,
  finish,
  form,
  makeDistribution,
  normalCdf,
  quickFromNormal,
  withSlope,
} from '../../index.ts';

const NORMAL = { dist: 'normal', mean: 0, sd: 1 };
const list = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const standard = (count, limit_state, more = {}) =>
  buildProblem({
    variables: Object.fromEntries(list(count, (i) => [`x${i}`, NORMAL])),
    limit_state,
    ...more,
  });
const p = (beta) => normalCdf(-beta);
const expectPf = (problem, pf, digits = 7) => {
  const result = convolution(problem);
  expect(result.status ?? result.declined).toBe('ok');
  expect(result.pf / pf).toBeCloseTo(1, digits);
};

describe('modes that share no variable', () => {
  const count = list(10, (i) => `(x${i} > 3)`).join(' + ');
  // SciPy's binom.sf(2, 10, norm.sf(3)) and binom.sf(3, …).
  const [THREE, FOUR] = [2.93092951422e-7, 6.92800084733e-10];

  test.each([
    [`3 - (${count})`, THREE],
    [`2.5 - (${count})`, THREE],
    [`0.3 - (${count})/10`, THREE],
    [`if(${count} >= k, -1, 1)`, THREE],
    [`if(${count} > k, -1, 1)`, FOUR],
    [`${list(10, (i) => `if(x${i} < 3, 5, 0)`).join(' + ')} - 35`, THREE],
    [`${list(10, (i) => `(not x${i} > 3)`).join(' + ')} - 7`, THREE],
  ])('%s', (g, pf) => expectPf(standard(10, g, { constants: { k: 3 } }), pf));

  test('random weighted counts agree with a sum over all outcomes', () => {
    const limit = fc.record({
      weight: fc.constantFrom(-4, -1, 1, 2, 3, 5),
      level: fc.integer({ min: -10, max: 25 }),
    });
    fc.assert(
      fc.property(
        fc.array(limit, { minLength: 3, maxLength: 7 }),
        fc.integer({ min: 1, max: 8 }),
        (limits, allowed) => {
          const outcomes = limits.reduce(
            (all, { weight, level }) =>
              all.flatMap(([sum, chance]) => [
                [sum + weight, chance * p(level / 10)],
                [sum, chance * p(-level / 10)],
              ]),
            [[0, 1]],
          );
          const pf = outcomes.reduce((total, [sum, chance]) => total + (sum >= allowed ? chance : 0), 0);
          fc.pre(pf > 0 && pf < 0.999);
          const terms = limits.map(({ weight, level }, i) => `(${weight})*(x${i} > ${level / 10})`);
          expectPf(standard(limits.length, `${allowed} - (${terms.join(' + ')})`), pf, 5);
        },
      ),
      { seed: 1, numRuns: 60 },
    );
  });

  test('nested systems, and modes that need an integral of their own', () => {
    expectPf(
      standard(3, 'min(max(1 - x0, 2 - x1), 2.5 - abs(x2))'),
      1 - (1 - p(1) * p(2)) * (1 - 2 * p(2.5)),
    );
    // The sum of two squares is exponential with a mean of 2.
    expectPf(standard(4, 'max(6 - x0^2 - x1^2, 1e8*(8 - x2^2 - x3^2))'), Math.exp(-3 - 4));
  });

  test.each([
    ['if(x0 > 2, -1, 3 - x1 - x2)', 1 - p(-2) * p(-3 / Math.SQRT2)],
    ['if(x0 > 2, 3 - x1 - x2, 0)', 1 - p(2) * p(-3 / Math.SQRT2)],
    ['if(x0 > 2, 1, 3 - x1 - x2)', p(-2) * p(3 / Math.SQRT2)],
    ['if(x0 > 2, if(x1 > 1, -1, 3 - x2), 1)', p(2) * (1 - p(-1) * p(-3))],
  ])('%s', (g, pf) => expectPf(standard(3, g), pf));

  test('it declines where a mode has no value, which fails the whole system', () => {
    expect(convolution(standard(3, 'max(sqrt(x0 + 2) - 0.1, 3 - x1, 3 - x2)')).declined).toBeDefined();
    expect(
      convolution(standard(3, 'if(x0 > 0 and ln(x0) + x1 > 2 and x2 > 1, -1, 1)')).declined,
    ).toBeDefined();
  });
});

describe('modes that share a variable', () => {
  test('five with ρ = 1/2 all fail with a chance of 1/6', () => {
    const modes = list(5, (i) => `x${i + 1} - x0`);
    expectPf(standard(6, `max(${modes})`), 1 / 6);
    expectPf(standard(6, `min(${modes})`), 5 / 6);
    // The shared one is the fourth of six or higher.
    expectPf(standard(6, `3 - (${list(5, (i) => `(x${i + 1} < x0)`).join(' + ')})`), 3 / 6);
  });

  test('one of them may be of that variable alone', () =>
    expectPf(standard(3, 'max(x1 - x0, x2 - x0, 0.7 - x0)'), (1 - p(-0.7) ** 3) / 3));

  test('it declines where they move both ways with it, or share two', () => {
    expect(convolution(standard(3, 'max(3 + x1 - x0, 3 + x2 + x0)')).declined).toBeDefined();
    expect(convolution(standard(4, 'min(5 + x2 - x0 - x1, 5 + x3 - x0 - x1)')).declined).toBeDefined();
  });
});

test('FORM takes a count as a system of its cut sets', () => {
  const { beta, system } = form(withSlope(standard(6, `2 - (${list(6, (i) => `(x${i} > 3)`).join(' + ')})`)));
  expect(beta).toBeCloseTo(3 * Math.SQRT2, 5);
  expect(system.modes.map(({ name }) => name)).toContain('the limits on x0 and x3');
  expect(system.pf / (1 - p(-3) ** 6 - 6 * p(3) * p(-3) ** 5)).toBeCloseTo(1, 1);
});

test('a balanced system is the distance to its nearest mode, whatever their units, and fails where g does', () => {
  const scale = fc.integer({ min: -9, max: 9 });
  const point = fc.array(fc.double({ min: -6, max: 6, noNaN: true }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(scale, scale, point, (a, b, x) => {
      const problem = standard(3, `min(1e${a}*(3 - x0), 1e${b}*(20 - 3*x1 - 4*x2))`);
      const { limitState, constants } = finish(balanced(problem));
      const [value, distance] = [
        evaluator(limitState).value([...x, ...constants]),
        Math.min(3 - x[0], 4 - 0.6 * x[1] - 0.8 * x[2]),
      ];
      expect(value > 0).toBe(evaluator(problem.limitState).value(x) > 0);
      if (value > 0) expect(value).toBeCloseTo(distance, 6);
    }),
    { seed: 2, numRuns: 40 },
  );
});

test('a sum of 300 different gamma variables with one scale is a gamma variable', () => {
  const variables = Object.fromEntries(
    list(300, (i) => [`x${i}`, { dist: 'gamma', shape: 0.5 + i / 100, scale: 2 }]),
  );
  // SciPy's gamma.sf(1440, 598.5, scale=2).
  expectPf(
    buildProblem({ variables, limit_state: `1440 - (${Object.keys(variables).join(' + ')})` }),
    1.4435674188e-6,
    5,
  );
});

test('interpolated quantiles are those of the distribution', () => {
  const specs = [
    ...[0.05, 1, 7, 4000].map((shape) => ({ dist: 'gamma', shape, scale: 3, shift: 0 })),
    { dist: 'gamma', shape: 2, scale: 1, shift: 1e4 },
    { dist: 'beta', alpha: 2, beta: 0.6, lower: -1, upper: 2 },
    { dist: 'student_t', dof: 2.5, location: 0, scale: 1 },
  ];
  for (const distribution of specs.map(makeDistribution)) {
    const quick = quickFromNormal(distribution);
    for (let z = -12; z < 12; z += 0.173) {
      const x = distribution.fromNormal(z);
      expect(Math.abs(quick(z) - x)).toBeLessThanOrEqual(
        1e-11 * (distribution.slope(z, x) || 0) + 1e-13 * Math.abs(x),
      );
    }
  }
});
