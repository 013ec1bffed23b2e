import {
  ANALYTICAL_METHODS,
  isAnalytical,
  isOfTime,
  isResult,
  type MethodName,
  noAnswer,
  type Outcome,
  type Problem,
  refuse,
  type SimulationMethod,
  Stopped,
} from '@betaproof/core';
import {
  createContext,
  createPool,
  engineWarnings,
  estimate,
  type Ledger,
  type Pool,
  posteriorCloud,
  posteriorOf,
  type Steering,
  timed,
} from '@betaproof/sampler';
import { OUTSIDE_BUDGET, type Solver } from '@betaproof/solvers';
import { type Groundwork, learnActively } from './active.ts';
import { type Analysis, conclude } from './conclude.ts';
import { evidenceWarnings } from './evidence/conflict.ts';
import { evidenceFindings, failuresOf } from './evidence/findings.ts';
import { type AnalysisOptions, type Settings, settingsOf } from './options.ts';
import { type Subject, subjectOf } from './subject.ts';
import { analyseOverTime } from './time/analyse.ts';
import { historiesOf } from './time/findings.ts';
import { simulateAutomatically } from './verify/auto.ts';
import { exactAmong } from './verify/compare.ts';
import { withTurnsNamed } from './verify/cross-check.ts';
import { earlyWord, shareToLearn, simulateAfter } from './verify/learnt.ts';
import { doubtingMissedPoints, screened } from './verify/screen.ts';

/** What the project's own applications may add to the public options. */
export interface Resources extends Steering, Groundwork {
  /** A pool to use and leave open. */
  pool?: Pool;
  ledger?: Ledger;
  /** The simulations to check them by, in place of those that `auto` would choose. */
  simulate?: typeof simulateAutomatically;
  /** The same for a model with time. */
  histories?: SimulationMethod | 'auto';
  /** Leaves out the prior, the posterior and the failed samples. */
  answerOnly?: boolean;
  /** Works out g in place of the problem's own limit state. */
  solver?: Solver;
  /** Is told of a first estimate, where the run goes on for much longer. */
  onNotice?(message: string, isWarning: boolean): void;
}

async function analyticalOutcomes({ context, analytical }: Subject): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const name of ANALYTICAL_METHODS) {
    outcomes.push(await timed(name, analytical[name]));
    await context.breathe();
  }
  return outcomes;
}

async function byOneMethod(
  subject: Subject,
  settings: Settings,
  method: MethodName,
  { known, shared }: Groundwork,
): Promise<Analysis> {
  const { context, analytical, solver } = subject;
  if (isOfTime(method))
    refuse(
      [`--method ${method}`],
      'It does not apply: the model has no "time".',
      'Add one such as time: {horizon: 50}.',
    );
  if (method === 'active') {
    // The code check has had a call.
    const before = solver ? settings.maxSamples - context.supply.remaining() : 0;
    const result = await learnActively(context, settings, { solver, known, shared });
    return conclude(subject, [{ ...result, evaluations: before + result.evaluations }]);
  }
  if (!isAnalytical(method)) {
    const result = await screened(context, settings, await estimate(method, context, settings));
    return conclude(subject, [await doubtingMissedPoints(context, settings, result)]);
  }
  const outcome = await timed(method, analytical[method]);
  if (isResult(outcome)) return conclude(subject, [outcome]);
  // Stopped early, a method declines for want of what it would have found.
  if (context.signal?.aborted)
    return conclude(subject, [noAnswer(method, 'It was stopped before it had an estimate.')]);
  const mend = 'Leave out --method to run those that do.';
  return refuse([`--method ${method}`], `It does not apply: ${outcome.declined}.`, mend);
}

