// A pinned result beside the present one.
import type { RunResult } from '@betaproof/analysis';
import { type MethodResult, normalPdf } from '@betaproof/core';
import { isApproximate } from '@betaproof/report';

export interface Difference {
  /** The two that are compared. */
  before: MethodResult;
  after: MethodResult;
  /** Absent unless both have a finite β. */
  change?: number;
  /** Half of its 95% interval, from the scatter of simulations. */
  margin: number;
}

const errorOfBeta = ({ pf, beta, cov }: MethodResult): number =>
  pf && cov && beta !== null ? (cov * pf) / normalPdf(beta) : 0;

/** Where one answer is an approximation, the other side's own is taken, or Δβ would hold that method's error. */
export function differenceOf(pinned: RunResult, present: RunResult): Difference {
  const like = ({ results, answer }: RunResult, other: MethodResult): MethodResult =>
    (isApproximate(other) && results.find(({ method, beta }) => method === other.method && beta !== null)) ||
    answer;
  const before = like(pinned, present.answer);
  const after = like(present, before);
  return {
    before,
    after,
    change: before.beta === null || after.beta === null ? undefined : after.beta - before.beta,
    margin: 1.96 * Math.hypot(errorOfBeta(before), errorOfBeta(after)),
  };
}
