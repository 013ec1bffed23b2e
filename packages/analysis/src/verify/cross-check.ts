import {
  formatProbability,
  listOf,
  METHOD_LABELS,
  type MethodResult,
  probabilityAtPoles,
  type SimulationMethod,
  square,
  unlessStopped,
} from '@betaproof/core';
import { type Context, estimate, type Goal, type Steering, weighingMethods } from '@betaproof/sampler';
import { agree, type Estimate, isSound, refutes, standardScore } from './agreement.ts';

/** The simulations that ran, and the one to believe. */
export interface Simulations {
  results: MethodResult[];
  trusted: MethodResult;
}

export const alone = (result: MethodResult): Simulations => ({ results: [result], trusted: result });

// Work is counted in units of `Context.cost`, never timed, so that a seed gives one result on any machine.
interface Effort {
  /** Crude Monte Carlo is cheap up to this work, or up to so many samples however dear they are. */
  crudeWork: number;
  crudeSamples: number;
  /** What one rare-event method may spend while it is still being compared with others. */
  trialWork: number;
}
/** Where simulation gives the answer, crude sampling is worth up to a second, as it rests on no assumption. */
const TO_ANSWER: Effort = { crudeWork: 3e8, crudeSamples: 2e6, trialWork: 1e9 };
/** Nor does a closed form or a convolution, so its check need only be the quickest. */
const TO_CHECK: Effort = { crudeWork: 3e6, crudeSamples: 2e5, trialWork: 3e8 };
export const effortFor = ({ isThorough }: Context & Steering, exact?: Estimate): Effort =>
  exact && !isThorough ? TO_CHECK : TO_ANSWER;
/** For a first estimate, a check of it, and a check of one that a closed form has borne out already. */
export const COV = { first: 0.02, second: 0.03, third: 0.1 };
/** Attempts 0 and 1 are a method's trial and its longer run. */
const QUICK_ATTEMPT = 2;
/** Up to this many variables, rays find failure regions that the slope of g hides from Markov chains. */
const FEW_VARIABLES = 4;
/** Beyond this many, rays seldom meet a failure region at all. */
const MANY_VARIABLES = 10;

/** The methods that need no design point, the likelier to succeed first. */
export const checksFor = ({ active }: Context): SimulationMethod[] =>
  active.length <= FEW_VARIABLES ? ['directional', 'subset'] : ['subset', 'directional'];

/** A method's budget: `most`, or its `share` of what the whole run has left, if that is less. */
export async function allowance(
  context: Context,
  most: number,
  method: SimulationMethod,
  share: number,
): Promise<number> {
  // Importance sampling counts the search for design points as its own, though that is paid already.
  const paid = method === 'importance' ? (await context.geometry()).evaluations : 0;
  return Math.min(most, Math.floor(share * context.supply.remaining()) + paid);
}

/** Whether there is any point in starting another method. */
export const canGoOn = ({ signal, supply }: Context): boolean =>
  !signal?.aborted && supply.remaining() >= 200;

/**
 * The result to believe, and those that bear it out. These methods err only by missing a part of the
 * failure region, so a result that lies clearly below another is the wrong one.
 */
function consensus(results: readonly MethodResult[], crude: MethodResult): Estimate[] {
  const sound = results.filter(isSound).filter((result) => !refutes(crude, result));
  const standing = sound.filter((result) =>
    sound.every((other) => agree(result, other) || standardScore(result, other) > 0),
  );
  const best =
    standing.find(({ status }) => status === 'ok') ??
    standing.toSorted((a, b) => (a.cov ?? 0) - (b.cov ?? 0))[0];
  return best ? [best, ...standing.filter((other) => other !== best)] : [];
}

/** Two methods that both start from the design points would miss the same region. */
const isConfirmed = (agreeing: readonly Estimate[]): boolean =>
  agreeing.length > 1 && agreeing.some(({ method }) => method !== 'importance' && method !== 'line');

function unconfirmed(result: MethodResult, others: readonly MethodResult[]): MethodResult {
  const names = listOf(others.filter((other) => other !== result).map(({ method }) => METHOD_LABELS[method]));
  const warning = `No other method confirmed this number${names ? ` (tried: ${names})` : ''}. It may miss a part of the failure region.`;
  return { ...result, status: 'unreliable', warnings: [...result.warnings, warning] };
}

/** Methods that agree can all have missed a thin band at a pole of g. The formula tells where to look. */
async function missedPole(
  { problem, pace }: Context,
  result: MethodResult,
): Promise<MethodResult | undefined> {
  const band = await pace(unlessStopped(probabilityAtPoles.inSteps(problem)));
  if (band === 'stopped' || !(band > 2 * (result.pf ?? 0))) return undefined;
  const warning = `It missed a thin failure band, with a probability of roughly ${formatProbability(band, 1)}, where g divides by a quantity that passes through 0. If that cannot happen, bound the variables with "truncate".`;
  return { ...result, status: 'unreliable', warnings: [...result.warnings, warning] };
}

async function hasPlanes(context: Context): Promise<boolean> {
  const { centre, points } = await context.geometry();
  return centre > 0 && points.length > 0 && !(await context.landscape());
}

