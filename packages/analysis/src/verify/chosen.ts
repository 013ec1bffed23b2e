import { SIMULATION_METHODS, type SimulationMethod } from '@betaproof/core';
import { estimate, WEIGHING } from '@betaproof/sampler';
import { learnActively } from '../active.ts';
import { simulateAutomatically } from './auto.ts';
import { alone } from './cross-check.ts';

type Simulate = typeof simulateAutomatically;

/** What each method may spend in a comparison, in units of `Context.cost`: about a second. */
const COMPARISON_WORK = { mc: 4e8, others: 6e7 };

/** `auto` says which result to believe. The methods that it had no need of then run too. */
const simulateAll: Simulate = async (context, goal, exact) => {
  const { results, trusted } = await simulateAutomatically(context, goal, exact);
  const all = [...results];
  for (const name of SIMULATION_METHODS) {
    if (context.signal?.aborted || all.some(({ method }) => method === name)) continue;
    if (context.problem.evidence && !WEIGHING.includes(name)) continue;
    const affordable = Math.ceil(COMPARISON_WORK[name === 'mc' ? 'mc' : 'others'] / context.cost);
    const maxSamples = goal.samples === undefined ? Math.min(goal.maxSamples, affordable) : goal.maxSamples;
    // `auto` has used the first stream of crude samples.
    all.push(await estimate(name, context, { ...goal, maxSamples }, name === 'mc' ? 2 : 0));
  }
  return { results: all, trusted };
};

/** For `Resources.simulate`: checks the analytical answers by one chosen method, or by every one. */
export function simulationBy(choice: SimulationMethod | 'active' | 'auto' | 'all'): Simulate {
  if (choice === 'auto') return simulateAutomatically;
  if (choice === 'all') return simulateAll;
  if (choice === 'active') return async (context, goal) => alone(await learnActively(context, goal));
  return async (context, goal) => alone(await estimate(choice, context, goal));
}
