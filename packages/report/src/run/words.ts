import type { RunResult } from '@betaproof/analysis';
import {
  capitalised,
  formatCount,
  formatNumber,
  formatPercent,
  formatProbability,
  isOfTime,
  METHOD_LABELS,
  type MethodResult,
  normalQuantile,
} from '@betaproof/core';

/** It rests on an assumption that only a simulation can check. */
export const isApproximate = ({ method, ci95 }: MethodResult): boolean =>
  method === 'form' || method === 'sorm' || (isOfTime(method) && !ci95);

/** Pf, or the bound that stands in for it where no sample failed. */
export function pfText({ pf, beta, ci95, cov }: Pick<MethodResult, 'pf' | 'beta' | 'ci95' | 'cov'>): string {
  if (pf === null) return ci95 ? `< ${formatProbability(ci95[1], 2)}` : 'none';
  return pf === 0 && beta !== null ? '< 1e-308' : formatProbability(pf, ci95 || cov ? 3 : 4);
}

export function betaText({
  pf,
  beta,
  ci95,
  cov,
}: Pick<MethodResult, 'pf' | 'beta' | 'ci95' | 'cov'>): string {
  if (beta !== null) return beta.toFixed(ci95 || cov ? 3 : 4);
  if (ci95)
    return pf === null
      ? `> ${(-normalQuantile(ci95[1])).toFixed(2)}`
      : `< ${(-normalQuantile(ci95[0])).toFixed(2)}`;
  return pf === null ? 'none' : pf === 0 ? '∞' : '-∞';
}

export function intervalText({ ci95 }: Pick<MethodResult, 'ci95'>): string {
  if (!ci95) return '';
  // Enough digits to tell the ends apart.
  const digits = Math.min(8, Math.max(3, Math.ceil(1 - Math.log10(1 - ci95[0] / ci95[1]))));
  return ci95.map((end) => formatProbability(end, digits)).join(' to ');
}

export const equals = (value: string): string => (/^[<>]/.test(value) ? value : `= ${value}`);

/** "Pf = 2.977e-5, β = 4.0147", with the target where there is one. */
export function headline({ answer, targetBeta, meetsTarget, model, time }: RunResult): string {
  if (answer.status === 'failed') return 'No answer';
  const verdict = meetsTarget === null ? 'undecided' : meetsTarget ? 'met' : 'missed';
  const target =
    targetBeta === undefined
      ? ''
      : ` (target ${formatNumber(targetBeta)}${time?.targetFor === 'period' ? ' for each period' : ''}: ${verdict})`;
  const doubt = answer.status === 'ok' ? '' : ` [${answer.status}]`;
  return `Pf ${equals(pfText(answer))}, β ${equals(betaText(answer))}${model.given?.length ? ', given the evidence' : ''}${target}${doubt}`;
}

/** What active learning spent, and what its interval rests on. */
export function learningText({ results }: RunResult): string {
  const { learning, evaluations = 0 } = results.find((result) => result.learning) ?? {};
  if (!learning) return '';
  const { calls, surrogateError } = learning;
  const count = (...roles: string[]): number => calls.filter(({ role }) => roles.includes(role)).length;
  const known = count('known') ? `, beside ${formatCount(count('known'))} earlier answers` : '';
  const error =
    surrogateError === null
      ? ''
      : ` Its interval includes ${formatPercent(surrogateError)} for the surrogate's error.`;
  return `Active learning called g ${formatCount(evaluations)} times${known}: ${count('check')} of them to check its surrogate, and ${count('scout', 'trace')} to look for other failure regions.${error}`;
}

/** Every warning of a run, each with the method that gave it. */
export function warningsOf({ warnings, results }: RunResult): string[] {
  const own = results.flatMap((result) =>
    result.warnings.map((warning) => `${capitalised(METHOD_LABELS[result.method])}: ${warning}`),
  );
  return [...warnings, ...own];
}
