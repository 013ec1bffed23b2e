import { evaluator } from '../graph/evaluate.ts';
import type { Problem, Process } from '../model/problem.ts';
import { ln, log1p } from '../numerics/elementary.ts';
import { findRoot } from '../numerics/root.ts';
import { clamp, normalCdf, normalPdf, normalQuantile } from '../numerics/special.ts';

/** The chance that a process takes a value at which g fails, for these values of all else. */
export function dangerOf(
  problem: Problem,
  process: Process | undefined,
  isHigh: boolean,
): (inputs: Float64Array) => number {
  const { value } = evaluator(problem.limitState);
  if (!process) return (inputs) => Number(!(value(inputs) > 0));
  const { index } = process;
  const { fromNormal, cdf, survival, sd, parts } = problem.variables[index].distribution;
  const [mild, usual, high, severe] = [-8, 0, 3, 30].map((z) => fromNormal(isHigh ? z : -z));
  // A value on the limit fails.
  const nudge = parts ? 1e-9 * sd : 0;
  const beyond = isHigh ? (x: number) => survival(x - nudge) : (x: number) => cdf(x + nudge);
  return (inputs) => {
    const g = (x: number): number => {
      inputs[index] = x;
      return value(inputs);
    };
    // Most limit states are linear in a load.
    const [first, second] = [g(usual), g(high)];
    const guess = usual + ((high - usual) * first) / (first - second);
    const miss = Math.abs(g(guess));
    // A count of limits is exactly 0 over a whole stretch, which starts elsewhere.
    if (miss < 1e-9 * Math.abs(first - second) && (miss > 0 || g(guess - 1e-7 * (high - usual)) > 0))
      return beyond(guess);
    if (g(severe) > 0) return 0;
    if (!(g(mild) > 0)) return 1;
    const [safe, failed] = !(first > 0) ? [mild, usual] : second > 0 ? [high, severe] : [usual, high];
    return beyond(findRoot((x) => g(x) || -Number.MIN_VALUE, safe, failed, 1e-10 * Math.abs(high - usual)));
  };
}

/** The mean of a rate that changes by a steady factor. */
const logMean = (a: number, b: number): number =>
  a > 0 && b > 0 && Math.abs(a - b) > 0.02 * a ? (a - b) / ln(a / b) : (a + b) / 2;

/** The expected number of times in `length` that a process brings a failing value, as their chance goes from p to q. */
export function arrivals({ kind, every }: Process, p: number, q: number, length: number): number {
  if (kind === 'fixed') return (-log1p(-Math.min(1 - 1e-16, logMean(p, q))) * length) / every;
  if (kind !== 'smooth') return (logMean(p, q) * length) / every;
  // Rice's formula, for a barrier that moves.
  const [a, b] = [p, q].map((chance) => clamp(-normalQuantile(chance), -8, 37));
  const speed = Math.SQRT2 / every;
  const retreat = (b - a) / length / speed;
  return (
    length *
    speed *
    logMean(normalPdf(a), normalPdf(b)) *
    Math.max(0, normalPdf(retreat) - retreat * normalCdf(-retreat))
  );
}
