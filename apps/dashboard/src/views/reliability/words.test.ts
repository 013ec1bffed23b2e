import { expect, test } from 'vitest';
import { changesOf } from '../../model/changes.ts';
import { differenceOf } from './difference.ts';
import { statusOf } from './words.ts';

const MC = { method: 'mc', evaluations: 3e6, samples: 3e6, failures: 2500, seconds: 0.6, cov: 0.02 };

test("a finished run's rate is its effort over its time, and not that of its last moment", () => {
  const run = {
    phase: 'done',
    settings: {},
    progress: [{ ...MC, rate: 16_800 }],
    result: { comparisons: [], results: [MC] },
  };
  expect(statusOf(run, undefined)).toBe(
    'Monte Carlo: 3,000,000 evaluations of g in 600 ms, 5M a second · 2,500 failures · CoV 2%',
  );
  expect(statusOf({ ...run, isContinued: true }, undefined)).not.toContain('a second');
});

test('a finished run tells of the method in its table, whichever progress came last', () => {
  const results = [{ ...MC, method: 'importance', failures: 1 }];
  const run = { phase: 'done', settings: {}, progress: [MC], result: { comparisons: [], results } };
  expect(statusOf(run, undefined)).toMatch(/^Importance sampling: .* 1 failure ·/);
});

test('Δβ compares like with like, and has the scatter of both simulations', () => {
  const form = (beta) => ({ method: 'form', beta, pf: 0.01 });
  // At β = 2, Pf / φ(β) is Mills' ratio, 0.42137.
  const sampled = { method: 'mc', beta: 2, pf: 0.02275013, cov: 0.1, ci95: [0, 1] };
  const checked = { answer: sampled, results: [form(2.3), sampled] };
  const unchecked = { answer: form(2.4), results: [form(2.4)] };
  expect(differenceOf(checked, unchecked)).toMatchObject({ change: expect.closeTo(0.1), margin: 0 });
  expect(differenceOf(unchecked, checked).change).toBeCloseTo(-0.1);
  expect(differenceOf(checked, checked).margin).toBeCloseTo(1.96 * Math.SQRT2 * 0.042137, 5);
});

test('the changes to a model are named', () => {
  const before = { title: 'a', variables: { R: { cov: 0.1 }, unit: { sd: 1 } }, limit_state: 'R' };
  const after = { title: 'b', variables: { R: { cov: 0.2 } }, constants: { k: 1 }, limit_state: 'k*R' };
  expect(changesOf(before, after)).toEqual([
    'R.cov: 0.1 → 0.2',
    'unit removed',
    'limit_state: R → k*R',
    'k added',
  ]);
});
