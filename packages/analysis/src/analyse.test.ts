import { buildProblem, normalCdf, SIMULATION_METHODS } from '@betaproof/core';
import { createPool } from '@betaproof/sampler';
import { describe, expect, test } from 'vitest';
import { analyse } from './analyse.ts';

const normal = { dist: 'normal', mean: 0, sd: 1 };
const standard = (limit_state, names = 'x y', more = {}) =>
  buildProblem({
    variables: Object.fromEntries(names.split(' ').map((name) => [name, normal])),
    limit_state,
    ...more,
  });
const pool = createPool({ patience: Infinity });
const solve = (problem, options) => analyse(problem, { pool, ...options });
const answerOf = async (problem, options) => (await solve(problem, options)).answer;

describe('the 95% interval', () => {
  async function coverage(problem, truth, runs, options) {
    let covered = 0;
    for (let seed = 1; seed <= runs; seed++) {
      const { ci95 } = await answerOf(problem, { ...options, seed });
      covered += Number(ci95[0] <= truth && truth <= ci95[1]);
    }
    return covered / runs;
  }
  const margin = (runs) => 3.3 * Math.sqrt((0.95 * 0.05) / runs);

  test('of crude Monte Carlo covers about 95%, under the stopping rule too', async () => {
    for (const goal of [{ samples: 20_000 }, { cov: 0.04 }]) {
      const share = await coverage(standard('2 - x'), normalCdf(-2), 500, { method: 'mc', ...goal });
      expect(Math.abs(share - 0.95)).toBeLessThan(margin(500));
    }
  });

  test('holds where one or two failures are expected', async () => {
    expect(
      await coverage(standard('3 - x'), normalCdf(-3), 500, { method: 'mc', samples: 1000 }),
    ).toBeGreaterThan(0.95 - margin(500));
  });

  // Two design points on a curved surface. The reference is the integral of Φ(0.25x² − 3) over φ.
  test.each(SIMULATION_METHODS.slice(1))('of %s covers a saddle', async (method) => {
    expect(
      await coverage(standard('3 - y - 0.25*x^2'), 0.0066708, 24, { method, cov: 0.08 }),
    ).toBeGreaterThan(0.95 - margin(24));
  });
});

