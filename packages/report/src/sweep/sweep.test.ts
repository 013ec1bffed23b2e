import { sweepModel, valuesOf } from '@betaproof/analysis/sweep';
import { InputError, normalCdf, normalQuantile, readModel } from '@betaproof/core';
import { createPool } from '@betaproof/sampler';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sweepCsv } from './quantities.ts';
import { sweepWarnings } from './warnings.ts';
import { steadyText, sweepHeadline, sweepSummary } from './words.ts';

const pool = createPool({ patience: Infinity });
const sweep = (model, options) => sweepModel(model, options, { pool });
const normal = (mean, sd) => ({ dist: 'normal', mean, sd });

/** β = (20 − 2√t)/5, which is 2 at t = 25. */
const ageing = {
  constants: { t: 1, loss: '2*sqrt(t)', span: 4 },
  variables: { R: normal('30 - loss', 4), S: normal(10, 3) },
  define: { M: 'S*span', left: 'R - S' },
  limit_state: 'R - S',
  target_beta: 2,
};
const years = { over: 't', from: 4, to: 64, count: 5 };

/** Three squared normals, so that no analytical method is exact. */
const sphere = {
  constants: { r: 3 },
  variables: { a: normal(0, 1), b: normal(0, 1), c: normal(0, 1) },
  limit_state: 'r - sqrt(a^2 + b^2 + c^2)',
};
const beyond = (r) => 2 * normalCdf(-r) + Math.sqrt(2 / Math.PI) * r * Math.exp((-r * r) / 2);

