import { readFileSync } from 'node:fs';
import { buildProblem, evaluator, normalCdf } from '@betaproof/core';
import { describe, expect, test } from 'vitest';
import { hardProblems } from './cases/hard.ts';
import { betaproof, cases, scratch } from './support/cli.ts';
import { calibrate, run, sweep } from './support/one-thread.ts';

const { path, write } = scratch();
const ACTIVE = { method: 'active', cov: 0.05 };
const normals = (names) => ({
  variables: Object.fromEntries([...names].map((name) => [name, { dist: 'normal', mean: 0, sd: 1 }])),
});
const expectPf = ({ pf, cov }, truth) => expect(Math.abs(Math.log(pf / truth))).toBeLessThan(4 * cov);

/** A function that keeps its points, and that of a model's own formula. */
function recorded(g) {
  const points = [];
  return { points, limitState: (point) => points.push(point) && g(point) };
}
function blackBox(model) {
  const { value } = evaluator(buildProblem(model).limitState);
  return recorded((point) => value(Object.values(point)));
}
const standard = (id) => cases('solvers').find((entry) => entry.id === id);

// ln R − ln S is normal, so β = (1 − ln k)/0.25.
const BEAM = {
  constants: { k: Math.exp(0.25) },
  variables: {
    R: { dist: 'lognormal', mu_log: 4, sigma_log: 0.15 },
    S: { dist: 'lognormal', mu_log: 3, sigma_log: 0.2 },
  },
};
const beam = ({ R, S, k }) => 1 - (k * S) / R;
const betaAt = (k) => (1 - Math.log(k)) / 0.25;

