// Sweeps of a variable's parameters, and families of curves.
import { centreOf, sweepModel } from '@betaproof/analysis/sweep';
import { InputError, normalCdf, normalQuantile, readModel } from '@betaproof/core';
import { createPool } from '@betaproof/sampler';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { quantityCharts, reliabilityChart } from '../charts/sweep.ts';
import { sweepDocument } from './document.ts';
import { sweepCsv } from './quantities.ts';
import { sweepWarnings } from './warnings.ts';
import { sweepHeadline, sweepSummary } from './words.ts';

const pool = createPool({ patience: Infinity });
const sweep = (model, options) => sweepModel(model, { method: 'exact', ...options }, { pool });

const pair = {
  constants: { k: 1 },
  variables: {
    R: { dist: 'normal', mean: 30, cov: 0.1, unit: 'kN' },
    S: { dist: 'normal', mean: 10, sd: 4 },
  },
  define: { left: 'R - k*S' },
  limit_state: 'left',
  target_beta: 2,
};
const betaOf = (mean, sd, k = 1) => (mean - 10 * k) / Math.hypot(sd, 4 * k);

/** Pf = P(X ≤ c), which one variable's distribution gives. */
const below = (X, c = 5) => ({ constants: { c, a: 2 }, variables: { X }, limit_state: 'X - c' });
const lognormalCdf = (x, mean, cov) => {
  const variance = Math.log1p(cov ** 2);
  return normalCdf((Math.log(x / mean) + variance / 2) / Math.sqrt(variance));
};
const gumbelCdf = (x, mean, sd) =>
  Math.exp(-Math.exp(-((x - mean) * Math.PI) / (sd * Math.sqrt(6)) - 0.5772156649015329));
const covOfLog = (sigma) => Math.sqrt(Math.expm1(sigma ** 2));
const Z05 = normalQuantile(0.05);

