import {
  type CodeCheck,
  codeCheck,
  type Declined,
  formatProbability,
  isResult,
  type MethodResult,
  noAnswer,
  type Outcome,
} from '@betaproof/core';
import { type EngineName, engineName } from '@betaproof/sampler';
import type { EvidenceFindings, Failures } from './evidence/findings.ts';
import type { Settings } from './options.ts';
import type { Subject } from './subject.ts';
import type { TimeFindings } from './time/findings.ts';
import { refutes } from './verify/agreement.ts';
import { type Comparison, compareAll, exactAmong } from './verify/compare.ts';
import type { Simulations } from './verify/cross-check.ts';
import { meetsTarget, summarise } from './verify/summary.ts';

/** What the methods found for one problem. Plain data. */
export interface Analysis {
  seed: number;
  /** The engine that was used, which is `reference` where SIMD is missing. */
  engine: EngineName;
  /** The entry of `results` to quote. */
  answer: MethodResult;
  /** The verdict in words. */
  summary: string;
  results: MethodResult[];
  comparisons: Comparison[];
  /** The analytical methods that do not apply, and why. */
  declined: Declined[];
  targetBeta?: number;
  /** `null` where the answer cannot tell. */
  meetsTarget?: boolean | null;
  check?: CodeCheck;
  time?: TimeFindings;
  evidence?: EvidenceFindings;
  failures?: Failures;
  /** About the run as a whole. Each result has its own too. */
  warnings: string[];
  interrupted?: true;
}

/** A run that was stopped before any method could start. */
export function stoppedEarly({ method, seed, engine }: Settings): Analysis {
  const answer = noAnswer(method === 'auto' ? 'mc' : method, 'It was stopped before it had an estimate.');
  const summary = 'It was stopped while the correlations were being worked out.';
  return {
    seed,
    engine: engineName(engine),
    answer,
    summary,
    results: [answer],
    comparisons: [],
    declined: [],
    warnings: [],
    interrupted: true,
  };
}

/** Compares what the methods found, and says which number to quote. */
export function conclude(
  { context, designMargin }: Subject,
  outcomes: readonly Outcome[],
  simulations?: Simulations,
): Analysis {
  const { problem, seed, job, signal } = context;
  let trusted = simulations?.trusted;
  let results = [...outcomes.filter(isResult), ...(simulations?.results ?? [])];
  const comparisons = trusted ? compareAll(results, trusted) : [];

  // An exact method is the answer, unless sampling contradicts it. Either may then be at fault.
  const claimed = exactAmong(results);
  if (claimed && trusted && refutes(trusted, claimed)) {
    const doubted = (result: MethodResult, warning: string): MethodResult => ({
      ...result,
      status: 'unreliable',
      warnings: [...result.warnings, warning],
    });
    const rival = doubted(
      trusted,
      `An exact method contradicts it, with Pf = ${formatProbability(claimed.pf)}.`,
    );
    results = results.map((result) => {
      if (result === trusted) return rival;
      return exactAmong([result]) ? doubted(result, 'Simulation contradicts it.') : result;
    });
    trusted = rival;
  }
  const sampled = trusted?.status === 'failed' ? undefined : trusted;
  const answer =
    exactAmong(results) ??
    sampled ??
    results.find(({ status }) => status === 'ok') ??
    results.find(({ pf }) => pf !== null) ??
    results[0];

  const meets = meetsTarget(answer, problem.targetBeta);
  const check = codeCheck(problem, meets, designMargin);
  return {
    seed,
    engine: engineName(job.engine),
    answer,
    summary: summarise(answer, comparisons),
    results,
    comparisons,
    declined: outcomes.filter((outcome): outcome is Declined => !isResult(outcome)),
    ...(problem.targetBeta !== undefined && { targetBeta: problem.targetBeta, meetsTarget: meets }),
    ...(check && { check }),
    warnings: [],
    ...(signal?.aborted && { interrupted: true }),
  };
}
