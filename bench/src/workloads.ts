import { readFileSync } from 'node:fs';
import { buildProblem, geometryOf, type Model } from '@betaproof/core';
import { type Engine, type Mixture, type SamplingProblem, samplingProblem } from '@betaproof/sampler';
import { repositoryPath } from './harness/programs.ts';

export interface Workload {
  name: string;
  model: Model;
  problem: SamplingProblem;
  /** Importance sampling takes place around this point. */
  centre?: readonly number[];
  mixture?: Mixture;
}

/** What a sampler did: its best rate in samples a second, and its estimate from all the samples that it drew. */
export interface Measurement {
  rate: number;
  pf: number;
  samples: number;
}

export const samplingProblemOf = (model: Model): SamplingProblem => samplingProblem(buildProblem(model));

function caseModel(file: string, id: string): Model {
  const cases: { id: string; model: Model }[] = JSON.parse(
    readFileSync(repositoryPath(`test/cases/${file}.json`), 'utf8'),
  );
  return cases.filter((entry) => entry.id === id)[0].model;
}

const MODELS = {
  'beam-simply-supported': () => caseModel('basic', 'beam-simply-supported'),
  'triangular-overlap': () => caseModel('basic', 'triangular-overlap'),
  RP8: () => caseModel('benchmark', 'RP8'),
  RP14: () => caseModel('benchmark', 'RP14'),
  RP63: () => caseModel('benchmark', 'RP63'),
  correlated: () => ({
    variables: {
      R: { dist: 'lognormal', mean: 100, sd: 12 },
      G: { dist: 'normal', mean: 25, sd: 2.5 },
      Q: { dist: 'gumbel', mean: 18, sd: 5 },
      W: { dist: 'gumbel', mean: 10, sd: 4 },
    },
    correlations: [
      ['R', 'G', 0.3],
      ['Q', 'W', 0.5],
    ],
    limit_state: 'R - G - Q - W',
  }),
  'gamma-weibull': () => ({
    variables: {
      R: { dist: 'weibull', mean: 100, sd: 12 },
      G: { dist: 'gamma', mean: 25, sd: 4 },
      Q: { dist: 'gamma', mean: 18, sd: 9 },
    },
    limit_state: 'R - G - Q',
  }),
  'RP8-importance': () => caseModel('benchmark', 'RP8'),
} satisfies Record<string, () => Model>;

export type WorkloadName = keyof typeof MODELS;
export const WORKLOAD_NAMES = Object.keys(MODELS) as WorkloadName[];

export function workload(name: WorkloadName): Workload {
  const model: Model = MODELS[name]();
  const centre = name === 'RP8-importance' ? [...geometryOf(buildProblem(model)).points[0].u] : undefined;
  const mixture = centre && [{ weight: 1, centre, scale: 1 }];
  return { name, model, problem: samplingProblemOf(model), centre, mixture };
}

/** Draws one chunk, and gives the number of failures or their total weight. */
export function sampleChunk(engine: Engine, { mixture }: Workload, chunk: number, samples: number): number {
  engine.seed({ seed: 1, purpose: 0, chunk });
  return mixture ? engine.weighFailures(samples, mixture).sum : engine.countFailures(samples).failures;
}

/** A workload as the Python peers read it. */
export function forPeers({ name, model, problem: { marginals, factor }, centre }: Workload): unknown {
  const dense = factor?.map(({ columns, values }) =>
    marginals.map((_, j) => values[columns.indexOf(j)] ?? 0),
  );
  return {
    name,
    marginals,
    centre,
    factor: dense,
    names: Object.keys(model.variables ?? {}),
    formula: model.limit_state,
  };
}
