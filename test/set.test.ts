// `set` with a variable's parameter, in every verb.
import { calibrate, createSession, evaluate, render, run, sample, sweep } from '@betaproof/library';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const MODEL = {
  constants: { z: 1 },
  variables: { R: { dist: 'normal', mean: 7, sd: 2 }, S: { dist: 'normal', mean: 2, sd: 0.6 } },
  limit_state: 'z*R - S',
};
const FORM = { method: 'form' };
const withR = (R) => ({ ...MODEL, variables: { ...MODEL.variables, R } });
const betaOf = async (model, set, verb = run) => (await verb(model, { ...FORM, set })).answer.beta;

test('a run has the parameter, and its result and report say so', async () => {
  const result = await run(MODEL, { ...FORM, set: { 'R.mean': 8, 'R.CoV': 'z/10' } });
  expect(result.answer.beta).toBeCloseTo(6, 8);
  expect(result.model.variables.R).toEqual({ dist: 'normal', mean: 8, cov: 'z/10' });
  const { tables } = await render(JSON.parse(JSON.stringify(result)), { format: 'csv' });
  expect(tables.find(({ title }) => title === 'Input variables').text).toContain(',8,0.8,0.1');
  const session = createSession();
  for (const mean of [5, 6])
    expect(await betaOf(MODEL, { 'R.mean': mean, 'R.sd': 0.8 }, session.run)).toBeCloseTo(mean - 2, 8);
});

test('it is a row of the sweep, however the variable is stated', async () => {
  const variable = fc.constantFrom(
    { dist: 'lognormal', nominal: 5, fractile: 0.05, cov: 0.1 },
    { dist: 'lognormal', mu_log: 'ln(6)', sigma_log: 0.2, shift: 1, nominal: '5*z' },
    { dist: 'gumbel', location: 6, scale: 0.5, max_of: 3 },
    { dist: 'weibull', shape: 9, scale: 7, truncate: [2, null] },
    { dist: 'uniform', lower: 3, upper: 9 },
    { from: 'ahg2021/steel', mean: 7 },
  );
  const change = fc.constantFrom(['R.mean', 6.5], ['R.sd', 0.9], ['R.cov', 0.15]);
  await fc.assert(
    fc.asyncProperty(variable, change, async (R, [over, value]) => {
      const { rows } = await sweep(withR(R), { ...FORM, over, values: [value] });
      const { answer, model, set } = await run(withR(R), { ...FORM, set: { [over]: value } });
      expect(answer.beta).toBeCloseTo(rows[0].beta, 6);
      expect(await betaOf(model, set)).toBe(answer.beta);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('the other verbs take it, and show no name that the model lacks', async () => {
  const own = withR({ dist: 'uniform', lower: 3, upper: 9 });
  expect(evaluate(own, { set: { 'R.mean': 8 } }).variables).toEqual({ R: 8, S: 2 });
  expect(Object.keys((await sample(own, { samples: 2, set: { 'R.sd': 1 } })).values)).toEqual(['R', 'S']);
  const { rows } = await sweep(MODEL, { ...FORM, over: 'R.mean', values: [5], set: { 'R.sd': 0.8 } });
  expect(rows[0].beta).toBeCloseTo(3, 8);
  const study = { ...MODEL, target_beta: 3, calibration: { solve_for: 'z' } };
  const set = { 'R.mean': 2.5, 'R.sd': 0.4 };
  expect((await calibrate(study, { set })).rows[0].solved).toBeCloseTo(2, 4);
  const cases = { other: { R: { dist: 'normal', mean: 5, sd: 1 } } };
  await expect(calibrate({ ...study, calibration: { solve_for: 'z', cases } }, { set })).rejects.toThrow(
    'gives R another distribution',
  );
});

test('what would undo it, or cannot be, is refused at the flag', async () => {
  for (const [model, set, message] of [
    [MODEL, { 'R.sd': -1 }, /^--set R.sd: .*positive/],
    [MODEL, { 'R.sd': 'zz' }, /^--set R.sd: "zz" is not defined/],
    [MODEL, { 'R.sd': 1, 'R.cov': 0.1 }, /^--set R.cov: R.sd fixes this already/],
    [MODEL, { 'R.shape': 1 }, /Set R.mean, R.sd or R.cov/],
    [withR({ dist: 'gumbel', location: '7*z', scale: 1 }), { 'R.sd': 1 }, /in terms of other names/],
  ])
    await expect(betaOf(model, set)).rejects.toThrow(message);
  await expect(sweep(MODEL, { over: 'R.sd', values: [1], set: { 'R.cov': 0.1 } })).rejects.toThrow(
    '"R.cov" is given by --set too',
  );
});
