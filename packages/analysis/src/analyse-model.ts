import { fileOf, type Model, problemOf, STAMP, type Stamp, unlessStopped } from '@betaproof/core';
import { paceFor } from '@betaproof/sampler';
import { type Journal, type OutsideOptions, outsideOf } from '@betaproof/solvers';
import { analyse, type Resources } from './analyse.ts';
import { provenance, type SetOptions, withCompiled } from './compile.ts';
import { type Analysis, stoppedEarly } from './conclude.ts';
import { type EarlierRun, earlierAnswers } from './earlier.ts';
import type { Compile } from './kept.ts';
import { type AnalysisOptions, settingsOf } from './options.ts';

export interface ModelOptions extends AnalysisOptions, SetOptions, OutsideOptions {
  /** Earlier runs of the solver, for active learning to start from. */
  startFrom?: readonly EarlierRun[];
}

/** What `betaproof run --json` prints. */
export interface RunResult extends Stamp, Analysis, SetOptions {
  /** As read, in canonical spelling. */
  model: Model;
  /** g was the option `limitState`, and not the model's own. */
  limitStateReplaced?: true;
}

/** Compiles a model and analyses it. `resources` are what a checkpoint or the dashboard keeps between runs. */
export async function analyseModel(
  model: Model,
  options: ModelOptions,
  { compile = withCompiled, ...resources }: Resources & { journal?: Journal; compile?: Compile } = {},
): Promise<RunResult> {
  return compile(model, options, async (compiled) => {
    const outside = outsideOf(compiled, options, fileOf(model), resources.journal);
    try {
      const problem =
        outside?.problem ?? (await paceFor(options)(unlessStopped(problemOf.inSteps(compiled))));
      const stamp = { ...STAMP, ...provenance(compiled, options) };
      if (problem === 'stopped') return { ...stamp, ...stoppedEarly(settingsOf(options)) };
      const sources = { isOutside: Boolean(outside), journal: resources.journal };
      const { known, warnings } = earlierAnswers(compiled, problem, options, sources);
      const analysis = await analyse(problem, { ...options, ...resources, known, solver: outside?.solver });
      analysis.warnings.push(...warnings, ...(outside?.warnings() ?? []));
      return { ...stamp, ...analysis };
    } finally {
      outside?.close();
    }
  });
}