describe("a variable's parameter", () => {
  test.each([
    ['mean at the stated cov', { dist: 'normal', mean: 9, cov: 0.2 }, 'mean', 10, normalCdf(-2.5), ['cov']],
    ['mean at the stated sd', { dist: 'normal', mean: 9, sd: 1 }, 'mean', 8, normalCdf(-3), ['sd']],
    ['cov in place of sd', { dist: 'normal', mean: 10, sd: 1 }, 'CoV', 0.25, normalCdf(-2), ['mean']],
    ['sd in place of cov', { dist: 'normal', mean: 10, cov: 0.1 }, 'std', 5, normalCdf(-1), ['mean']],
    [
      'mean in place of bias',
      { dist: 'normal', nominal: 8, bias: 1.1, sd: 1 },
      'mean',
      7,
      normalCdf(-2),
      ['sd'],
    ],
    ['bias', { dist: 'normal', nominal: 8, bias: 1.1, sd: 1 }, 'bias', 1, normalCdf(-3), ['sd', 'nominal']],
    [
      'sd under a fractile',
      { dist: 'normal', nominal: 7, fractile: 0.05, sd: 1 },
      'sd',
      2,
      normalCdf(Z05 - 1),
      ['nominal', 'fractile'],
    ],
    [
      'mean in place of median',
      { dist: 'lognormal', median: 9, cov: 0.3 },
      'mean',
      12,
      lognormalCdf(5, 12, 0.3),
      ['cov'],
    ],
    [
      'an own parameter',
      { dist: 'weibull', shape: 2, scale: 10 },
      'shape',
      4,
      -Math.expm1(-1 / 16),
      ['scale'],
    ],
    [
      'mean of own parameters',
      { dist: 'lognormal', median: 9, sigma_log: 0.3 },
      'mean',
      12,
      lognormalCdf(5, 12, covOfLog(0.3)),
      ['cov'],
    ],
    [
      'cov of own parameters',
      { dist: 'lognormal', mu_log: 2, sigma_log: 0.4 },
      'cov',
      0.1,
      lognormalCdf(5, Math.exp(2.08), 0.1),
      ['mean'],
    ],
    ['mean of two ends', { dist: 'uniform', lower: 0, upper: 10 }, 'mean', 8, 0.2, ['sd']],
    ['mean of a rate', { dist: 'exponential', rate: 3, shift: 1 }, 'mean', 9, -Math.expm1(-0.5), ['shift']],
    [
      'mean before max_of',
      { dist: 'gumbel', location: 1, scale: Math.sqrt(6) / Math.PI, max_of: 50 },
      'mean',
      2,
      gumbelCdf(5, 2, 1) ** 50,
      ['sd'],
    ],
    [
      'max_of',
      { dist: 'gumbel', mean: 2, sd: 1, max_of: 50 },
      'max_of',
      5,
      gumbelCdf(5, 2, 1) ** 5,
      ['mean', 'sd'],
    ],
    [
      'cov of a published model',
      { from: 'jcss/timber-bending', mean: 10 },
      'cov',
      0.3,
      lognormalCdf(5, 10, 0.3),
      ['mean'],
    ],
  ])('%s', async (_, X, key, value, pf, held) => {
    const model = below(X);
    const result = await sweep(model, { over: `X.${key}`, values: [value], method: 'form' });
    expect(result.rows[0].beta).toBeCloseTo(-normalQuantile(pf), 5);
    expect(result.held).toEqual({ X: held });
    expect([result.model, result.rows[0].values]).toEqual([model, { c: 5, a: 2 }]);
  });

  test('takes along the statistics that a design is made from', async () => {
    const model = { ...pair, constants: { k: 'quantile(R, 0.05)/20' } };
    const { rows } = await sweep(model, { over: 'R.cov', values: [0.2] });
    expect(rows[0].beta).toBeCloseTo(betaOf(30, 6, (30 + 6 * Z05) / 20), 9);
  });

  test('keeps the mean that own parameters have in each row', async () => {
    const model = below({ dist: 'lognormal', mu_log: 'a', sigma_log: 0.4 });
    const by = { name: 'X.cov', values: [0.3] };
    const { rows } = await sweep(model, { over: 'a', values: [2, 2.5], by });
    for (const { value, pf } of rows)
      expect(pf / lognormalCdf(5, Math.exp(value + 0.08), 0.3)).toBeCloseTo(1, 8);
  });

  test('may have no spread, has the unit of its variable, and says what it replaces', async () => {
    const model = { ...pair, constants: { k: 1, R_sd: 3 } };
    model.variables = { ...pair.variables, R: { dist: 'normal', mean: 30, sd: 'R_sd', unit: 'kN' } };
    const result = await sweep(model, { over: 'R.sd', values: [0, 3, -1] });
    expect(result.rows.map(({ beta }) => beta)).toEqual([expect.closeTo(5, 9), expect.closeTo(4, 9), null]);
    expect(result).toMatchObject({
      units: { 'R.sd': 'kN' },
      warnings: [expect.stringContaining('formula, R_sd')],
    });
    expect(sweepSummary(result)).toContain('R keeps its mean.');
  });

  test('is swept given evidence', async () => {
    // A reading of 34 with an error of 3: the conjugate normal posterior.
    const model = { ...pair, given: [{ measured: 34, of: 'R', sd: 3 }] };
    const result = await sweep(model, { over: 'R.sd', values: [2, 6] });
    for (const { value, beta } of result.rows) {
      const gain = value ** 2 / (value ** 2 + 9);
      expect(beta).toBeCloseTo(betaOf(30 + 4 * gain, 3 * Math.sqrt(gain)), 7);
    }
    expect(sweepSummary(result)).toContain('given the evidence');
  });

  test('is swept in time, where it may be that of a process', async () => {
    const X = { dist: 'gumbel', mean: 1, sd: 0.4, process: { pulse_rate: 1 } };
    const model = { time: { horizon: 10 }, variables: { X }, limit_state: '4 - X' };
    const by = { name: 'X.pulse_rate', values: [0.5, 3] };
    const result = await sweep(model, { over: 'X.mean', values: [1, 2], by, method: 'integration' });
    for (const { value, by: rate, pf } of result.rows)
      expect(pf / -Math.expm1(-10 * rate * (1 - gumbelCdf(4, value, 0.4)))).toBeCloseTo(1, 3);
    expect(sweepSummary(result)).toContain('up to the horizon');
    await expect(sweep(model, { over: 't', values: [1] })).rejects.toThrow('whole horizon');
  });

  test("reaches a solver through the variable's values alone", async () => {
    const names = new Set();
    const limitState = (point) => names.add(Object.keys(point).join()) && point.X - 5;
    const model = below({ dist: 'lognormal', mu_log: 2, sigma_log: 0.2 });
    const by = { name: 'X.mean', values: [8, 9] };
    const { rows } = await sweep(model, {
      over: 'X.cov',
      values: [0.15, 0.2],
      by,
      limitState,
      method: 'auto',
      cov: 0.05,
    });
    for (const row of rows)
      expect(Math.abs(row.pf / lognormalCdf(5, row.by, row.value) - 1)).toBeLessThan(4 * row.cov);
    expect([...names]).toEqual(['X,c,a']);
  });

  test('has a value to centre a range on', () => {
    const names = ['k', 'R', 'R.mean', 'R.sd', 'S.cov'];
    expect(names.map((name) => centreOf(pair, name))).toEqual([1, 30, 30, 3, 0.4]);
  });
});

