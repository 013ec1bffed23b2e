import { analyseModel } from '@betaproof/analysis';
import { buildProblem, courseOf, normalCdf, normalQuantile } from '@betaproof/core';
import { merge } from '@betaproof/library';
import { describe, expect, test } from 'vitest';
import { errorsOff } from './cases/problems.ts';
import { cases, RUNS_ALL, scratch } from './support/cli.ts';
import { calibrate, run, runShard, sweep } from './support/one-thread.ts';

const { path } = scratch();
const all = [...cases('lifetime'), ...cases('hard-lifetime')];
const byId = (id) => all.find((one) => one.id === id);
const normal = (mean, sd) => ({ dist: 'normal', mean, sd });
const QUICK = [
  ...cases('lifetime').filter(({ id }) => !['corroded-beam', 'office-floor'].includes(id)),
  ...['repair', 'growing-load'].map(byId),
];

test.each(RUNS_ALL ? all : QUICK)('$id is right', async (problem) => {
  const { answer, results, time } = await analyseModel(
    problem.model,
    { workers: 1, cov: 0.04 },
    { answerOnly: true },
  );
  expect(answer.status).toBe('ok');
  for (const result of [answer, results.find(({ samples }) => samples)])
    expect(errorsOff(result, problem)).toBeLessThan(4);
  expect(time.rows.at(-1).cumulative.pf / answer.pf).toBeCloseTo(1, 9);
  for (const { t, ...expected } of problem.rows ?? [])
    for (const [key, pf] of Object.entries(expected))
      expect(Math.abs(time.rows.find((row) => row.t === t)[key].pf / pf - 1)).toBeLessThan(0.12);
});

// Crude histories draw each process's extreme first, so each kind of process takes another way.
test.each([
  'decaying-resistance',
  'two-loads',
  'thirty-years-survived',
  'smooth-load',
  'two-random-renewals',
  'pulses-that-coincide',
  'repair',
])('crude histories count the failures of %s', async (id) => {
  const problem = byId(id);
  const { answer } = await run(problem.model, {
    method: 'mc',
    samples: Math.ceil(600 / problem.pf),
    workers: 1,
  });
  expect(errorsOff(answer, problem)).toBeLessThan(4);
});

// Q has one value, and each fails, if at all, about a time that Q sets.
test.each([
  ['max(t - 1 - 2*Q, 7 - t - Q)', normalCdf(-2)],
  ['max(abs(t - 5 - Q) - 0.01, 1 - Q)', normalCdf(-1) - normalCdf(-5.01)],
  ['1.5 - (Q > 1) - (Q > 2.9 - exp(-abs(t - 2.26)/0.001))', normalCdf(-1.9)],
])('a dip that moves with a process is found in %s', async (limit_state, pf) => {
  const variables = { Q: { ...normal(0, 1), process: { renews_every: 10 } } };
  const model = { variables, limit_state, time: { horizon: 10 } };
  const { answer } = await run(model, { method: 'mc', samples: Math.ceil(400 / pf) });
  expect(errorsOff(answer, { pf })).toBeLessThan(4);
});

test('crude histories take over where the steering misses a way to fail', async () => {
  const every = (years) => ({ ...normal(0, 1), process: { renews_every: years } });
  const { answer } = await run(
    {
      variables: { R: normal(0, 1), P: every(5), Q: every(1) },
      limit_state: 'min(4.2 + 0.9*R - 0.5*P*Q, 0.001*(3.8 + 0.5*R - max(P, Q)))',
      time: { horizon: 10 },
    },
    { cov: 0.06 },
  );
  // Given R and P, the safe values of Q are one interval.
  const grid = Array.from({ length: 1200 }, (_, i) => (i - 599.5) / 100);
  const meanOf = (f) =>
    grid.reduce((sum, z) => sum + (f(z) * Math.exp((-z * z) / 2)) / 100, 0) / Math.sqrt(2 * Math.PI);
  function survives(r, p) {
    const [top, edge] = [3.8 + 0.5 * r, (8.4 + 1.8 * r) / p];
    const [low, high] = p > 0 ? [-40, Math.min(top, edge)] : [edge, top];
    return p < top ? Math.max(0, normalCdf(high) - normalCdf(low)) ** 5 : 0;
  }
  const pf = meanOf((r) => 1 - meanOf((p) => survives(r, p)) ** 2);
  expect([answer.method, answer.status]).toEqual(['mc', 'ok']);
  expect(errorsOff(answer, { pf })).toBeLessThan(4);
});

test('integration finds where a count reaches its limit, though g is 0 beyond that too', async () => {
  const variables = { Q: { ...normal(0, 1), process: { renews_every: 1 } } };
  const model = { variables, limit_state: '3 - (Q > 2) - (Q > 3.5) - (Q > 4)', time: { horizon: 10 } };
  const { answer } = await run(model, { method: 'integration' });
  expect(answer.pf / (1 - normalCdf(4) ** 10)).toBeCloseTo(1, 5);
});

/** With no other variable the years are independent, and each has the same chance. */
const YEARLY = {
  variables: { Q: { ...normal(0, 1), process: { renews_every: 1 } } },
  limit_state: '3 - Q',
  time: { horizon: 10 },
};
const p = normalCdf(-3);

