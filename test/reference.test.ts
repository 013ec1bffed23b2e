import { join } from 'node:path';
import { InputError, loadModel, readModel, run } from '@betaproof/library';
import { describe, expect, test } from 'vitest';
import { hardProblems } from './cases/hard.ts';
import { benchmarkProblems, errorsOff } from './cases/problems.ts';
import { cases, example, ROOT } from './support/cli.ts';

const closeTo = (value, expected, relative) =>
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(relative * Math.abs(expected));

describe.each(cases('basic'))('$id', ({ model, methods, pf, formBeta, check }) => {
  test.each(methods)('%s', async (method) => {
    const samples = Math.ceil(pf ? Math.max(1e6, 200 / pf) : 1e6);
    const result = await run(model, method === 'mc' ? { method, samples } : { method });
    const { answer } = result;
    if (method === 'form') expect(Math.abs(answer.beta - formBeta)).toBeLessThan(1e-4);
    else if (method !== 'mc') closeTo(answer.pf, pf, 1e-6);
    else if (pf) expect(Math.abs(answer.pf - pf)).toBeLessThan(4 * Math.sqrt((pf * (1 - pf)) / samples));
    else expect(answer).toMatchObject({ pf: null, failures: 0, ci95: [0, expect.closeTo(3.689e-6, 9)] });

    if (!check) return;
    expect(result.check).toMatchObject({ passes: check.passes, meetsTarget: check.meetsTarget });
    for (const kind of ['nominal', 'design']) {
      for (const [name, value] of Object.entries(check[kind])) closeTo(result.check[kind][name], value, 1e-8);
    }
  });
});

test.each(cases('basic').slice(0, 4))('the example $id is that case', async ({ id, pf }) => {
  closeTo((await run(await loadModel(example(id)), { method: 'convolution' })).answer.pf, pf, 1e-6);
});

test.each(cases('inputs'))('the input $id', async ({ text, refusedNaming, beta }) => {
  const outcome = await (async () => run(readModel(text), { method: 'form' }))().catch((error) => error);
  if (beta) return closeTo(outcome.answer.beta, beta, 1e-8);
  expect(outcome).toBeInstanceOf(InputError);
  expect(outcome.fault.line).toBeGreaterThan(0);
  for (const word of refusedNaming) expect(outcome.message).toContain(word);
});

describe('with no options', () => {
  // The benchmark runs these too. Each takes seconds, in 40 to 1,000 dimensions or with several methods.
  const slow = ['shell', 'both-tails', 'convex', 'thousand', 'island', 'concave'];
  const problems = [
    ...benchmarkProblems(join(ROOT, 'test/cases')),
    ...hardProblems.filter(({ id }) => !slow.includes(id)),
  ];

  test.each(problems)('$id is right', async (problem) => {
    const { answer, results, comparisons } = await run(problem.model);
    expect(answer.status).toBe('ok');
    expect(errorsOff(answer, problem)).toBeLessThan(4);
    // Where the answer is analytical, the simulation that checked it must be right as well.
    const checker = results.find(({ method }) => method === (comparisons[0]?.against ?? answer.method));
    expect(errorsOff(checker, problem)).toBeLessThan(4);
  });
});

test.each(['cube', 'sixty-modes', 'hidden-jump'])(
  'cross-entropy alone is right or doubted on %s, which has regions that its clusters lose',
  async (id) => {
    const problem = hardProblems.find((one) => one.id === id);
    const { answer } = await run(problem.model, { method: 'cross-entropy' });
    if (answer.status === 'ok') expect(errorsOff(answer, problem)).toBeLessThan(4);
    else expect(answer.warnings.join()).toContain('missed a part of the failure region');
  },
);
