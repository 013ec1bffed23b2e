import { readFileSync, rmSync } from 'node:fs';
import { analyseModel } from '@betaproof/analysis';
import { normalCdf, normalQuantile, studentQuantile } from '@betaproof/core';
import { fit, loadModel, merge } from '@betaproof/library';
import { describe, expect, test } from 'vitest';
import { errorsOff } from './cases/problems.ts';
import { betaproof, cases, RUNS_ALL, scratch } from './support/cli.ts';
import { calibrate, run, runShard, sweep } from './support/one-thread.ts';

const { path, write } = scratch();
const normal = (mean, sd) => ({ dist: 'normal', mean, sd });
const byId = (id) => [...cases('variables'), ...cases('evidence')].find((one) => one.id === id);
test.each([...cases('variables'), ...cases('evidence'), ...cases('hard-evidence').filter(() => RUNS_ALL)])(
  '$id is right with no options',
  async (problem) => {
    const { answer, results, comparisons, evidence } = await analyseModel(
      problem.model,
      { workers: 1 },
      { answerOnly: !problem.posterior && !problem.evidenceProbability },
    );
    expect(answer.status).toBe('ok');
    expect(errorsOff(answer, problem)).toBeLessThan(4);
    expect(
      errorsOff(
        results.find(({ method }) => method === comparisons[0].against),
        problem,
      ),
    ).toBeLessThan(4);
    if (problem.evidenceProbability)
      expect(Math.abs(evidence.probability / problem.evidenceProbability - 1)).toBeLessThan(0.08);
    for (const [name, { mean, sd }] of Object.entries(problem.posterior ?? {})) {
      expect(Math.abs(evidence.posterior[name].mean - mean)).toBeLessThan(0.05 * sd);
      expect(Math.abs(evidence.posterior[name].sd - sd)).toBeLessThan(0.05 * sd);
    }
  },
);

describe('evidence', () => {
  const variables = { R: normal(7, 1), S: normal(3, 1) };
  const given = (...entries) => ({ variables, limit_state: 'R - S', given: entries });
  /** R given one reading with the error sd is normal. */
  const betaGiven = (reading, sd) =>
    ((7 * sd * sd + reading) / (1 + sd * sd) - 3) / Math.sqrt(1 + (sd * sd) / (1 + sd * sd));

  test('stands beside the prior answer, with the quantiles of the posterior', async () => {
    const { answer, evidence, warnings } = await run(given({ measured: 8, of: 'R', sd: 1 }));
    expect(answer.beta).toBeCloseTo(betaGiven(8, 1), 7);
    expect(evidence.prior.beta).toBeCloseTo(4 / Math.SQRT2, 9);
    expect(evidence.probability).toBeNull();
    expect(evidence.posterior.R.quantiles[0.05]).toBeCloseTo(7.5 + normalQuantile(0.05) / Math.SQRT2, 1);
    expect(warnings).toEqual([]);
  });

  test.each([[['R > 8', 'R < 7']], [['R == 7']], [[{ likelihood: '0*R' }]]])(
    '%j cannot happen',
    async (entries) => {
      await expect(run(given(...entries))).rejects.toThrow('cannot happen');
      await expect(run(given(...entries), { method: 'form' })).rejects.toThrow('cannot happen');
    },
  );

  test('in a wrong unit gets a warning that names the variable', async () => {
    const model = {
      ...given({ measured: 7000, of: 'R', sd: 100 }),
      variables: { ...variables, R: { dist: 'lognormal', mean: 7, cov: 0.3 } },
    };
    expect((await run(model, { method: 'form' })).warnings[0]).toMatch(/sharp conflict.*puts R at/);
  });

  test('that rules failure out leaves a bound', async () => {
    const { answer } = await run(
      { ...given('R > 8', { measured: 3, of: 'S', sd: 1 }), limit_state: 'R - 7.5' },
      { method: 'importance', maxSamples: 1e5 },
    );
    expect(answer.pf).toBeNull();
    expect(answer.ci95[1]).toBeLessThan(1e-3);
  });

  test('is refused by a method that cannot weigh it', () =>
    expect(run(given('R > 6'), { method: 'subset' })).rejects.toThrow('importance, cross-entropy or mc'));

  test('gives one result on any number of workers, and from shards', async () => {
    const model = given({ measured: 50, of: 'R^2', sd: 0.01 });
    const options = { method: 'importance', samples: 6000 };
    const [one, two] = [
      await run(model, { ...options, workers: 1 }),
      await run(model, { ...options, workers: 2 }),
    ];
    const files = [1, 2].map((i) => path(`shard-${i}.json`));
    for (const [i, out] of files.entries()) await runShard(model, { ...options, shard: [i + 1, 2], out });
    const merged = await merge(files);
    expect([two.answer.ci95, merged.answer.ci95]).toEqual([one.answer.ci95, one.answer.ci95]);
    expect(merged.evidence.posterior).toEqual(one.evidence.posterior);
    expect(Math.abs(one.answer.pf / normalCdf(3 - Math.sqrt(50)) - 1)).toBeLessThan(4 * one.answer.cov);
  });

  test('weighs the samples of an outside limit state, which gets the values of dependent variables', async () => {
    const model = {
      variables: { m: normal(7, 1), R: normal('m', 0.5), S: normal(4, 1) },
      given: [{ tests: [6], of: 'R' }],
    };
    const { answer, declined } = await run(model, { limitState: ({ R, S }) => R - S, cov: 0.04 });
    expect(Math.abs(answer.pf / normalCdf(-2.2 / Math.sqrt(1.45)) - 1)).toBeLessThan(4 * answer.cov);
    expect(declined.map(({ method }) => method)).toContain('form');
  });

  test('is swept and calibrated: the reading that gives the target', async () => {
    const model = {
      ...given({ measured: 'x', of: 'R', sd: 1 }),
      constants: { x: 7 },
      target_beta: betaGiven(8.5, 1),
    };
    const { crossings } = await sweep(model, { over: 'x', values: [8, 9], method: 'form' });
    expect(crossings[0].value).toBeCloseTo(8.5, 2);
    const { rows, spotCheck } = await calibrate({ ...model, calibration: { solve_for: 'x' } });
    expect(rows[0].solved).toBeCloseTo(8.5, 4);
    expect(spotCheck.verdict).toBe('agrees');
  });

  test("from a fit gives Student's t", async () => {
    const values = [31.2, 28.4, 33.9, 29.5, 35.1, 30.3, 32.2, 27.9, 33.0, 30.8];
    const { asTests, mean, sd } = fit(values, { asTests: 'normal' });
    const fractile = mean + studentQuantile(0.001, 9) * sd * Math.sqrt(1.1);
    const { answer } = await run({ ...asTests, limit_state: `X - ${fractile}` }, { method: 'importance' });
    // The priors are wide but not flat, which takes about 4% off this tail.
    expect(Math.abs(answer.pf / 0.001 - 1)).toBeLessThan(0.05 + 4 * answer.cov);
  });
});

