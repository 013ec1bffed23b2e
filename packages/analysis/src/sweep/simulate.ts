import { log2, type MethodResult, pow, type SimulationMethod, square } from '@betaproof/core';
import { estimate, weighingMethods } from '@betaproof/sampler';
import { agree, isSound, refutes } from '../verify/agreement.ts';
import { simulateAutomatically } from '../verify/auto.ts';
import { alone, checksFor, type Simulations } from '../verify/cross-check.ts';

/** A row gets at least these, so that neighbours share all their samples and not only the first few. */
const SAMPLES = { glance: 2 ** 15, mc: 2 ** 19, importance: 2 ** 16 };
/** From here up, counting failures is as good as weighing them. */
const COMMON_PF = 0.01;
const CHECK = { cov: 0.07, maxSamples: 1e6 };

/**
 * The simulation of one row, from the same streams as in every other: crude where failures are common, and
 * else importance sampling, which a second method must roughly confirm. A row where anything is amiss gets
 * all that `run` would give it.
 */
export const simulateRow: typeof simulateAutomatically = async (context, goal, exact) => {
  const { signal } = context;
  const thorough = (): Promise<Simulations> => simulateAutomatically(context, goal, exact);
  if (goal.samples !== undefined || (await weighingMethods(context)).length) return thorough();

  const simulate = (method: SimulationMethod, own: Partial<typeof goal>): Promise<MethodResult> =>
    estimate(method, { ...context, ledger: {} }, { ...goal, ...own });
  const draw = (method: SimulationMethod, samples: number): Promise<MethodResult> =>
    simulate(method, { samples: Math.min(samples, goal.maxSamples) });
  const roughly = (method: SimulationMethod): Promise<MethodResult> =>
    simulate(method, { ...CHECK, maxSamples: Math.min(CHECK.maxSamples, goal.maxSamples) });
  const isPrecise = ({ cov }: MethodResult): boolean => (cov ?? Infinity) <= goal.cov;
  async function reach(method: 'mc' | 'importance'): Promise<MethodResult> {
    const first = await draw(method, SAMPLES[method]);
    if (!isSound(first) || isPrecise(first)) return first;
    const doublings = Math.ceil(log2(1.2 * square((first.cov ?? 0) / goal.cov)));
    return draw(method, SAMPLES[method] * pow(2, doublings));
  }

  const glance = await draw('mc', SAMPLES.glance);
  const isCommon = (glance.pf ?? 0) >= COMMON_PF;
  if (exact && !refutes(glance, exact)) {
    if (isCommon || exact.pf < 1e-250) return alone(glance);
    const witness = await roughly('importance');
    if (!refutes(witness, exact)) return alone(witness);
  }
  if (exact) return thorough();

  const result = await reach(isCommon ? 'mc' : 'importance');
  if (signal?.aborted || (isCommon && isPrecise(result))) return alone(result);
  const usable = isSound(result) && isPrecise(result) && !refutes(glance, result);
  if (!usable && (result.pf !== null || glance.pf !== null)) return thorough();

  for (const method of checksFor(context)) {
    const check = await roughly(method);
    if (!usable && check.pf !== null) return thorough();
    if (usable && isSound(check)) return agree(result, check) ? alone(result) : thorough();
  }
  // Where no method finds a failure, as at time zero, a longer search would only lower the bound.
  return usable ? thorough() : alone(await draw('mc', SAMPLES.mc));
};
