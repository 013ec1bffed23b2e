import { analyseModel, type EarlierRun, type ModelOptions, type RunResult } from '@betaproof/analysis';
import type { Model } from '@betaproof/core';
import type { CheckpointOptions } from '@betaproof/jobs';
import { type Lend, lendNothing } from './kept.ts';
import { CHECKPOINT, type Names, OUTSIDE, SAMPLING, withOptions } from './options.ts';

export interface RunOptions extends Omit<ModelOptions, 'startFrom'>, CheckpointOptions {
  /** Earlier runs of the solver, for active learning to start from: a table's file, or its rows. */
  startFrom?: string | readonly EarlierRun[];
}

export const RUN_OPTIONS: Names<RunOptions> = {
  ...SAMPLING,
  ...CHECKPOINT,
  ...OUTSIDE,
  method: 1,
  onStage: 1,
  batch: 1,
  startFrom: 1,
};

/**
 * Finds a model's failure probability: by each analytical method that applies, checked by simulation,
 * or by the one `method` that is named.
 *
 * @throws InputError for a bad model or bad options, and for a method that does not apply.
 * @example
 * const { answer } = await run({
 *   variables: { R: { dist: 'normal', mean: 40, sd: 7.2 }, S: { dist: 'normal', mean: 10, sd: 2 } },
 *   limit_state: 'R - S',
 * });
 * answer.beta; // 4.0147
 */
export function run(model: Model, given: RunOptions = {}): Promise<RunResult> {
  return runWith(lendNothing, model, given);
}

export function runWith(lend: Lend, model: Model, given: RunOptions): Promise<RunResult> {
  return withOptions(
    'run',
    given,
    RUN_OPTIONS,
    async ({ startFrom: runs, ...rest }) => {
      const startFrom =
        typeof runs === 'string'
          ? await (await import('./earlier-runs.ts')).readEarlierRuns(
              runs,
              model,
              Object.keys(rest.set ?? {}),
            )
          : runs;
      const options = { ...rest, startFrom };
      const analyse = (saved?: object): Promise<RunResult> =>
        lend(options.workers, async (kept) => {
          const result = await analyseModel(model, options, { ...kept, ...saved });
          return options.limitState && result.model.limit_state !== undefined
            ? { ...result, limitStateReplaced: true }
            : result;
        });
      if (options.checkpoint === undefined) return analyse();
      // Loaded only here, so that a plain run starts sooner.
      const { identifyRun, withCheckpoint } = await import('@betaproof/jobs');
      return withCheckpoint(options, identifyRun(model, options), analyse);
    },
    'method',
  );
}