describe('ranges', () => {
  test('have round values, exact ends and an exact zero', () => {
    expect(valuesOf({ from: 0, to: 0.4, count: 5 })).toEqual([0, 0.1, 0.2, 0.3, 0.4]);
    expect(valuesOf({ from: 0.003, to: -0.004, count: 8 }).slice(2, 5)).toEqual([0.001, 0, -0.001]);
    expect(valuesOf({ from: 1, to: 1000, count: 4, log: true })).toEqual([1, 10, 100, 1000]);
    expect(valuesOf({ from: 0, to: 0, count: 3 })).toEqual([0, 0, 0]);
  });

  test('are evenly spaced at any scale', () => {
    const end = fc.double({ min: -1e12, max: 1e12, noNaN: true });
    const property = fc.property(end, end, fc.integer({ min: 2, max: 50 }), (from, to, count) => {
      const allowed = 1e-13 * Math.max(Math.abs(from), Math.abs(to), 1e-300);
      return valuesOf({ from, to, count }).every(
        (value, i) => Math.abs(value - from - ((to - from) * i) / (count - 1)) <= allowed,
      );
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('rows', () => {
  test('follow the constant through other constants, distributions and definitions', async () => {
    const result = await sweep(ageing, { ...years, set: { span: 5 } });
    expect(result).toMatchObject({ format: 1, over: 't', set: { span: 5 } });
    expect(result.rows.map(({ value }) => value)).toEqual([4, 19, 34, 49, 64]);
    for (const { value, pf, beta, values, method } of result.rows) {
      expect(method).toBe('exact');
      expect(beta).toBeCloseTo(4 - 0.4 * Math.sqrt(value), 10);
      expect(pf).toBeCloseTo(normalCdf(-beta), 12);
      expect(values.left).toBeCloseTo(20 - 2 * Math.sqrt(value), 10);
    }
    expect(steadyText(result)).toBe('In every row: M = 50.');
  });

  test('share their random numbers, so that steps far below the noise are in order', async () => {
    const { rows } = await sweep(ageing, {
      over: 't',
      from: 60,
      to: 60.5,
      count: 12,
      method: 'mc',
      samples: 2e4,
    });
    const pfs = rows.map(({ pf }) => pf);
    expect(pfs).toEqual(pfs.toSorted());
    expect(pfs.at(-1)).toBeGreaterThan(pfs[0]);
  });

  test('are simulated where FORM is wrong, and say so', async () => {
    const result = await sweep(sphere, { over: 'r', values: [2, 4.5] });
    for (const { value, pf, cov, status, form } of result.rows) {
      expect(status).toBe('ok');
      expect(cov).toBeLessThanOrEqual(0.02);
      expect(Math.abs(pf / beyond(value) - 1)).toBeLessThan(4 * cov);
      expect(form).toMatchObject({ beta: expect.closeTo(value, 4), verdict: 'differs' });
    }
    expect(sweepSummary(result)).toMatch(/FORM differs .* 2 of 2 rows, and most at r = 4.5.* too low/);
    expect(sweepSummary(await sweep(sphere, { over: 'r', values: [2], method: 'form' }))).toContain(
      'approximations',
    );
  });

  test('give a bound where nothing fails', async () => {
    const model = { ...sphere, limit_state: '1 - r*sqrt(a^2 + b^2 + c^2)' };
    const { rows } = await sweep(model, { over: 'r', values: [0], maxSamples: 5e4 });
    expect(rows[0]).toMatchObject({
      status: 'imprecise',
      pf: null,
      ci95: [0, expect.closeTo(3.69 / 5e4, 6)],
    });
  });

  test('fix a variable that is swept', async () => {
    const { rows } = await sweep(ageing, { over: 'S', values: [8, 16] });
    expect(rows.map(({ beta, values }) => [beta, values.M])).toEqual([
      [expect.closeTo(5, 9), 32],
      [expect.closeTo(3, 9), 64],
    ]);
  });

  test.each([
    ['there is no limit state', { ...ageing, limit_state: undefined }, {}],
    ['that is asked for', ageing, { valuesOnly: true }],
    ['no variable is left', ageing, { set: { R: 1, S: 10 } }],
  ])('have values only where %s', async (_, model, options) => {
    const { rows, valuesOnly, crossings } = await sweep(model, { ...years, ...options });
    expect([valuesOnly, crossings]).toEqual([true, []]);
    expect(rows[0]).toMatchObject({ pf: null, beta: null, status: 'ok', values: { loss: 4, M: 40 } });
  });

  test('that fail are kept with their reason, and the others go on', async () => {
    const result = await sweep(ageing, { over: 't', values: [-4, -1, 16, 36] });
    expect(result.rows.map(({ status }) => status)).toEqual(['failed', 'failed', 'ok', 'ok']);
    expect(result.rows[0].values).toEqual({ t: null, loss: null, span: null, M: null, left: null });
    expect(sweepWarnings(result)).toEqual([
      expect.stringMatching(/^At t = -4: .*sqrt\(-4\).* Likewise at -1\.$/),
    ]);
    expect(result.crossings).toHaveLength(1);
  });

  test('that are finished survive an interruption', async () => {
    const controller = new AbortController();
    const onProgress = ({ done }) => done === 2 && controller.abort();
    const result = await sweep(ageing, { ...years, signal: controller.signal, onProgress });
    expect(result).toMatchObject({ interrupted: true, rows: [{ value: 4 }, { value: 19 }] });
  });

  test("keep the model's names apart from the results in CSV", async () => {
    const csv = sweepCsv(await sweep({ ...ageing, define: { beta: '7' } }, { over: 't', values: [25] }));
    const [headings, row] = csv
      .trim()
      .split('\r\n')
      .map((line) => line.split(','));
    const record = Object.fromEntries(headings.map((heading, i) => [heading, Number(row[i])]));
    expect(record).toMatchObject({ t: 25, beta: expect.closeTo(2, 9), 'beta (model)': 7, g: 10 });
  });
});

describe('crossings', () => {
  test('are found by root finding, in whichever order the rows come', async () => {
    const result = await sweep(ageing, { over: 't', from: 100, to: 0, count: 2 });
    expect(result.crossings).toEqual([
      { value: expect.closeTo(25, 5), targetBeta: 2, direction: 'falls', status: 'ok', warnings: [] },
    ]);
    expect(sweepHeadline(result)).toBe('β falls to the target of 2 at t = 25');
  });

  test('are all found, once each, also on a row itself', async () => {
    const hill = { constants: { x: 0 }, variables: { U: normal(0, 1) }, limit_state: '5 - x^2 - U' };
    const { crossings } = await sweep(hill, { over: 'x', values: [-3, -2, 0, 3], target: 1 });
    expect(crossings).toMatchObject([
      { value: -2, direction: 'rises' },
      { value: expect.closeTo(2, 6), direction: 'falls' },
    ]);
  });

  test('follow a target that changes', async () => {
    const { crossings } = await sweep({ ...ageing, target_beta: '0.6*sqrt(t)' }, years);
    expect(crossings).toMatchObject([{ value: expect.closeTo(16, 5), targetBeta: expect.closeTo(2.4, 6) }]);
  });

  test('from a simulation have the interval that theory gives', async () => {
    const { crossings } = await sweep(ageing, { ...years, method: 'mc', samples: 2e5 });
    const [{ value, ci95 }] = crossings;
    // The standard error of Pf, over φ(2) and over dβ/dt = 0.04.
    const error = Math.sqrt((0.02275 * 0.97725) / 2e5) / 0.053991 / 0.04;
    expect(Math.abs(value - 25)).toBeLessThan(4 * error);
    expect((ci95[1] - ci95[0]) / (2 * 1.96 * error)).toBeCloseTo(1, 0.5);
  });

  test('are found from a row where no sample fails', async () => {
    const target = -normalQuantile(beyond(2.5));
    const { crossings } = await sweep(sphere, {
      over: 'r',
      values: [1, 40],
      method: 'mc',
      samples: 5e4,
      target,
    });
    expect(crossings[0].value).toBeCloseTo(2.5, 1);
  });

  test('say where β jumps, and where it has no value', async () => {
    const step = await sweep(
      { ...ageing, limit_state: 'R - S - if(t < 7, 0, 15)' },
      { ...years, method: 'exact' },
    );
    expect(step.crossings).toMatchObject([
      { value: expect.closeTo(7, 6), warnings: [expect.stringContaining('jumps')] },
    ]);
    const gap = { ...ageing, constants: { ...ageing.constants, span: 'sqrt(abs(t - 26) - 5)' } };
    expect((await sweep(gap, years)).crossings).toMatchObject([{ status: 'unreliable' }]);
  });

  test('are said to be absent', async () => {
    expect(sweepHeadline(await sweep(ageing, { ...years, to: 9 }))).toBe(
      'β meets the target of 2 in every row',
    );
  });
});

test.each([
  [{ over: 'spam' }, 'Did you mean "span"'],
  [{ over: 'M' }, 'under "define"'],
  [{ set: { t: 3 } }, '--set too'],
  [{ count: 2.5 }, 'not the step'],
  [{ count: 1e9 }, '10,000'],
  [{ count: 1 }, '2 or more'],
  [{ to: undefined }, 'finite numbers'],
  [{ from: 0, log: true }, 'positive ends'],
  [{ target: Number.NaN }, 'reliability index'],
  [{ cov: 2 }, '--cov'],
  [{ from: -9, to: -1 }, 'sqrt(-9)'],
])('%j is refused', async (options, words) => {
  const error = await sweep(ageing, { ...years, ...options }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(words);
});

test('a fault of every row has its line', async () => {
  const model = readModel(
    'constants: {t: 1}\nvariables:\n  R: {dist: normal, mean: t, sd: -1}\nlimit_state: R',
  );
  await expect(sweep(model, years)).rejects.toThrow('line 3');
});
