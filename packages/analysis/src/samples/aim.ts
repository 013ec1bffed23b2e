// Where to draw samples that carry weights.
import { plainLens, refuse } from '@betaproof/core';
import { type Context, estimate, type Goal, type Proposal, type Steering } from '@betaproof/sampler';

/** The density that importance sampling would draw the failures from. Undefined if it is stopped before it has one. */
export async function failureDensity(context: Context, goal: Goal): Promise<Proposal | undefined> {
  let proposal: Proposal | undefined;
  // The method runs as far as its first sample, so its search and its pilot need no second form.
  const extend: Steering['extend'] = async ({ work }) => {
    if (work.task === 'weighing') proposal = work.failures;
    if (work.task === 'mixture')
      proposal = [{ weight: 1, lens: plainLens(context.problem.variables.length), mixture: work.mixture }];
  };
  await estimate('importance', { ...context, extend }, goal);
  if (proposal || context.signal?.aborted) return proposal;
  return refuse(
    ['--failed'],
    'No failure was found to gather the samples around.',
    'Check with "run" that the model can fail.',
  );
}