describe('the curve', () => {
  test('has the three β, the time at which the target is lost, and a failing history', async () => {
    const { time, meetsTarget, comparisons } = await run({
      ...YEARLY,
      target_beta: -normalQuantile(1 - (1 - p) ** 4.5),
    });
    for (const { t, cumulative, period, instant } of time.rows)
      for (const ratio of [cumulative.pf / (1 - (1 - p) ** t), period.pf / p, instant.pf / p])
        expect(ratio).toBeCloseTo(1, 6);
    expect(time.targetLostAt).toBeCloseTo(4.5, 2);
    expect(meetsTarget).toBe(false);
    expect(comparisons.map(({ verdict }) => verdict)).toEqual(['agrees', 'agrees', 'agrees', 'agrees']);
    const [failing, ...others] = time.histories.traces;
    expect(Math.min(...failing.values[0])).toBeLessThan(0);
    expect(failing.values[0][Math.floor(20 * failing.failure)]).toBeLessThan(0);
    expect(others).toHaveLength(3);
  });

  test('holds the worst period against the target, in a run and in a sweep', async () => {
    const model = {
      ...YEARLY,
      constants: { r: 4 },
      limit_state: 'r - 0.1*t - Q',
      time: { horizon: 10, target_for: 'period' },
      target_beta: 3.25,
    };
    const { time, meetsTarget } = await run(model);
    expect(time.worstPeriod).toMatchObject({ t: 10, beta: expect.closeTo(3, 6) });
    expect([time.targetLostAt, meetsTarget]).toEqual([7, false]);
    expect((await sweep(model, { over: 'r', values: [4, 4.5] })).crossings[0].value).toBeCloseTo(4.25, 2);
  });

  test.runIf(RUNS_ALL)('has an out-crossing bound far above the Pf of the corroded beam', async () => {
    const { model, pf } = byId('corroded-beam');
    expect((await run(model, { method: 'outcrossing', cov: 0.1 })).answer.pf / pf).toBeCloseTo(28, -0.5);
  });

  test('says why the shortcuts are off', async () => {
    const { summary } = await run(byId('annual-maxima').model);
    expect(summary).toMatch(/out-crossing bound is [\d.]+% too high: it counts every crossing/);
  });
});

test('workers, shards and a checkpoint give one result', async () => {
  const { model } = byId('decaying-resistance');
  const options = { method: 'importance', samples: 5000 };
  const one = await run(model, { ...options, workers: 1 });
  const files = [1, 2].map((i) => path(`shard-${i}.json`));
  for (const [i, out] of files.entries()) await runShard(model, { ...options, shard: [i + 1, 2], out });
  await run(model, { ...options, samples: 2000, checkpoint: path('saved.json') });
  for (const other of [
    await run(model, { ...options, workers: 2 }),
    await merge(files),
    await run(model, { ...options, checkpoint: path('saved.json') }),
  ])
    expect([other.answer.ci95, other.time.rows]).toEqual([one.answer.ci95, one.time.rows]);
});

describe('calibration', () => {
  const study = (time, target) => ({
    constants: { z: 4 },
    variables: {
      R: { dist: 'lognormal', mean: 1, cov: 0.15 },
      Q: { dist: 'gumbel', mean: 1, cov: 0.25, process: { renews_every: 1 } },
    },
    limit_state: 'z*R*(1 - 0.002*t) - Q',
    time,
    target_beta: target,
    calibration: { solve_for: 'z' },
  });
  test.each([
    ['horizon', 3.8, 4.4826],
    ['period', 4.7, 4.7256],
  ])('reaches a target for the %s', async (target_for, target, solved) => {
    const model = study({ horizon: 50, target_for }, target);
    expect(Math.abs((await calibrate(model, { correct: true })).rows[0].solved - solved)).toBeLessThan(0.022);
    expect((await calibrate(model)).spotCheck.verdict).toBe('agrees');
  });

  test('has the load cases, and so the ψ, that one would type', async () => {
    const gumbel = (cov, more) => ({ dist: 'gumbel', mean: 1, cov, nominal: 1.5, role: 'load', ...more });
    const shared = { constants: { z: 2 }, limit_state: 'z*R - 0.6*A - 0.4*B', target_beta: 4 };
    const R = { dist: 'lognormal', mean: 1, cov: 0.15, role: 'resistance' };
    const variables = {
      R,
      A: gumbel(0.2, { process: { renews_every: 2 } }),
      B: gumbel(0.3, { process: { renews_every: 0.1 } }),
    };
    const typed = {
      A: { A: gumbel(0.2, { max_of: 5 }), B: gumbel(0.3, { max_of: 20 }) },
      B: { B: gumbel(0.3, { max_of: 100 }) },
    };
    const own = await calibrate({
      ...shared,
      variables,
      time: { horizon: 10 },
      calibration: { solve_for: 'z' },
    });
    const byHand = await calibrate({
      ...shared,
      variables: { R, A: gumbel(0.2), B: gumbel(0.3) },
      calibration: { solve_for: 'z', cases: typed },
    });
    expect(own.spotCheck.verdict).not.toBe('undecided');
    expect(own.rows.map((row) => row.case)).toEqual(['A leading', 'B leading']);
    for (const name of ['A', 'B'])
      expect(own.derived[0].psi[name]).toBeCloseTo(byHand.derived[0].psi[name], 5);
  });
});

