import type { MethodResult, Problem } from '@betaproof/core';
import {
  createContext,
  createPool,
  engineName,
  type Plan,
  resultOfShards,
  type ShardTallies,
} from '@betaproof/sampler';
import { explained } from './analyse.ts';
import { type Analysis, conclude } from './conclude.ts';
import { evidenceWarnings } from './evidence/conflict.ts';
import type { Settings } from './options.ts';
import { subjectOf } from './subject.ts';
import { concludeOverTime } from './time/analyse.ts';
import { doubtingMissedPoints } from './verify/screen.ts';

/** What the shards of a run by `mc` or `importance` have found. */
export interface Shares {
  /** The plan that they all followed, or the result that they all came to without sampling. */
  start: { plan: Plan } | { result: MethodResult };
  /** In order. */
  tallies: readonly ShardTallies[];
  seconds: number;
  /** For an outside limit state: g at the design values of the code check. */
  designMargin?: number;
}

/** The analysis that one machine would have made. It calls no solver. */
export async function analyseShares(problem: Problem, settings: Settings, shares: Shares): Promise<Analysis> {
  const { start, tallies, seconds, designMargin } = shares;
  const solver = designMargin === undefined ? undefined : { step: 0, evaluate: async () => [designMargin] };
  const subject = await subjectOf(createContext(problem, settings, { pool: createPool() }), settings, solver);
  const { context } = subject;
  const result =
    'plan' in start
      ? await doubtingMissedPoints(context, settings, resultOfShards(context, settings, start.plan, tallies))
      : start.result;
  const found = problem.time
    ? await concludeOverTime(context, [], [{ ...result, seconds }])
    : conclude(subject, [{ ...result, seconds }]);
  // The prior answer would take calls of a solver.
  const analysis = solver ? found : await explained(subject, settings, found).finally(context.pool.close);
  return { ...analysis, warnings: await evidenceWarnings(context), engine: engineName(settings.engine) };
}
