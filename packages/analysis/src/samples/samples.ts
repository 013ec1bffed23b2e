import {
  type CompiledModel,
  fileOf,
  formulaOf,
  ln,
  type Model,
  type Problem,
  problemOf,
  refuse,
  STAMP,
  type Stamp,
  Stopped,
} from '@betaproof/core';
import {
  type Context,
  createContext,
  createPool,
  type EngineName,
  engineName,
  engineWarnings,
  type Pool,
  type Proposal,
  posteriorOf,
  unlessHalt,
} from '@betaproof/sampler';
import { OUTSIDE_BUDGET, type OutsideOptions, outsideOf, type Solver } from '@betaproof/solvers';
import { analyse } from '../analyse.ts';
import { provenance, type SetOptions, withCompiled } from '../compile.ts';
import { type AnalysisOptions, type Settings, settingsOf } from '../options.ts';
import { subjectOf } from '../subject.ts';
import { failureDensity } from './aim.ts';
import { doubtsOf, NO_WEIGHTS, withWeights, worthOf } from './check.ts';
import { drawPoints, failedOf, logEvidence, type SampleBlock, valueMaker, weightsOf } from './draw.ts';

export type { SampleBlock } from './draw.ts';

export interface SampleOptions
  extends SetOptions,
    OutsideOptions,
    Pick<AnalysisOptions, 'seed' | 'engine' | 'workers' | 'signal' | 'onStage'> {
  /** How many to draw. 10,000 by default. */
  samples?: number;
  /** Draws them around the design points, and keeps those that fail. Their weights add up to Pf. */
  failed?: boolean;
  /** Called after each few thousand samples. */
  onProgress?(progress: { done: number; total: number }): void;
}

/** All of a sample but its numbers. */
export interface SampleSummary extends Stamp, SetOptions {
  model: Model;
  seed: number;
  engine: EngineName;
  /** How many were drawn. */
  samples: number;
  /** How many were kept: not those that the evidence rules out, and with `failed` only those that fail. */
  count: number;
  /** With weights: the number of unweighted samples that they are worth. */
  effectiveSamples?: number;
  /** With `failed`: the sum of the weights. */
  pf?: number;
  warnings: string[];
  interrupted?: true;
}

/** Where the samples go, block by block, so that none need be held. */
export interface SampleSink {
  /** Comes first, once the model and the options are known to be sound. */
  begin(columns: { names: readonly string[]; hasG: boolean; hasWeights: boolean; most: number }): unknown;
  add(block: SampleBlock): unknown;
}

export const DEFAULT_SAMPLES = 10_000;
/** For the probability of the evidence, by which the weights of failures are divided. */
const EVIDENCE_SAMPLES = { least: 20_000, most: 1e6 };

/** The density to draw from, and the logarithm of what the weights are divided by. Neither, if they need none. */
async function planOf(
  context: Context,
  settings: Settings & { samples: number },
  failed: boolean,
): Promise<{ proposal?: Proposal; logDivisor: number }> {
  const { samples } = settings;
  const posterior = context.problem.evidence && (await posteriorOf(context)).proposal;
  const proposal = failed ? await failureDensity(context, settings) : posterior;
  const { least, most } = EVIDENCE_SAMPLES;
  const count = failed ? Math.max(least, Math.min(samples, most)) : samples;
  const logMass = posterior ? await logEvidence(context, count, posterior, !failed) : 0;
  return { proposal, logDivisor: ln(samples) + logMass };
}

function caveatsOf({ model }: CompiledModel, { time }: Problem, hasG: boolean): string[] {
  const caveats: string[] = [];
  if (time)
    caveats.push(
      `The model has "time". These samples are of t = 0, with one value of each process${time.from ? ', and leave out "survived"' : ''}.`,
    );
  if (!hasG && model.limit_state !== undefined)
    caveats.push(
      'There is no g, as the limit state is a program. To run it for each sample, add --allow-commands.',
    );
  return caveats;
}