describe('active learning', () => {
  test.each(['four-branch', 'rare-oscillator'])('solves %s, and counts every call', async (id) => {
    const { model, pf, calls } = standard(id);
    const { points, limitState } = blackBox(model);
    const { answer } = await run(model, { ...ACTIVE, limitState });
    expect(answer).toMatchObject({ status: 'ok', evaluations: points.length });
    expect(answer.learning.calls.map(({ x }) => x)).toEqual(points.map(Object.values));
    expect(points.length).toBeLessThan(1.5 * calls);
    expectPf(answer, pf);
  });

  test('asks in batches, with one result for any number of workers', async () => {
    const sizes = [];
    const batch = (points) => sizes.push(points.length) && points.map(beam);
    const answers = [];
    for (const [limitState, workers] of [
      [{ batch }, 1],
      [async (point) => beam(point), 3],
    ])
      answers.push((await run(BEAM, { ...ACTIVE, batch: 6, limitState, workers })).answer);
    expect(sizes.filter((size) => size % 6)).toEqual([]);
    expect({ ...answers[0], seconds: 0 }).toEqual({ ...answers[1], seconds: 0 });
  });

  test('stands four digits, and correlation', async () => {
    const model = { ...normals('ab'), correlations: [['a', 'b', 0.5]] };
    const limitState = ({ a, b }) => 10 + 3 * Math.sqrt(3) - Number((10 + a + b).toPrecision(4));
    const { answer } = await run(model, { ...ACTIVE, limitState });
    expect(answer.status).toBe('ok');
    expectPf(answer, normalCdf(-3));
  });

  test.each([
    ['far inside the failure region', ({ a }) => (a > 4.6 ? null : 3 - a), 'ok', normalCdf(-3)],
    ['wherever it fails', ({ a }) => (a > 3 ? null : 3 - a), 'unreliable', normalCdf(-3)],
    ['in a likely place of its own', ({ a, b }) => (b > 3 ? null : 3 - a), 'unreliable', 2 * normalCdf(-3)],
  ])('counts points without a value %s as failures', async (_, limitState, status, pf) => {
    const { answer } = await run(normals('abc'), { ...ACTIVE, limitState });
    expect(answer.status).toBe(status);
    expect(Math.abs(answer.pf / pf - 1)).toBeLessThan(0.15);
  });

  test.each(['indicator', 'far-out', 'thousand'])('is not ok on %s', async (id) => {
    const { model } = hardProblems.find((entry) => entry.id === id);
    expect((await run(model, { ...ACTIVE, maxSamples: 200 })).answer.status).not.toBe('ok');
  });

  test('owns up to a jump that it cannot follow', async () => {
    const limitState = ({ a, ...rest }) => (Object.values(rest).reduce((x, y) => x + y) > 14 ? -1 : 4.3 - a);
    const { answer } = await run(normals('abcdefghij'), { ...ACTIVE, limitState });
    expect(answer.status).toBe('unreliable');
    expect(answer.warnings[0]).toContain('jumps to failure');
  });

  test('finds a steep mode that no slope leads to, and passes over a remote one', async () => {
    const withMode =
      (distance) =>
      ({ a, b, c, d }) =>
        Math.min(3.5 - a, 50 * (distance + (b + c + d) / Math.sqrt(3)));
    const likely = await run(normals('abcd'), { ...ACTIVE, maxSamples: 130, limitState: withMode(3) });
    expect(likely.answer.status !== 'ok' || likely.answer.pf > normalCdf(-3)).toBe(true);
    const remote = await run(normals('abcd'), { ...ACTIVE, limitState: withMode(5.5) });
    expect(remote.answer.status).toBe('ok');
    expectPf(remote.answer, normalCdf(-3.5));
  });

  test.each([5, 24])('says so where a budget of %s ends first', async (maxSamples) => {
    const { points, limitState } = recorded(beam);
    const { answer } = await run(BEAM, { ...ACTIVE, maxSamples, limitState });
    expect(points.length).toBeLessThanOrEqual(maxSamples);
    expect(answer.status).not.toBe('ok');
    expect(answer.warnings[0]).toContain('The budget ended');
  });

  test('keeps its estimate when it is stopped', async () => {
    const controller = new AbortController();
    const onProgress = ({ pf }) => pf && controller.abort();
    const result = await run(BEAM, { limitState: beam, signal: controller.signal, onProgress });
    expect(result).toMatchObject({ interrupted: true, answer: { method: 'active', status: 'unreliable' } });
    expectPf(result.answer, normalCdf(-3));
  });

  test('starts from the answers that another method left in a checkpoint, and then repeats itself', async () => {
    const { points, limitState } = recorded(beam);
    const options = { limitState, checkpoint: path('saved') };
    await run(BEAM, { ...options, method: 'form' });
    const known = points.splice(0).length;
    const { answer } = await run(BEAM, { ...options, ...ACTIVE });
    const roles = answer.learning.calls.map(({ role }) => role);
    expect(answer.evaluations).toBe(points.splice(0).length);
    expect(roles.lastIndexOf('known')).toBeGreaterThan(known / 2);
    expect(roles).not.toContain('design');
    expectPf(answer, normalCdf(-3));
    expect((await run(BEAM, { ...options, ...ACTIVE })).answer.pf).toBe(answer.pf);
    expect(points).toEqual([]);
  });

  const earlier = Array.from({ length: 30 }, (_, i) => {
    const point = {
      R: Math.exp(4 + 0.5 * Math.sin(1.3 * i)),
      S: Math.exp(3 + 0.6 * Math.cos(2.9 * i)),
      ...BEAM.constants,
    };
    return { ...point, g: beam(point) };
  });

  test('starts from a table, without the runs that have other constants', async () => {
    const lines = earlier.map(({ R, S, k, g }, i) =>
      [`run ${i}`, R, S, i ? k : 2, g].join(';').replaceAll('.', ','),
    );
    const startFrom = write('runs.csv', ['name;r;S;k;G', ...lines, `crashed;20;60;1,284;NaN`].join('\r\n'));
    const { answer, warnings } = await run(BEAM, { ...ACTIVE, limitState: beam, startFrom });
    expect(answer.learning.calls.filter(({ role }) => role === 'known')).toHaveLength(30);
    expect(warnings).toEqual([expect.stringContaining('1 of the 31')]);
    expectPf(answer, normalCdf(-3));
  });

  test('is not misled by the table of another solver', async () => {
    const startFrom = earlier.map((point) => ({ ...point, g: point.g + 0.2 }));
    const { answer } = await run(BEAM, { ...ACTIVE, limitState: beam, startFrom, maxSamples: 100 });
    expect(answer.status !== 'ok' || Math.abs(answer.pf / normalCdf(-3) - 1) < 0.2).toBe(true);
  });

  test.each([
    [{ samples: 100, cov: undefined }, '--max-samples'],
    [{ batch: 0 }, '--batch'],
    [{ startFrom: [{ R: 50, g: 1 }] }, 'no number for "S"'],
    [{ startFrom: write('bad.csv', 'R,g\n50,1\n51,2\n') }, 'no column "S"'],
    [{ startFrom: earlier, method: 'mc' }, 'Only active learning'],
  ])('refuses bad options, case %#', (options, words) =>
    expect(run(BEAM, { ...ACTIVE, limitState: beam, ...options })).rejects.toThrow(words),
  );

  test('has its three charts in a report', async () => {
    const model = write('beam.json', JSON.stringify({ ...BEAM, limit_state: 'R - k*S' }));
    await betaproof(['run', model, '--method', 'active', '--report', path('report.html')]);
    const html = readFileSync(path('report.html'), 'utf8');
    for (const title of ['Points that were called', 'Predicted against true g', 'Convergence'])
      expect(html).toContain(title);
  });
});

