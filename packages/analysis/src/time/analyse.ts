import {
  codeCheck,
  type Declined,
  formatProbability,
  isAnalytical,
  isOfTime,
  isResult,
  listOf,
  ln,
  type MethodResult,
  noAnswer,
  type Outcome,
  refuse,
  type SimulationMethod,
  square,
  TIME_METHODS,
} from '@betaproof/core';
import { type Context, engineName, estimate, type Goal, timed } from '@betaproof/sampler';
import type { Analysis } from '../conclude.ts';
import type { Settings } from '../options.ts';
import { agree, type Estimate, isSound, refutes, standardScore } from '../verify/agreement.ts';
import { compareAll } from '../verify/compare.ts';
import { meetsTarget, summarise } from '../verify/summary.ts';
import { compareOverTime } from './compare.ts';
import { judgedResult, timeFindings } from './findings.ts';
import { methodsOverTime } from './shortcuts.ts';

/** The CoV of histories that only have to bear out an exact integration, and the work of a crude check. */
const CHECK = { cov: 0.04, work: 1.5e8 };
/** An approximate integration gives the rows their shape if it is within this factor of the simulation. */
const GUIDES = 1.15;
const COMMON_PF = 0.1;

/** The integration, where it assumes nothing and has reached its goal. */
const exactOf = (results: readonly MethodResult[]): Estimate | undefined =>
  results.find(
    (result): result is Estimate =>
      result.method === 'integration' && result.status === 'ok' && result.ci95 !== undefined,
  );

const guides = (integration: MethodResult | undefined, answer: MethodResult): integration is MethodResult =>
  Boolean(
    integration?.pf &&
      answer.pf &&
      Math.abs(ln(integration.pf / answer.pf)) < ln(GUIDES) + 2 * (answer.cov ?? 0),
  );

/** The histories that check an analytical answer, or that give the answer. The first is the one to believe. */
async function simulated(
  context: Context,
  goal: Goal,
  integration: MethodResult | undefined,
): Promise<MethodResult[]> {
  if (goal.samples !== undefined) return [await estimate('mc', context, goal)];
  const exact = integration && exactOf([integration]);
  // Where failures are common, counting them is quicker than steering them.
  const method = (exact?.pf ?? 0) > COMMON_PF && !context.problem.evidence ? 'mc' : 'importance';
  const givesWay = !exact && !context.problem.evidence;
  let result = await estimate(method, context, {
    ...goal,
    cov: exact ? Math.max(goal.cov, CHECK.cov) : goal.cov,
    forRows: !integration,
    mostWork: exact && 3 * CHECK.work,
    givesWay,
  });
  if (context.signal?.aborted) return [result];
  // One check in a thousand misses by chance, so a closer one decides.
  const isInDoubt = exact
    ? !(result.pf && (result.cov ?? 1) < 0.15 && agree(result as Estimate, exact))
    : integration && result.pf && !guides(integration, result);
  if (isInDoubt) result = await estimate(method, context, { ...goal, forRows: true, givesWay }, 1);
  // Where steering has failed, crude histories give the answer if they need no more than it has had.
  const takesOver =
    givesWay && !isSound(result) && 2 * (result.samples ?? 0) * (result.pf ?? 0) * square(goal.cov) > 1;
  if (!takesOver && (exact || guides(integration, result))) return [result];

  const check = { ...goal, cov: Math.max(goal.cov, CHECK.cov), mostWork: CHECK.work };
  const crude = await estimate('mc', context, takesOver ? goal : check);
  if (!isSound(result)) return isSound(crude) || result.pf === null ? [crude, result] : [result, crude];
  if (!refutes(crude, result)) return isSound(crude) ? [result, crude] : [result];
  const warning = `Crude histories contradict it, with Pf = ${formatProbability(crude.pf ?? 0, 2)}.`;
  return [{ ...result, status: 'unreliable', warnings: [...result.warnings, warning] }, crude];
}

