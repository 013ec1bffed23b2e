import {
  formatProbability,
  type MethodName,
  type MethodResult,
  type SimulationMethod,
} from '@betaproof/core';
import { type Context, estimate, type Goal } from '@betaproof/sampler';
import { type Estimate, isCounted, isSound, refutes, standardScore } from './agreement.ts';

/** The methods that can miss a whole failure region with no sign of it in their own scatter, each with its checks. */
const SCREENS: Partial<Record<MethodName, SimulationMethod[]>> = {
  subset: ['cross-entropy', 'importance'],
  line: ['cross-entropy', 'importance'],
  directional: ['cross-entropy', 'importance'],
  // Its wide first rounds pass over a thin region near the origin, and its few clusters cannot hold many regions.
  'cross-entropy': ['mc', 'importance'],
};
/** The design points make precision cheap, so that a missing seventh shows. The others look for gross misses. */
const covOf = (screen: SimulationMethod): number => (screen === 'importance' ? 0.01 : 0.05);

const liesAbove = (rough: MethodResult, result: Estimate): boolean =>
  isSound(rough) && !isCounted(rough)
    ? standardScore(rough, { ...result, pf: 1.001 * result.pf }) > 4.5
    : refutes(rough, result) && (rough.pf ?? 0) > result.pf;

/** Doubts a method that rests on the design points, where there are more than were found. */
export async function doubtingMissedPoints(
  context: Context,
  goal: Goal,
  result: MethodResult,
): Promise<MethodResult> {
  if ((result.method !== 'importance' && result.method !== 'line') || !isSound(result)) return result;
  // Shards of such a run could not be merged to the same result without the solver.
  if (!context.supply.spare && goal.samples !== undefined && result.method === 'importance') return result;
  if (context.problem.evidence || context.problem.time || !(await context.geometry()).truncated)
    return result;
  const warning =
    'There are more design points than the search could list, so it may miss a part of the failure region. Leave out --method to have it checked.';
  return { ...result, status: 'unreliable', warnings: [...result.warnings, warning] };
}

/** Checks a method that was asked for alone against a rough search on all sides. It can only add doubt. */
export async function screened(context: Context, goal: Goal, result: MethodResult): Promise<MethodResult> {
  if (!isSound(result)) return result;
  let { evaluations } = result;
  for (const screen of SCREENS[result.method] ?? []) {
    const maxSamples = Math.min(context.supply.spare, goal.maxSamples - evaluations);
    if (maxSamples < 1000 || context.signal?.aborted) break;
    const quiet = { ...context, onProgress: undefined };
    const rough = await estimate(screen, quiet, { cov: covOf(screen), maxSamples });
    evaluations += rough.evaluations;
    if (!liesAbove(rough, result)) continue;
    const warning = `It missed a part of the failure region: a rough search on all sides gives ${formatProbability(rough.pf ?? 0, 2)}. Leave out --method to use that.`;
    return { ...result, evaluations, status: 'unreliable', warnings: [...result.warnings, warning] };
  }
  return { ...result, evaluations };
}