async function sampleProblem(
  compiled: CompiledModel,
  problem: Problem,
  options: SampleOptions,
  { sink, pool, solver }: { sink: SampleSink; pool: Pool; solver?: Solver },
): Promise<SampleSummary> {
  const { samples = DEFAULT_SAMPLES, failed = false, seed, engine, workers, signal, onStage } = options;
  const budget = solver && OUTSIDE_BUDGET;
  const settings = { ...settingsOf({ samples, seed, engine, workers }, budget), samples };
  if (typeof failed !== 'boolean') refuse(['--failed'], `This is ${String(failed)}.`, 'Give true or false.');
  if (failed && problem.time)
    refuse(
      ['--failed'],
      'With "time", a failure is a whole history and no single sample.',
      'Use "run", whose report draws some histories. For failed samples, remove "time", and give each load its largest value with "max_of" in place of "process".',
    );
  const { model } = compiled;
  const hasG = Boolean(solver) || formulaOf(model) !== undefined;
  const plain = createContext(problem, settings, { pool, signal, onStage });
  const { context } = await subjectOf(plain, settings, solver);
  const names = Object.keys({ ...model.variables, ...model.define });
  const valuesAt = valueMaker(compiled, problem, context, names);
  const hasWeights = failed || Boolean(problem.evidence);
  let [drawn, count, sums] = [0, 0, NO_WEIGHTS];

  const plan = await planOf(context, settings, failed).catch((error: unknown) =>
    error instanceof Stopped ? undefined : unlessHalt(error),
  );
  await sink.begin({ names, hasG, hasWeights, most: samples });
  async function draw({ proposal, logDivisor }: NonNullable<typeof plan>): Promise<void> {
    for await (const { u, logWeights, ...sizes } of drawPoints(context, samples, proposal)) {
      if (sizes.count) {
        const g = hasG ? new Float64Array(sizes.count) : undefined;
        if (g) await context.engine().evaluate(u, sizes.count, g);
        const weights = logWeights && weightsOf(logWeights, logDivisor);
        const all = { ...sizes, values: valuesAt(u, sizes.count), g, weights };
        const block = failed ? failedOf(all) : all;
        if (block.weights) sums = withWeights(sums, block.weights);
        count += block.count;
        await sink.add(block);
      }
      drawn += sizes.drawn;
      options.onProgress?.({ done: drawn, total: samples });
    }
  }
  if (plan) await draw(plan).catch(unlessHalt);

  const isWhole = drawn === samples;
  const run =
    failed && isWhole && !solver
      ? await analyse(problem, { seed, engine, signal, onStage, pool, answerOnly: true })
      : undefined;
  const doubts =
    hasWeights && isWhole ? doubtsOf(sums, drawn, run?.interrupted ? undefined : run?.answer) : [];
  return {
    ...STAMP,
    ...provenance(compiled, options),
    seed: settings.seed,
    engine: engineName(context.job.engine),
    samples: drawn,
    count,
    ...(hasWeights && { effectiveSamples: Math.round(worthOf(sums)) }),
    ...(failed && drawn > 0 && { pf: sums.sum * sums.largest * (samples / drawn) }),
    warnings: [...caveatsOf(compiled, problem, hasG), ...doubts, ...engineWarnings(settings.engine)],
    ...(!isWhole && { interrupted: true }),
  };
}

/**
 * Draws samples of a model's variables, `define`s and g, and hands them to `sink`. With evidence they are given it,
 * and have weights that add up to 1. The weights are those of the whole sample, even if it is interrupted.
 */
export function sampleModel(model: Model, options: SampleOptions, sink: SampleSink): Promise<SampleSummary> {
  return withCompiled(model, options, async (compiled) => {
    const { limitState, allowCommands, failed, workers } = options;
    const callsSolver = limitState !== undefined || allowCommands || failed;
    const outside = callsSolver ? outsideOf(compiled, options, fileOf(model)) : undefined;
    const pool = createPool({ workers });
    try {
      // The variables can be drawn without a limit state.
      const needsNone = !failed && formulaOf(compiled.model) === undefined;
      const stated = needsNone ? { ...compiled, model: { ...compiled.model, limit_state: 1 } } : compiled;
      const problem = outside?.problem ?? problemOf(stated);
      const summary = await sampleProblem(compiled, problem, options, {
        sink,
        pool,
        solver: outside?.solver,
      });
      return { ...summary, warnings: [...summary.warnings, ...(outside?.warnings() ?? [])] };
    } finally {
      outside?.close();
      pool.close();
    }
  });
}
