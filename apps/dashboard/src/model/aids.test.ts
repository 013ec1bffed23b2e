import { withCompiled } from '@betaproof/analysis';
import { readModel } from '@betaproof/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shapeOf } from './shapes.ts';
import { sliderRange } from './slider-range.ts';

function shapeIn(variable, others = '') {
  const instance = withCompiled(readModel(`variables: {${others} X: ${variable}}`), {}, (one) =>
    one.instantiate(),
  );
  return shapeOf(
    instance.declared.find(({ name }) => name === 'X'),
    instance,
  );
}
const peakOf = ({ curve }) => curve.find(([, height]) => height === 1)[0];

test('a density leans as its distribution does, and single values are stems', () => {
  expect(peakOf(shapeIn('{dist: normal, mean: 1e9, sd: 1}'))).toBeCloseTo(0.5);
  expect(peakOf(shapeIn('{dist: exponential, rate: 1}'))).toBeLessThan(0.1);
  expect(peakOf(shapeIn('{dist: gumbel_min, mean: 1, sd: 1}'))).toBeGreaterThan(0.6);
  const { curve, stems } = shapeIn('{dist: bernoulli, p: 1e-4}');
  expect([curve, stems.map(([, height]) => height)]).toEqual([[], [1, expect.closeTo(1e-4, 7)]]);
  expect(shapeIn('{dist: gumbel, mean: 1, cov: 0.2, present: 0.3}').stems).toHaveLength(1);
  expect(shapeIn('3').stems).toEqual([[0.5, 1]]);
});

test('a variable with a random mean has the spread of both', () => {
  const shape = shapeIn('{dist: normal, mean: m, sd: 3}', 'm: {dist: normal, mean: 10, sd: 4},');
  expect(shape.sd).toBeCloseTo(5, 4);
  expect(Math.abs(peakOf(shape) - 0.5)).toBeLessThan(0.1);
});

test("a slider's value is on one of its steps, well inside its range", () => {
  const property = fc.property(
    fc.integer({ min: -99_999, max: 99_999 }),
    fc.integer({ min: -12, max: 12 }),
    (digits, power) => {
      const value = Number(`${digits}e${power}`);
      const { min, max, step } = sliderRange(`${value}`);
      const steps = (value - min) / step;
      expect(steps).toBeCloseTo(Math.round(steps), 5);
      expect(steps).toBeGreaterThanOrEqual(5);
      expect((max - value) / step).toBeCloseTo(steps, 5);
    },
  );
  fc.assert(property, { seed: 1 });
  expect(sliderRange('19')).toEqual({ min: 9, max: 29, step: 1 });
});