describe.each(SIMULATION_METHODS)('%s', (method) => {
  test('runs exactly the samples asked for', async () => {
    expect(await answerOf(standard('1 - x'), { method, samples: 12_345 })).toMatchObject({
      samples: 12_345,
      status: 'ok',
    });
  });

  test('is right with correlation, and where most samples fail', async () => {
    const correlated = standard('2*sqrt(3) - x - y', 'x y', { correlations: [['x', 'y', 0.5]] });
    for (const [problem, pf] of [
      [correlated, normalCdf(-2)],
      [standard('x - 1'), normalCdf(1)],
    ]) {
      const answer = await answerOf(problem, { method });
      expect(answer.status).toBe('ok');
      expect(answer.cov).toBeLessThanOrEqual(0.02);
      expect(Math.abs(answer.pf / pf - 1)).toBeLessThan(4 * answer.cov);
    }
  });

  test('keeps to its budget, and says that it fell short', async () => {
    const answer = await answerOf(standard('2 - x - 0.1*y^2'), { method, cov: 1e-5, maxSamples: 200_000 });
    expect(answer.status).toBe('imprecise');
    expect(answer.evaluations).toBeLessThan(1.1 * 200_000);
  });

  test('never says that Pf is 0', async () => {
    const answer = await answerOf(standard('1 + x^2'), { method, maxSamples: 50_000 });
    expect(answer.pf).toBeNull();
    expect(answer.status).not.toBe('ok');
  });

  test('counts samples without a value as failures, shows one, and doubts the result', async () => {
    const answer = await answerOf(standard('sqrt(2 - x) + 1'), { method, cov: 0.05 });
    expect(answer.status).toBe('unreliable');
    expect(answer.warnings.at(-1)).toMatch(/One is at x = \d.*sqrt\(-/);
    expect(Math.abs(answer.pf / normalCdf(-2) - 1)).toBeLessThan(4 * answer.cov);
  });

  test('notices samples without a value that lie behind plain failures', async () => {
    const answer = await answerOf(standard('sqrt(2.2 - x) - sqrt(0.2)'), { method, cov: 0.05 });
    expect(answer.status).toBe('unreliable');
    expect(Math.abs(answer.invalidShare - normalCdf(-2.2) / normalCdf(-2))).toBeLessThan(0.15);
  });

  test('reports progress, stops when told to, and continues from its ledger', async () => {
    const problem = standard('2 - x - 0.1*y^2');
    const controller = new AbortController();
    const ledger = {};
    const onProgress = (progress) =>
      progress.method === method && progress.eta > 0 && progress.failures > 3000 && controller.abort();
    const stopped = await solve(problem, {
      method,
      cov: 1e-6,
      ledger,
      signal: controller.signal,
      onProgress,
    });
    expect(stopped).toMatchObject({ interrupted: true, answer: { status: 'imprecise' } });

    const goal = { method, cov: 0.9 * stopped.answer.cov };
    const [continued, straight] = [
      await answerOf(problem, { ...goal, ledger: JSON.parse(JSON.stringify(ledger)) }),
      await answerOf(problem, goal),
    ];
    expect(continued.samples).toBeGreaterThanOrEqual(straight.samples);
    // The CoV may have dipped under the new target once before the stop, where the straight run then ends.
    if (straight.samples > stopped.answer.samples)
      expect({ ...continued, seconds: 0 }).toEqual({ ...straight, seconds: 0 });
  });
});

test('no failure gives the bound 1 − 0.025^(1/N)', async () => {
  const answer = await answerOf(standard('9 - x'), { method: 'mc', samples: 1000 });
  expect(answer).toMatchObject({ status: 'imprecise', pf: null, beta: null, failures: 0 });
  expect(answer.ci95[1]).toBeCloseTo(1 - 0.025 ** 0.001, 12);
});

test('a probability too small to give an error for ends the run, with no number', async () => {
  const answer = await answerOf(standard('36 - x'), { method: 'importance' });
  expect(answer).toMatchObject({ status: 'failed', warnings: [expect.stringContaining('below 1e-260')] });
  expect(answer.samples).toBeLessThan(1e5);
});

test('a half power of a square is exact, so a step that lands on g = 0 fails', async () => {
  const { pf, cov } = await answerOf(standard('8 - floor(abs(x) + 2)^1.5'), { method: 'mc' });
  expect(Math.abs(pf / (2 * normalCdf(-2)) - 1)).toBeLessThan(4 * cov);
});

test('a few samples without a value leave the status ok', async () => {
  const answer = await answerOf(standard('1 - x + 0*sqrt(3.5 - y)'), { method: 'mc', samples: 1e5 });
  expect(answer.status).toBe('ok');
  expect(answer.invalid).toBeGreaterThan(0);
});

test('subset simulation alone owns up to a region that the slope of g hides', async () => {
  const answer = await answerOf(standard('tanh(min(7 - x, 1000*(5.5 + y))/100)'), {
    method: 'subset',
    cov: 0.1,
    maxSamples: 2e6,
  });
  expect(answer.status).toBe('unreliable');
});

test.each(['subset', 'cross-entropy'])(
  "the scale of a system's mode does not matter to %s",
  async (method) => {
    const by = (scale) => answerOf(standard(`min(7 - x, ${scale}*(5.5 + y))`), { method, cov: 0.1 });
    const [plain, scaled] = [await by(1), await by(2 ** 30)];
    expect(scaled).toMatchObject({ status: 'ok', samples: plain.samples });
    // Φ(−5.5) and Φ(−7).
    expect(Math.abs(scaled.pf / 1.899084e-8 - 1)).toBeLessThan(4 * scaled.cov);
  },
);

test("only the user's own budget is called the budget", async () => {
  const warningsOf = async (g, options) =>
    (await analyse(standard(g, 'x y z'), options)).results.flatMap(({ warnings }) => warnings).join(' ');
  // Few rays meet so small an island.
  const turns = await warningsOf('sqrt((x - 3)^2 + (y + 4)^2 + z^2) - 0.5');
  expect(turns).toContain('Its turn among the methods ended');
  expect(turns).not.toContain('budget');
  expect(await warningsOf('2 - x*y*z', { method: 'mc', maxSamples: 5000 })).toContain('The budget ended');
});

test('subset simulation finds a mode that falls only at the last', async () => {
  const answer = await answerOf(standard('min(1 - exp(4*(x - 4)), exp(5 - y) - 1)'), {
    method: 'subset',
    cov: 0.05,
  });
  expect(answer.status).toBe('ok');
  // Φ(−4) or Φ(−5).
  expect(Math.abs(answer.pf / 3.195788e-5 - 1)).toBeLessThan(4 * answer.cov);
});

test('a mixture that closes in on one point keeps weights that mean something', async () => {
  const answer = await answerOf(standard('(x - 3)^2', 'x'), { method: 'cross-entropy', maxSamples: 3e5 });
  expect(answer.pf ?? 0).toBeLessThan(1e-15);
});

test('a simulation that rounding sets against a closed form is not ok', async () => {
  // Pf is 0, but one sample in 180 is nearer to the shift than a double can show.
  const variables = { x: { dist: 'weibull', shape: 0.15, scale: 1, shift: 10 } };
  const { answer, summary } = await solve(buildProblem({ variables, limit_state: 'x - 10' }), {
    samples: 1e4,
  });
  expect(answer.status).toBe('unreliable');
  expect(summary).toContain('Rounding can do this');
});

test('the answer is not ok where an integral counts points without a value', async () => {
  const { answer, comparisons } = await solve(standard('sqrt(x + 2) - exp(y - 5)'));
  expect(answer).toMatchObject({ status: 'unreliable', warnings: [expect.stringContaining('One is at')] });
  expect(comparisons[0]).toMatchObject({ method: 'convolution', verdict: 'agrees' });
});

test('cross-entropy alone owns up to a thin region near the origin', async () => {
  const variables = { a: { dist: 'student_t', dof: 3, location: 1, scale: 1 }, b: normal };
  const problem = buildProblem({ variables, limit_state: '59.5 - 2/a + a' });
  const { status, pf, cov } = await answerOf(problem, {
    method: 'cross-entropy',
    cov: 0.04,
    maxSamples: 4e5,
  });
  // The mass of the t distribution between the roots of g, by SciPy.
  expect(status === 'unreliable' || Math.abs(pf / 0.0070679 - 1) < 4 * cov).toBe(true);
});

describe('importance sampling in many variables', () => {
  const namesOf = (count) => Array.from({ length: count }, (_, i) => `x${i}`);

  test('covers 160 separate design points', async () => {
    const names = namesOf(80);
    const problem = standard(`5.5 - max(${names.map((name) => `abs(${name})`)})`, names.join(' '));
    const { status, basis, pf, cov } = await answerOf(problem, {
      method: 'importance',
      maxSamples: 5e4,
      cov: 0.04,
    });
    expect([status, basis]).toEqual(['ok', '160 design points']);
    expect(Math.abs(pf / (160 * normalCdf(-5.5)) - 1)).toBeLessThan(4 * cov);
  });

  test('finds failures that skewed variables put far nearer than the design point', async () => {
    const names = namesOf(150);
    const variables = Object.fromEntries(names.map((name) => [name, { dist: 'exponential', rate: 1 }]));
    const problem = buildProblem({ variables, limit_state: `225 - (${names.join(' + ')})` });
    const { status, pf, cov } = await answerOf(problem, { method: 'importance', maxSamples: 1e5, cov: 0.05 });
    expect(status).toBe('ok');
    // SciPy's gamma.sf(225, 150).
    expect(Math.abs(pf / 4.3569028e-8 - 1)).toBeLessThan(4 * cov);
  });
});

describe('verdicts', () => {
  test('do not put it down to chance where a simulation is far below the exact value', async () => {
    const low = {
      method: 'subset',
      status: 'ok',
      pf: 1e-4,
      cov: 0.02,
      ci999: [9e-5, 1.1e-4],
      samples: 1e4,
      warnings: [],
    };
    const simulate = async () => ({ results: [low], trusted: low });
    const { comparisons } = await solve(standard('3 - x'), { simulate });
    expect(comparisons[0].reason).toMatch(/Subset simulation is 1\d× too low: it missed/);
  });

  test('blame a far region, and not a slight curvature, for what FORM and SORM both miss', async () => {
    const { comparisons } = await solve(standard('min(9*sign(3 - y*z), 3 - x - 0.002*y^2)', 'x y z'));
    expect(comparisons.map(({ reason }) => reason)).toEqual([
      expect.stringMatching(/^FORM .* too low: (g jumps|a part of the failure region lies far)/),
      expect.stringMatching(/^SORM .* too low: a part of the failure region lies far/),
    ]);
  });

  test.each([
    ['2.5 - x + 0.5*y^2', /FORM is 2(\.\d)?× too high: the surface curves away from the origin/],
    ['2.5 - x - 0.1*y^2', /FORM is .* too low: the surface curves toward the origin/],
    ['2.5 - abs(x)', /FORM is 2× too low: there are two design points, and FORM sees one/],
    ['max(1.5 - x, 1.5 - y)', /too high: the design point is on a corner/],
    ['min(3 - x, 9*sign(2 - y))', /too low: g jumps/],
    ['sqrt(2 + y) - sqrt(2 + y) + 3 - x', /too low: it leaves out the samples where g has no value/],
  ])('on %s give the cause', async (g, words) => {
    const { comparisons, summary } = await solve(standard(g));
    const form = comparisons.find(({ method }) => method === 'form');
    expect(form).toMatchObject({ verdict: 'differs', against: 'mc', reason: expect.stringMatching(words) });
    expect(summary).toContain(form.reason);
  });

  test('are undecided with too few failures, and so is the target', async () => {
    const problem = standard('4 - x', 'x', { target_beta: 3.8 });
    const result = await solve(problem, { samples: 1000 });
    expect(result.answer.method).toBe('exact');
    expect(new Set(result.comparisons.map(({ verdict }) => verdict))).toEqual(new Set(['undecided']));
    expect((await solve(problem, { method: 'mc', samples: 1000 })).meetsTarget).toBeNull();
    expect((await solve(problem, { method: 'mc', samples: 1e7 })).meetsTarget).toBe(true);
  });
});

describe('auto', () => {
  const rare = standard('exp(6) - exp((x + y + z)/sqrt(3))', 'x y z');

  test('checks a rare event by a method that needs no design point, and reaches a tight CoV', async () => {
    const { answer, comparisons } = await solve(standard('6 - x*y*z/2', 'x y z'), { cov: 0.005 });
    expect(answer.status).toBe('ok');
    expect(answer.cov).toBeLessThanOrEqual(0.005);
    expect(
      comparisons.some(
        ({ method, verdict }) =>
          ['directional', 'subset', 'importance'].includes(method) && verdict === 'agrees',
      ),
    ).toBe(true);
  });

  test('owns up to a thin band at a pole, but not to a pole that does no harm', async () => {
    // The band is 1e-6 wide at y = −1, so it holds 2.4e-7, and the plane only 1.9e-8.
    const answers = [];
    for (const k of [5.5e-6, 5.5e-11])
      answers.push(
        await answerOf(standard(`5.5 - (x + z)/sqrt(2) - ${k}/(y + 1 + 1e-9*z)`, 'x y z'), { cov: 0.05 }),
      );
    expect(answers[0]).toMatchObject({
      status: 'unreliable',
      warnings: [expect.stringMatching(/roughly [12]e-7/)],
    });
    expect(answers[1].status).toBe('ok');
  });

  test('says so when the budget allows no trustworthy number', async () => {
    const { answer } = await solve(standard('if(x*y*z > 40, -1, 1)', 'x y z'), { maxSamples: 2000 });
    expect(answer.status).not.toBe('ok');
  });

  test('gives only a bound where nothing ever fails', async () => {
    const { answer, summary } = await solve(standard('1 + (x*y*z)^2', 'x y z'), { maxSamples: 1e5 });
    expect(answer).toMatchObject({ method: 'mc', pf: null, status: 'imprecise' });
    expect(summary).toContain('upper bound');
  });

  test('still gives the analytical answers when stopped at once', async () => {
    const result = await solve(rare, { signal: AbortSignal.abort() });
    expect(result.interrupted).toBe(true);
    expect(result.answer.beta).toBeCloseTo(6, 6);
  });
});

test.each([
  [{ samples: 0 }, '--samples'],
  [{ samples: 1.5 }, 'whole number'],
  [{ samples: 10, cov: 0.1 }, '--cov'],
  [{ cov: 2 }, 'between 0 and 1'],
  [{ seed: -1 }, '--seed'],
  [{ workers: 0 }, '--workers'],
  [{ method: 'from' }, 'Did you mean "form"'],
  [{ method: 'exact' }, 'does not apply'],
])('%j is refused', (options, words) => expect(solve(standard('3 - x*y'), options)).rejects.toThrow(words));

test('a worker that crashed during the run is named in a warning', async () => {
  const pool = createPool({ patience: Infinity });
  const onProgress = () => pool.crashes.length || pool.crashes.push('out of memory');
  const { warnings } = await analyse(standard('2 - x'), { method: 'mc', samples: 1000, pool, onProgress });
  expect(warnings).toEqual([expect.stringContaining('A worker crashed (out of memory)')]);
});