test.each([
  [{ time: undefined }, 'needs a model with "time"'],
  [{ constants: { t: 1 } }, 't is the time'],
  [{ constants: { k: '2*t' } }, 'depends on the time t'],
  [{ time: { horizon: 0 } }, 'above 0'],
  [{ time: { horizon: 1e6 } }, 'longer "period"'],
  [{ given: [{ survived: 10 }] }, 'whole horizon'],
  [{ given: [{ holds: 'Q < 1', at: 2 }] }, 'the process Q'],
  [
    { variables: { Q: { ...normal(0, 1), process: { renews_every: 1, pulse_rate: 1 } } } },
    'both renews_every and pulse_rate',
  ],
  [{ variables: { Q: { ...normal(0, 1), process: { renewal_rate: 1, duration: 1 } } } }, 'Only pulses'],
  [
    { variables: { ...YEARLY.variables, R: normal(0, 1) }, correlations: [['R', 'Q', 0.5]] },
    'cannot have a correlation',
  ],
])('%j is refused', (change, words) => expect(run({ ...YEARLY, ...change })).rejects.toThrow(words));

test.each([
  [{ method: 'form' }, 'the model has "time"'],
  [{ method: 'subset' }, 'cannot follow a history'],
  [{ limitState: () => 1 }, 'more instants than'],
])('%j is refused with time', (options, words) => expect(run(YEARLY, options)).rejects.toThrow(words));

describe('a part of g that a switch hides at most points', () => {
  const [Z, YEAR] = [normal(0, 1), { ...normal(0, 1), process: { renews_every: 1 } }];
  const F = normalCdf;
  const ever = (z, years = 20) => 1 - F(z) ** years;
  const either = (a, b) => a + b - a * b;
  const BUMP = 'exp(-((t - 7.4)/0.05)^2)';
  const all3 = ever(2.5) * F(-2.5) * F(-1);
  const dipsAt = (t) => ({ dips: expect.arrayContaining([expect.closeTo(t, 2)]) });
  const HIDDEN = [
    ['2.5 - (Q < -2.5) - (S > 2.5) - (T < -1)', all3, { worst: ['low'] }],
    ['2 + Q*(S > 3.2)', ever(2) * F(-3.2), { worst: ['low'] }],
    ['if(Q < -2.5 and S > 2.5 and T < -1, -1, 1)', all3, { worst: ['low'] }],
    ['0.5 - (Q < -2.5)*(S > 2.5)*(T < -1)', all3, { worst: ['low'] }],
    ['if(not (Q > -2.5 or S < 2.5 or T > -1), -1, 1)', all3, { worst: ['low'] }],
    ['max(Q + 2.5, 1e4*(2.5 - S), 1e4*(1 + T))', all3, { worst: ['low'] }],
    ['if(Q > 1 and Q < 1.1 and S > 3, -1, 1)', (1 - (1 - F(1.1) + F(1)) ** 20) * F(-3), { worst: ['any'] }],
    ['min(6 - Q, 1e4*max(Q + 2, 3 - S))', either(ever(6), ever(2) * F(-3)), { worst: ['either'] }],
    ['min(4 - Q, 1e4*(Q + 7.5 + 0*S))', ever(4), { worst: ['either'] }],
    [`min(4.5 - T, 1e4*(8 - 5*${BUMP} - S))`, either(F(-4.5), F(-3)), dipsAt(7.4)],
    [`if(S > 9 - 6*${BUMP} and T > 0, -1, 1)`, F(-3) / 2, dipsAt(7.4)],
    ['if(t > 7.3 and t < 7.6 and S > 3.3, -1, 1)', F(-3.3), dipsAt(7.3)],
    ['min(5 - T, 1e4*max(10.5 - t - S, t - 4.1 - S))', either(F(-5), F(-3.2)), dipsAt(7.3)],
    ['if(t > 7.3 - (S - 3.2) and t < 7.3 + (S - 3.2), -1, 1)', F(-3.2), { wanders: true }],
  ];
  function modelOf(limit_state) {
    const used = Object.entries({ Q: YEAR, S: Z, T: Z }).filter(([name]) => limit_state.includes(name));
    return { variables: Object.fromEntries(used), limit_state, time: { horizon: 20 } };
  }

  test.each(HIDDEN)('is found in %s', (g, _, course) =>
    expect(courseOf(buildProblem(modelOf(g)))).toMatchObject(course),
  );

  test.each(RUNS_ALL ? HIDDEN : HIDDEN.slice(0, 2))('counts in the Pf of %s', async (g, pf) => {
    const { answer } = await analyseModel(modelOf(g), { workers: 1, cov: 0.1 }, { answerOnly: true });
    expect(answer.status).toBe('ok');
    expect(errorsOff(answer, { pf })).toBeLessThan(4);
  });
});
