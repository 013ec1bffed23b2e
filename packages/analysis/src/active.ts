import { evaluator, type MethodResult, type Problem, refuse } from '@betaproof/core';
import { type Context, type Goal, timed } from '@betaproof/sampler';
import { type Known, type Lesson, rowsOf, type Solver } from '@betaproof/solvers';

/** What active learning may be given beside a problem. */
export interface Groundwork {
  /** Answers from earlier runs. */
  known?: readonly Known[];
  /** The surrogate of a sweep. */
  shared?: Lesson['shared'];
}

export const DEFAULT_BATCH = 4;

/** A formula as a black box. */
function solverOf({ limitState }: Problem): Pick<Solver, 'evaluate'> {
  const { value } = evaluator(limitState);
  return { evaluate: async (rows) => rowsOf(rows).map((row) => value(row)) };
}

/** Estimates Pf by active learning, on `solver` or else on the problem's own formula. */
export function learnActively(
  context: Context,
  { samples, cov, maxSamples, batch = DEFAULT_BATCH }: Goal & { batch?: number },
  { solver, known, shared }: Groundwork & { solver?: Solver } = {},
): Promise<MethodResult> {
  if (samples !== undefined) {
    const mend = 'Limit them with --max-samples.';
    refuse(['--samples'], 'Active learning decides for itself how many calls it needs.', mend);
  }
  if (context.problem.evidence)
    refuse(['--method active'], 'It does not apply: the model has evidence.', 'Leave out --method.');
  const budget = Math.min(maxSamples, context.supply.remaining());
  return timed('active', async () => {
    // Loaded only here, so that a plain run starts sooner.
    const { learn } = await import('@betaproof/solvers/active');
    return learn(context, solver ?? solverOf(context.problem), { cov, budget, batch, known, shared });
  });
}