describe('branches', () => {
  test('are listed with their shares', async () => {
    const model = {
      variables: { E: { dist: 'bernoulli', p: 0.01 }, X: normal(0, 1) },
      limit_state: '4 - 2*E - X',
    };
    const parts = [0.01 * normalCdf(-2), 0.99 * normalCdf(-4)];
    for (const method of ['exact', 'form']) {
      const { pf, branches } = (await run(model, { method })).answer;
      expect(pf / (parts[0] + parts[1])).toBeCloseTo(1, 6);
      expect(branches.map(({ name }) => name)).toEqual(['E = 1', 'E = 0']);
      expect(branches[0].share).toBeCloseTo(parts[0] / pf, 6);
    }
  });

  test('let a load that is often absent be calibrated', async () => {
    const Q = { dist: 'gumbel', mean: 0.5, cov: 0.4 };
    const shared = { R: { dist: 'lognormal', mean: 1, cov: 0.025 }, G: normal(4.5, 0.2) };
    const study = { constants: { z: 7 }, target_beta: 3.8, calibration: { solve_for: 'z' } };
    const ways = [
      { variables: { ...shared, Q: { ...Q, present: 0.1 } }, limit_state: 'z*R - G - Q' },
      {
        variables: { ...shared, Q, U: { dist: 'uniform', lower: 0, upper: 1 } },
        limit_state: 'z*R - G - if(U < 0.9, 0, Q)',
      },
    ];
    // By quadrature, z = 6.241.
    for (const way of ways)
      expect((await calibrate({ ...study, ...way }, { correct: true })).rows[0].solved).toBeCloseTo(
        6.241,
        1.7,
      );
  });

  test('that FORM declines leave the failed samples to say what matters', async () => {
    const variables = {
      a: { dist: 'gamma', mean: 2, sd: 0.01 },
      n: { dist: 'poisson', rate: 'a' },
      X: normal(0, 1),
      Y: normal(0, 1),
    };
    const { declined, failures } = await run({ variables, limit_state: '20 + 1e-9*n - 4*X - 3*Y' });
    expect(declined.find(({ method }) => method === 'form').declined).toContain('n takes single values');
    expect(failures.importance.X).toBeCloseTo(0.64, 1);
    expect(failures.importance.Y).toBeCloseTo(0.36, 1);
    expect(Math.abs(failures.likeliest.X - 3.2)).toBeLessThan(0.5);
  });
});