/** Says which number to quote, and gives its curve. `simulations` start with the one to believe. */
export async function concludeOverTime(
  context: Context,
  outcomes: readonly Outcome[],
  simulations: readonly MethodResult[] = [],
): Promise<Analysis> {
  const { problem, seed, job, signal } = context;
  const analytical = outcomes.filter(isResult);
  const integration = analytical.find(({ method }) => method === 'integration');
  const exact = exactOf(analytical);
  const trusted = simulations.at(0);
  const isContradicted =
    exact &&
    trusted &&
    (isSound(trusted) ? Math.abs(standardScore(exact, trusted)) > 4.5 : refutes(trusted, exact));
  const chosen =
    (!isContradicted && exact) ||
    (trusted?.pf && trusted) ||
    (integration?.pf && integration) ||
    trusted ||
    analytical[0];
  const doubt = `Integration and the simulated histories contradict each other, with ${[exact, trusted].map((one) => formatProbability(one?.pf ?? 0, 3)).join(' and ')}.`;
  const doubted = isContradicted && { status: 'unreliable' as const, warnings: [...chosen.warnings, doubt] };

  const hasPf = (result: MethodResult): result is Estimate => result.pf !== null;
  const comparisons = [
    ...analytical.filter(hasPf).flatMap((result) => {
      const reference = result === chosen || result === integration ? trusted : chosen;
      return reference && reference.status !== 'failed' && result !== reference
        ? compareOverTime(problem, result, reference)
        : [];
    }),
    ...(trusted ? compareAll(simulations, trusted) : []),
  ];
  const time = await timeFindings(
    context,
    chosen,
    guides(integration, chosen) && chosen.method !== 'mc' ? integration : undefined,
  );
  const results = [...analytical, ...simulations].map((result) => {
    const { curve, ...rest } = result;
    return result === chosen ? { ...rest, ...doubted } : rest;
  });
  const answer = results[[...analytical, ...simulations].indexOf(chosen)];
  const meets = meetsTarget(judgedResult({ answer, time }), problem.targetBeta);
  const check = codeCheck(problem, meets);
  const isUnchecked = !trusted && answer.pf !== null && !exact;
  return {
    seed,
    engine: engineName(job.engine),
    answer,
    summary: `${summarise(answer, comparisons)}${isUnchecked ? ' It is an approximation, and no simulation has checked it.' : ''}`,
    results,
    comparisons,
    declined: outcomes.filter((outcome): outcome is Declined => !isResult(outcome)),
    time,
    ...(problem.targetBeta !== undefined && { targetBeta: problem.targetBeta, meetsTarget: meets }),
    ...(check && { check }),
    warnings: [],
    ...(signal?.aborted && { interrupted: true }),
  };
}

/** A problem with time, by the one method of `settings` or by all. `sampling` says how `auto` is to check them. */
export async function analyseOverTime(
  context: Context,
  settings: Settings,
  sampling: SimulationMethod | 'auto' | 'none' = 'auto',
): Promise<Analysis> {
  const { method } = settings;
  const methods = methodsOverTime(context, settings);
  if (method === 'auto') {
    const outcomes: Outcome[] = [];
    for (const name of TIME_METHODS) outcomes.push(await timed(name, methods[name]));
    const integration = outcomes
      .filter(isResult)
      .find((result) => result.method === 'integration' && result.pf);
    if (sampling === 'none')
      return concludeOverTime(
        context,
        outcomes.some(isResult) ? outcomes : [...outcomes, noAnswer('integration', 'It does not apply.')],
      );
    return concludeOverTime(
      context,
      outcomes,
      sampling === 'auto'
        ? await simulated(context, settings, integration)
        : [await estimate(sampling, context, settings)],
    );
  }
  if (method === 'active' || isAnalytical(method))
    return refuse(
      [`--method ${method}`],
      'It does not apply: the model has "time".',
      `Leave out --method, or use ${listOf([...TIME_METHODS, 'importance', 'mc'], 'or')}.`,
    );
  if (!isOfTime(method)) return concludeOverTime(context, [], [await estimate(method, context, settings)]);
  const outcome = await timed(method, methods[method]);
  if (isResult(outcome)) return concludeOverTime(context, [outcome]);
  return refuse(
    [`--method ${method}`],
    `It does not apply: ${outcome.declined}.`,
    'Leave out --method to run those that do.',
  );
}