async function byAllMethods(
  subject: Subject,
  settings: Settings,
  { simulate = simulateAutomatically, known, onNotice }: Resources = {},
): Promise<Analysis> {
  const { context, solver } = subject;
  if (solver && !solver.isFirstRelease && settings.samples === undefined && !context.problem.evidence) {
    const maxSamples = shareToLearn(settings.maxSamples, context.problem.variables.length);
    const learnt = await learnActively(context, { ...settings, maxSamples }, { solver, known });
    const word = earlyWord(learnt, context);
    if (word) onNotice?.(word, false);
    return conclude(
      subject,
      await analyticalOutcomes(subject),
      await simulateAfter(learnt, context, settings),
    );
  }
  const outcomes = await analyticalOutcomes(subject);
  const exact = exactAmong(outcomes.filter(isResult));
  const simulations = await simulate(context, settings, exact);
  return conclude(subject, outcomes, solver ? simulations : withTurnsNamed(simulations, settings));
}

async function priorAnswer(subject: Subject, settings: Settings): Promise<Outcome> {
  // It is no part of the saved work, and is never worth more than the usual effort.
  const method =
    settings.method !== 'auto' && (isAnalytical(settings.method) || isOfTime(settings.method))
      ? settings.method
      : 'auto';
  const usual = settingsOf({ ...settings, method, samples: undefined, cov: Math.max(0.02, settings.cov) });
  const before = await subject.without();
  if (before.context.problem.time) return (await analyseOverTime(before.context, usual)).answer;
  return method === 'auto' || isOfTime(method)
    ? (await byAllMethods(before, usual)).answer
    : timed(method, before.analytical[method]);
}

/** Adds what no answer rests on: the prior and the posterior, a few histories, and what the failed samples show. */
export async function explained(subject: Subject, settings: Settings, analysis: Analysis): Promise<Analysis> {
  const { context } = subject;
  const { problem, supply } = context;
  const { time, answer, results } = analysis;
  if (analysis.interrupted) return analysis;
  const cloud = problem.evidence || time?.from ? await posteriorCloud(context) : undefined;
  const isBlind = settings.method === 'auto' && !time && answer.pf && !results.some(({ alpha }) => alpha);
  const failures = isBlind && supply.spare ? await failuresOf(context, cloud) : undefined;
  return {
    ...analysis,
    ...(time && { time: { ...time, histories: await historiesOf(context) } }),
    ...(cloud && { evidence: evidenceFindings(context, cloud, await priorAnswer(subject, settings)) }),
    ...(failures && { failures }),
  };
}

/**
 * Runs one method on a problem, or by default each analytical method that applies, checked by simulation.
 *
 * @throws InputError for bad options, and for a method that does not apply.
 */
export async function analyse(
  problem: Problem,
  options: AnalysisOptions & Resources = {},
): Promise<Analysis> {
  const settings = settingsOf(options, options.solver && OUTSIDE_BUDGET);
  const pool = options.pool ?? createPool({ workers: options.workers });
  const earlierCrashes = pool.crashes.length;
  try {
    const { solver, recall, adopt, extend, part, isThorough } = options;
    const context = {
      ...createContext(problem, settings, { ...options, pool }),
      recall,
      adopt,
      extend,
      part,
      isThorough,
    };
    const subject = await subjectOf(context, settings, solver);
    // This refuses evidence that cannot happen.
    if (problem.evidence)
      await posteriorOf(context).catch((error) =>
        error instanceof Stopped ? undefined : Promise.reject(error),
      );
    const found = problem.time
      ? await analyseOverTime(context, settings, options.histories)
      : settings.method === 'auto'
        ? await byAllMethods(subject, settings, options)
        : await byOneMethod(subject, settings, settings.method, options);
    const analysis = options.answerOnly || part ? found : await explained(subject, settings, found);
    if (!found.interrupted) analysis.warnings.push(...(await evidenceWarnings(context)));
    const crashes = pool.crashes.slice(earlierCrashes);
    analysis.warnings.push(...engineWarnings(settings.engine));
    if (crashes.length) {
      const who = crashes.length > 1 ? `${crashes.length} workers` : 'A worker';
      analysis.warnings.push(
        `${who} crashed (${crashes[0]}). The work was done elsewhere, and the result is not affected.`,
      );
    }
    return analysis;
  } finally {
    if (!options.pool) pool.close();
  }
}