describe('a family', () => {
  const options = { over: 'R.mean', from: 15, to: 25, count: 3, by: { name: 'R.sd', values: [3, 0, 7.5] } };

  test('has the closed form in every row, whichever name makes the curves', async () => {
    const some = (min, max) =>
      fc.uniqueArray(fc.double({ min, max, noNaN: true }), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(some(15, 60), some(0.01, 0.4), async (means, covs) => {
      const model = { ...pair, target_beta: undefined };
      const one = await sweep(model, { over: 'R.mean', values: means, by: { name: 'R.cov', values: covs } });
      const other = await sweep(model, {
        over: 'R.cov',
        values: covs,
        by: { name: 'R.mean', values: means },
      });
      expect(one.rows.map(({ value, by }) => [value, by])).toEqual(
        covs.flatMap((cov) => means.map((mean) => [mean, cov])),
      );
      for (const { value, by, beta } of one.rows) expect(beta).toBeCloseTo(betaOf(value, value * by), 8);
      for (const { value, by, beta } of other.rows) expect(beta).toBeCloseTo(betaOf(by, value * by), 8);
    });
    await fc.assert(property, { seed: 1, numRuns: 10 });
  });

  test('has the crossings of each curve, in its words, tables and CSV', async () => {
    const result = await sweep(pair, options);
    expect(result.crossings).toMatchObject([
      { by: 3, value: expect.closeTo(20, 6), direction: 'rises' },
      { by: 0, value: expect.closeTo(18, 6) },
    ]);
    expect(sweepHeadline(result)).toBe('β crosses its target on 2 of 3 curves');
    const { crossings, family } = sweepDocument(result).parts;
    expect(crossings.table.rows).toEqual([
      ['3', 'rises to the target of 2', '20'],
      ['0', 'rises to the target of 2', '18'],
      ['7.5', 'misses the target of 2 in every row', ''],
    ]);
    expect(family.table.rows[1]).toEqual(['20', '2.0000', '2.5000', (10 / 8.5).toFixed(4)]);
    expect(sweepCsv(result)).toMatch(/^\ufeffR\.mean,R\.sd,pf,beta,.*\r\n15,3,0\.158655/);
  });

  test('has a line for each curve, up to the number of colours', async () => {
    const legend = ({ spec }) =>
      spec.layer.find(({ mark }) => mark.type === 'line').encoding.color.scale.domain;
    const result = await sweep(pair, options);
    expect(legend(reliabilityChart(result, 'beta'))).toEqual([
      'R.sd = 3',
      'R.sd = 0',
      'R.sd = 7.5',
      'Target',
    ]);
    expect(quantityCharts(result, { y: ['left', 'beta'] }).map((chart) => legend(chart).length)).toEqual([
      3, 3,
    ]);
    const many = reliabilityChart(
      await sweep(pair, { ...options, by: { name: 'k', from: 1, to: 2, count: 11 } }),
      'pf',
    );
    expect([legend(many).at(-2), many.caption]).toEqual(['k = 2', expect.stringContaining('8 of the 11')]);
  });

  test('names the curve of a row that fails, and survives an interruption', async () => {
    const failing = await sweep(pair, { ...options, by: { name: 'R.sd', values: [-1, 1] } });
    expect(sweepWarnings(failing)[0]).toMatch(/^At R.mean = 15 \(R.sd = -1\), .*sd must be positive/);
    const controller = new AbortController();
    const onProgress = ({ done }) => done === 4 && controller.abort();
    const stopped = await sweep(pair, { ...options, signal: controller.signal, onProgress });
    expect(sweepDocument(stopped).parts.family.table.rows[2]).toEqual(['25', '3.0000', '']);
  });
});

const by = (name, values = [1]) => ({ by: { name, values } });
test.each([
  [{ over: 'R.shape' }, 'Sweep R.mean, R.sd or R.cov'],
  [{ over: 'k.mean' }, 'Sweep k itself'],
  [{ over: 'F.mean' }, 'Sweep F itself'],
  [{ over: 'mean(R)' }, 'Write R.mean'],
  [{ over: 'T.mean' }, 'T.lower, T.mode or T.upper'],
  [{ over: 'H.cov' }, 'which vary'],
  [{ over: 'U.mean', ...by('U.upper') }, 'two ways'],
  [{ set: { R: 3 } }, '--set too'],
  [by('R.cov'), 'swept already'],
  [by('R.sd'), 'each fix the other'],
  [by('R'), 'plays no part'],
  [by('q'), '--by: The model has no'],
  [by('k', []), '--by: The number of values'],
  [{ by: 'k' }, 'a name and a range'],
  [{ values: Array(5001).fill(1), ...by('k', [1, 2]) }, '10,002 rows'],
])('refusal %#', async (options, words) => {
  const more = {
    F: 3,
    T: { dist: 'triangular', lower: 0, mode: 1, upper: 5 },
    H: { dist: 'gumbel', location: 'S', scale: 1 },
    U: { dist: 'uniform', lower: 0, upper: 5 },
  };
  const model = { ...pair, variables: { ...pair.variables, ...more } };
  const error = await sweep(model, { over: 'R.cov', values: [0.1], ...options }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(words);
});

test("a value that no row can take has the variable's line", async () => {
  const model = readModel('variables:\n  R: {dist: normal, mean: 1, sd: 1}\nlimit_state: R');
  await expect(sweep(model, { over: 'R.cov', values: [-1] })).rejects.toThrow(/line 2.*cov must be positive/);
});