describe('auto with a solver', () => {
  test('tells of its first estimate, and then lets sampling find what the surrogate has missed', async () => {
    // No scout can find the second region, since it is there only once they are done.
    const notices = [];
    const limitState = ({ a, b }) => (notices.length && b > 2 ? -1 : 2 - a);
    const onNotice = (text) => notices.push(text);
    const { answer, results } = await run(normals('ab'), { limitState, onNotice, cov: 0.05 });
    expect(notices).toEqual([expect.stringContaining('Active learning gives')]);
    expect(answer).toMatchObject({ method: 'mc', status: 'ok' });
    expectPf(answer, 1 - normalCdf(2) ** 2);
    expect(results.find(({ method }) => method === 'active').status).toBe('unreliable');
  });
});

describe('FORM with a solver', () => {
  test.each([
    ['rare-oscillator', 80],
    ['truss', 160],
  ])('needs few calls for %s', async (id, most) => {
    const { model } = standard(id);
    const { points, limitState } = blackBox(model);
    const { answer } = await run(model, { method: 'form', limitState });
    expect(answer.beta).toBeCloseTo((await run(model, { method: 'form' })).answer.beta, 3);
    expect(answer.evaluations).toBe(points.length);
    expect(points.length).toBeLessThan(most);
  });

  test.each([
    ['a saddle', ({ a, b }) => 3 - b - 0.25 * a * a, Math.sqrt(8)],
    ['a steep mode', ({ a, b, c }) => Math.min(4 - a, 10 * (3 + (b + c) / Math.SQRT2)), 3],
    ['two tails', ({ a }) => 2.5 - Math.abs(a + 0.1), 2.4],
  ])('still finds both design points of %s', async (_, limitState, beta) => {
    const { answer } = await run(normals('abc'), { method: 'form', limitState });
    expect(answer.beta).toBeCloseTo(beta, 3);
    expect(answer.designPoints).toHaveLength(2);
  });
});

describe('a sweep of a solver', () => {
  const range = { over: 'k', from: 0.9, to: 1.5, count: 4, cov: 0.05, target: 3.5 };

  test('shares one surrogate among its rows, and finds the crossing', async () => {
    const { points, limitState } = recorded(beam);
    const { rows, crossings, evaluations } = await sweep(BEAM, { ...range, limitState });
    for (const row of rows) {
      expect(row).toMatchObject({ status: 'ok', method: 'active' });
      expectPf(row, normalCdf(-betaAt(row.value)));
    }
    expect(evaluations).toBe(points.length);
    expect(rows[2].samples).toBeLessThan(rows[0].samples);
    expect(betaAt(crossings[0].value)).toBeCloseTo(3.5, 1);
  });

  test('keeps to one budget, and takes other methods too', async () => {
    const { points, limitState } = recorded(beam);
    const { rows } = await sweep(BEAM, { ...range, limitState, maxSamples: 50 });
    expect(points.length).toBeLessThanOrEqual(50);
    expect(rows.map(({ status }) => status)).not.toContain('ok');
    const byForm = await sweep(BEAM, { ...range, limitState, method: 'form' });
    expect(byForm.crossings[0].value).toBeCloseTo(Math.exp(0.125), 3);
  });
});

describe('a calibration of a solver', () => {
  const study = {
    ...BEAM,
    constants: { z: 1, k: 1 },
    target_beta: 3.8,
    calibration: { solve_for: 'z', situations: { k: [1, 2, 4] } },
  };
  const g = ({ z, R, S, k }) => z * R - k * S;

  test('solves each design, and has it borne out', async () => {
    const { points, limitState } = recorded(g);
    const result = await calibrate(study, { limitState, workers: 1 });
    expect(result).toMatchObject({ status: 'ok', model: study, surrogate: { evaluations: points.length } });
    for (const { situation, solved, borneOut } of result.rows) {
      expect(Math.abs(betaAt(situation.k / solved) - 3.8)).toBeLessThan(0.02);
      expect(borneOut).toBe(true);
    }
  });

  test('tunes a factor', async () => {
    const calibration = {
      ...study.calibration,
      design_equation: 'z - gamma*k',
      optimise: { gamma: [0.5, 2] },
    };
    const model = { ...study, constants: { ...study.constants, gamma: 1.3 }, calibration };
    const { factors, status } = await calibrate(model, { limitState: g, workers: 1 });
    expect(status).toBe('ok');
    expect(Math.abs(betaAt(1 / factors.gamma) - 3.8)).toBeLessThan(0.02);
  });

  test('flags the designs of a solver that is too noisy to bear them out', async () => {
    const limitState = (point) => g(point) + 0.1 * point.k * point.S * Math.sin(1e5 * point.R);
    const { status, rows, warnings } = await calibrate(study, { limitState, maxSamples: 70, workers: 1 });
    expect(status).toBe('unreliable');
    expect(rows.map(({ borneOut }) => borneOut)).toContain(false);
    expect(warnings[0]).toContain('has not borne out');
  });
});
