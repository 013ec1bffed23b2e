import { withCompiled } from '@betaproof/analysis';
import { type Formula, type Model, problemOf } from '@betaproof/core';
import { loadModel } from '@betaproof/library';
import { type EngineName, samplingProblem } from '@betaproof/sampler';
import type { Suite } from '../harness/index.ts';
import { repositoryPath, runPython } from '../harness/programs.ts';
import { printTable, printTargets, ratio } from '../harness/report.ts';
import { bestOfRounds, checkAgreement, hasNative, measureEngine } from '../measure.ts';
import type { Measurement, Workload } from '../workloads.ts';

const example = (name: string): Promise<Model> => loadModel(repositoryPath(`examples/concrete/${name}.yaml`));

/** With its marginals and constants by name, as the peer reads them. */
function workloadOf(
  name: string,
  model: Model,
  set: Record<string, Formula> = {},
): Workload & { byName: object } {
  const problem = withCompiled(model, { set }, problemOf);
  const byName = Object.fromEntries([
    ...problem.variables.map((variable) => [variable.name, variable.distribution.spec]),
    ...problem.constantNames.map((constant, i) => [constant, problem.constants[i]]),
  ]);
  return { name, model, problem: samplingProblem(problem), byName };
}

/** The same model with uncertain readings, so that each sample has a fit of its own to solve. */
function withRandomReadings({ constants = {}, variables, ...rest }: Model): Model {
  const { C1, C2, ...others } = constants;
  const reading = (mean: Formula): NonNullable<Model['variables']>[string] => ({
    dist: 'lognormal',
    mean,
    cov: 0.08,
  });
  return { ...rest, constants: others, variables: { ...variables, C1: reading(C1), C2: reading(C2) } };
}

/** One core's sampling rate on the structural examples, beside the same models in NumPy. */
export const suite: Suite = async ({ quick }) => {
  const seconds = quick ? 0.2 : 0.3;
  const chloride = await example('chloride');
  const workloads = [
    // A longer span costs the same, and gives enough failures to show that both solve one problem.
    workloadOf('flexure-csa', await example('flexure-csa'), { L: 8 }),
    workloadOf('chloride', chloride),
    workloadOf('chloride, refitted in each sample', withRandomReadings(chloride)),
  ];
  const job = { seconds, workloads: workloads.map(({ name, byName }) => ({ name, byName })) };
  const by = (engine: EngineName) => async () => {
    const results: Measurement[] = [];
    for (const each of workloads) results.push(await measureEngine(each, engine, seconds));
    return results;
  };
  const {
    simd = [],
    native,
    numpy,
  } = await bestOfRounds(quick ? 1 : 4, {
    simd: by('simd'),
    ...(hasNative() && { native: by('native') }),
    numpy: async () =>
      (await runPython<{ results: Measurement[] }>('concrete_numpy.py', ['numpy', 'scipy'], job))?.results,
  });
  for (const [i, result] of numpy?.entries() ?? []) checkAgreement(workloads[i], 'NumPy', simd[i], result);

  const gain = (ours: Measurement[] | undefined, i: number): number | undefined =>
    ratio(ours?.[i].rate, numpy?.[i].rate);
  printTable(
    'Million samples a second on one core',
    ['Model', 'NumPy', 'SIMD', '×', 'Native', '×'],
    workloads.map(({ name }, i) => [
      name,
      ratio(numpy?.[i].rate, 1e6),
      ...[simd, native].flatMap((ours) => [ratio(ours?.[i].rate, 1e6), gain(ours, i)]),
    ]),
  );
  printTargets(
    workloads.map(({ name }, i) => ({
      what: `${name}, native against NumPy`,
      value: gain(native, i),
      atLeast: 3,
      unit: '×',
    })),
  );
};
