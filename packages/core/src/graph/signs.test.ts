import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildProblem, evaluator, form, graphBuilder, operators } from '../index.ts';
import { trendsOf } from './signs.ts';

test('a trend that is claimed holds between any two points', () => {
  const step = fc.tuple(
    fc.constantFrom(...'add sub mul div neg min max exp sqrt ln pow'.split(' ')),
    fc.nat(),
    fc.nat(),
  );
  const [positive, any] = [fc.integer({ min: 1, max: 30 }), fc.integer({ min: -30, max: 30 })];
  let claims = 0;
  fc.assert(
    fc.property(
      fc.array(step, { minLength: 1, maxLength: 5 }),
      fc.tuple(positive, positive, any),
      positive,
      (steps, point, rise) => {
        const graph = graphBuilder();
        const ids = [...[-2, 0.5].map(graph.number), ...[0, 1, 2].map(graph.input)];
        for (const [op, ...picks] of steps)
          ids.push(
            graph.apply(
              op,
              picks.slice(0, operators[op].slopes.length).map((pick) => ids[pick % ids.length]),
            ),
          );
        const program = graph.program(ids.at(-1));
        const at = (x) => evaluator(program).value(x.map((value) => value / 10));
        for (const [input, trend] of trendsOf(program, (index) => ({ positive: index < 2 })) ?? []) {
          claims += Math.abs(trend);
          expect(trend * (at(point.with(input, point[input] + rise)) - at(point))).toBeGreaterThan(-1e-9);
        }
      },
    ),
    { seed: 1, numRuns: 1500 },
  );
  expect(claims).toBeGreaterThan(300);
});

test('FORM finds each design point of a monotone g', () => {
  const load = { dist: 'lognormal', mu_log: 0, sigma_log: 1 };
  const { designPoints } = form(
    buildProblem({ variables: { a: load, b: load, c: load }, limit_state: '100 - a - b - c' }),
  );
  expect(designPoints.map(({ u }) => u.indexOf(Math.max(...u))).sort()).toEqual([0, 1, 2]);
});