/** The rare-event methods in the order to try them. */
async function methodsFor(context: Context): Promise<SimulationMethod[]> {
  // The other methods would pass over a thin branch, and cannot take evidence.
  if ((await weighingMethods(context)).length) return ['importance', 'cross-entropy'];
  // Chains and rays follow g, which tells nothing of a rare branch.
  const early = (await context.landscape()) ? (['cross-entropy'] as const) : [];
  const checks = checksFor(context);
  const likely = context.active.length > MANY_VARIABLES ? checks.slice(0, 1) : checks;
  return [...new Set(['importance', ...early, ...likely, 'cross-entropy', ...checks, 'line'] as const)];
}

/** Rare-event methods, one after another, until two agree and none contradicts them. */
export async function crossCheck(
  context: Context,
  goal: Goal,
  crude: MethodResult,
  exact?: Estimate,
): Promise<Simulations> {
  const results: MethodResult[] = [];
  let believed: Estimate[] = [];
  const borneOut = (): boolean => believed.length > 0 && exact !== undefined && agree(believed[0], exact);

  async function tryOut(method: SimulationMethod, index: number, givesWay: boolean): Promise<void> {
    const isThird = borneOut() || (exact && index && !believed.length);
    const cov = Math.max(goal.cov, isThird ? COV.third : believed.length ? COV.second : COV.first);
    const terms = {
      cov,
      // No method comes after a third opinion, which is taken however rough it is.
      ...(givesWay && borneOut() ? { fewest: 5e4 } : { givesWay }),
      mostWork: effortFor(context, givesWay ? exact : undefined).trialWork,
      maxSamples: await allowance(context, goal.maxSamples, method, index ? 0.8 : 0.45),
    };
    // Where the design points alone bear out an exact answer, there is no other region to look for.
    const isCheck =
      exact &&
      givesWay &&
      effortFor(context, exact) === TO_CHECK &&
      method === 'importance' &&
      (await hasPlanes(context));
    const quick = isCheck && (await estimate(method, context, { ...terms, isCheck }, QUICK_ATTEMPT));
    const isEnough = quick && isSound(quick) && quick.status === 'ok' && agree(quick, exact);
    results[index] =
      isEnough || (quick && context.signal?.aborted) ? quick : await estimate(method, context, terms);
    believed = consensus(results, crude);
  }
  // A solver's budget is shared out already, and going on later would ask it for the pilot's points again.
  const givesWay = context.supply.spare > 0;
  const isPrecise = ({ cov }: Estimate): boolean =>
    !givesWay || (cov ?? 0) <= 2 * Math.max(goal.cov, COV.second);
  const isSettled = (): boolean =>
    isConfirmed(believed.filter(isPrecise)) || (borneOut() && results.length > 1);
  const methods = await methodsFor(context);
  for (const [index, method] of methods.entries())
    if (!isSettled() && canGoOn(context)) await tryOut(method, index, givesWay);
  // Those that gave way go on from where they stopped, if the others did no better.
  for (const [index, { status, samples }] of results.entries())
    if (givesWay && samples && status !== 'ok' && !isSettled() && canGoOn(context))
      await tryOut(methods[index], index, false);
  if (!believed.length) return { results, trusted: crude };

  let [trusted]: MethodResult[] = believed;
  const confirmed = isConfirmed(believed) || borneOut();
  // Where the answer is exact, only a finer CoV than the usual one is worth a longer run.
  const isEnough = borneOut() && goal.cov >= COV.first;
  if (confirmed && !isEnough && (trusted.cov ?? 0) > goal.cov && canGoOn(context)) {
    const effort = ({ cov, evaluations }: Estimate): number => square(cov ?? 0) * evaluations;
    const [quickest] = believed.toSorted((a, b) => effort(a) - effort(b));
    const method = quickest.method as SimulationMethod;
    const maxSamples = await allowance(context, goal.maxSamples, method, 1);
    const worthwhile = maxSamples > 1.1 * quickest.evaluations;
    const longer = worthwhile ? await estimate(method, context, { ...goal, maxSamples }, 1) : quickest;
    if (
      isSound(longer) &&
      (longer.cov ?? 0) <= (trusted.cov ?? 0) &&
      standardScore(longer, believed[0]) > -5
    ) {
      results[results.indexOf(quickest)] = longer;
      trusted = longer;
    }
  }

  const index = results.indexOf(trusted);
  const missed = confirmed && !exact && (await missedPole(context, trusted));
  if (!confirmed) results[index] = unconfirmed(trusted, results);
  else if (missed) results[index] = missed;
  else if (trusted.status === 'ok' && (trusted.cov ?? 0) > goal.cov)
    results[index] = { ...trusted, status: 'imprecise' };
  return { results, trusted: results[index] };
}

/** Among several methods each has a limit of its own, far below the user's. That is not the end of the budget. */
export function withTurnsNamed({ results, trusted }: Simulations, { maxSamples }: Goal): Simulations {
  const reworded = results.map((result) => ({
    ...result,
    warnings: result.warnings.map((warning) =>
      result.evaluations < maxSamples / 2 && warning.startsWith('The budget ended')
        ? `${warning.replace('The budget', 'Its turn among the methods')} Run it alone to go further.`
        : warning,
    ),
  }));
  return { results: reworded, trusted: reworded[results.indexOf(trusted)] ?? trusted };
}
