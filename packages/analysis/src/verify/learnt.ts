// `auto` with an outside solver: active learning first, and then as much sampling of the true g as the budget allows.
import {
  formatCount,
  formatProbability,
  INVALID_SHARE,
  METHOD_LABELS,
  type MethodResult,
} from '@betaproof/core';
import type { Context, Goal } from '@betaproof/sampler';
import { AMPLE_BUDGET } from '@betaproof/solvers';
import { agree, type Estimate, isSound, refutes, standardScore } from './agreement.ts';
import { simulateAutomatically } from './auto.ts';
import { alone, type Simulations } from './cross-check.ts';

/** With this budget, sampling can answer by itself, so a surrogate that is slow to learn is not worth its time. */
const PLENTY = 20_000;
/** In standard errors. */
const BEYOND_CHANCE = 6;

/** The calls that active learning may have of a run's budget. */
export function shareToLearn(budget: number, variables: number): number {
  if (budget < AMPLE_BUDGET) return budget;
  if (budget < PLENTY) return Math.floor(0.4 * budget);
  // Only in a few variables do more calls than this resolve a rough g.
  return variables > 3 ? 300 : 600;
}

/** What to tell someone who waits, where the run goes on for much longer. */
export function earlyWord(
  { pf, ci95, status, evaluations }: MethodResult,
  { supply, signal }: Context,
): string | undefined {
  if (!pf || !ci95 || signal?.aborted || supply.remaining() + evaluations < AMPLE_BUDGET) return undefined;
  const interval = ci95.map((end) => formatProbability(end, 3)).join(' to ');
  const doubt = status === 'ok' ? '' : ` [${status}]`;
  return `Active learning gives Pf = ${formatProbability(pf, 3)} (${interval})${doubt} after ${formatCount(evaluations)} calls. Sampling now checks it, with up to ${formatCount(supply.remaining())} more. Stopping keeps this estimate.`;
}

const doubted = (result: MethodResult, warning: string): MethodResult => ({
  ...result,
  status: 'unreliable',
  warnings: [...result.warnings, warning],
});

/** Even a method that doubts its own number has seen the failures that it counts. */
function contradicts(result: MethodResult, learnt: Estimate): boolean {
  const isAbove = (result.ci999?.[0] ?? 0) > (learnt.ci999?.[1] ?? 1);
  return (
    isAbove || refutes(result, learnt) || (isSound(result) && result.pf > learnt.pf && !agree(result, learnt))
  );
}

/** Which of the two to believe. Sampling calls the true g, so it wins wherever it is `ok`. */
function weighed(learnt: MethodResult, { results, trusted }: Simulations): Simulations {
  const all = (own: MethodResult, best: MethodResult): Simulations => ({
    results: [own, ...results.map((result) => (result === trusted && best !== own ? best : result))],
    trusted: best,
  });
  if (learnt.pf === null) return all(learnt, trusted);
  const estimate = learnt as Estimate;
  const rival = results.find((result) => contradicts(result, estimate));
  if (rival) {
    const found = rival.pf === null ? 'no failure' : formatProbability(rival.pf, 2);
    const own = doubted(
      learnt,
      `It is contradicted by ${METHOD_LABELS[rival.method]} of the true g, which found ${found}.`,
    );
    return all(own, trusted.pf === null && trusted !== rival ? own : trusted);
  }
  if (trusted.status === 'ok') {
    const hasMissed =
      learnt.status === 'ok' && isSound(trusted) && standardScore(estimate, trusted) > BEYOND_CHANCE;
    const warning = `Active learning found ${formatProbability(estimate.pf, 2)}, so this may miss a part of the failure region.`;
    return all(learnt, hasMissed ? doubted(trusted, warning) : trusted);
  }
  const isSharper = isSound(learnt) && (!isSound(trusted) || (learnt.cov ?? 0) < (trusted.cov ?? 0));
  const lacksValues = (trusted.invalidShare ?? 0) > INVALID_SHARE;
  return all(learnt, (isSharper && !lacksValues) || trusted.pf === null ? learnt : trusted);
}

/** Checks what was `learnt` by sampling the true g, if that can add anything within the budget. */
export async function simulateAfter(
  learnt: MethodResult,
  context: Context,
  goal: Goal,
): Promise<Simulations> {
  const isSettled = learnt.status === 'ok' && goal.maxSamples < AMPLE_BUDGET;
  if (isSettled || context.signal?.aborted || context.supply.remaining() < 200) return alone(learnt);
  // Each method gets the share that it would have had alone, so a small surrogate costs only the last of them.
  const { supply } = context;
  const lent = goal.maxSamples < PLENTY ? 0 : learnt.evaluations;
  const whole = { ...context, supply: { ...supply, remaining: () => supply.remaining() + lent } };
  return weighed(learnt, await simulateAutomatically(whole, goal));
}