describe('dependence', () => {
  const uniform = { dist: 'uniform', lower: 0, upper: 1 };
  // C(u, u, u) at τ = 0.5, where θ is 2 for Gumbel and Clayton, and 5.736283 for Frank.
  const frank = (u) => -Math.log1p(Math.expm1(-5.736283 * u) ** 3 / Math.expm1(-5.736283) ** 2) / 5.736283;
  test.each([
    ['gumbel', 0.2 ** Math.sqrt(3)],
    ['clayton', (3 / 0.04 - 2) ** -0.5],
    ['frank', frank(0.2)],
  ])('a %s copula of three has its diagonal, on both engines', async (family, pf) => {
    const model = {
      variables: { A: uniform, B: uniform, C: uniform },
      copulas: [{ family, variables: ['A', 'B', 'C'], tau: 0.5 }],
      limit_state: 'max(A, B, C) - 0.2',
    };
    for (const [engine, samples] of [
      ['simd', 4e5],
      ['reference', 2e4],
    ]) {
      const { answer } = await run(model, { method: 'mc', samples, engine });
      expect(Math.abs(answer.pf - pf)).toBeLessThan(4 * Math.sqrt(pf / samples));
    }
  });

  test.each([{ family: 'gaussian' }, { family: 'student_t', dof: 3 }])(
    'a $family copula has the quadrant that τ gives',
    async (copula) => {
      const model = {
        variables: { A: uniform, B: uniform },
        copulas: [{ ...copula, variables: ['A', 'B'], tau: -0.4 }],
        limit_state: 'max(A, B) - 0.5',
      };
      expect(Math.abs((await run(model, { method: 'mc', samples: 4e5 })).answer.pf - 0.15)).toBeLessThan(
        4 * Math.sqrt(0.15 / 4e5),
      );
    },
  );

  test('impossible parameters are invalid, and the warning names them', async () => {
    const { answer } = await run(
      { variables: { s: normal(1, 0.5), X: normal(0, 's') }, limit_state: '30 - X' },
      { method: 'mc', samples: 1e5 },
    );
    expect(Math.abs(answer.invalid / 1e5 - normalCdf(-2))).toBeLessThan(0.002);
    expect(answer.warnings[0]).toContain('the sd of X is not positive');
  });

  test('a circle of parameters is refused with its names', () =>
    expect(run({ variables: { A: normal('B', 1), B: normal('A', 1) }, limit_state: 'A' })).rejects.toThrow(
      /A.*B/,
    ));

  test('the quantile of a formula is that of its distribution', async () => {
    const { variables } = byId('one-batch-two-members').model;
    const { answer } = await run(
      { variables, limit_state: 'A + B - quantile(A + B, 0.001)' },
      { method: 'form' },
    );
    expect(answer.pf / 0.001).toBeCloseTo(1, 4);
  });

  test.each([
    ['A,B,C\n1,0.5,0\n0.5,1,0.2\n0,0.2,1\n'],
    [';A;B;C\r\nA;1;;\r\nB;0,5;1;\r\nC;0;0,2;1\r\n'],
    ['\ufeffname\tA\tB\tC\nA\t1\t0.5\t0\nB\t\t1\t0.2\nC\t\t\t1\n'],
  ])('a matrix is read from %j', async (table) => {
    const lines = ['A', 'B', 'C'].map((name) => `  ${name}: {dist: normal, mean: 0, sd: 1}\n`).join('');
    const file = write(
      'model.yaml',
      `variables:\n${lines}correlation_matrix:\n  file: rho.csv # measured\nlimit_state: 6 - A - B - C\n`,
    );
    rmSync(path('rho.csv'), { force: true });
    await expect(loadModel(file)).rejects.toThrow('cannot be read');
    write('rho.csv', table);
    expect((await run(await loadModel(file), { method: 'exact' })).answer.beta).toBeCloseTo(
      6 / Math.sqrt(4.4),
      9,
    );
    // The command finds the table in its own way, and reads it as the library does.
    if (!table.startsWith('A,')) return;
    const { stdout } = await betaproof(['run', file, '--method', 'exact', '--json']);
    expect(JSON.parse(stdout).answer.beta).toBeCloseTo(6 / Math.sqrt(4.4), 9);
    expect(readFileSync(file, 'utf8')).toContain('rho.csv');
  });
});
