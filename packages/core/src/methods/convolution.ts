import { inputsOf, type Program } from '../graph/program.ts';
import type { Problem } from '../model/problem.ts';
import { normalQuantile } from '../numerics/special.ts';
import { type Steps, stepwise } from '../steps.ts';
import { formatPercent } from '../text/numbers.ts';
import { axisOf } from './convolution/axis.ts';
import { canEnclose } from './convolution/enclose.ts';
import { type ConvolutionIntegrand, integrandOf, reordered } from './convolution/pair.ts';
import { invalidProbability, planeProbability } from './convolution/plane.ts';
import { type Integrand, splitIntoModes } from './convolution/split.ts';
import { sumProbability } from './convolution/sum.ts';
import { sumOf } from './convolution/terms.ts';
import { specialise } from './exact/specialise.ts';
import { isTotal } from './modes/count.ts';
import { finiteOrNull, INVALID_SHARE, isResult, type Outcome } from './result.ts';

export type { ConvolutionIntegrand };

/** The relative errors up to which an answer is `ok`, and up to which it is given at all. */
const ACCURATE = 1e-6;
const USABLE = 1e-2;

const decline = (declined: string): Outcome => ({ method: 'convolution', declined });

/** Why no convolution suits the variables that g uses, if that is plain at once. */
function obstacle(
  { variables, correlation }: Problem,
  program: Program,
  used: readonly number[],
): string | undefined {
  if (!used.length) return 'g depends on no variable';
  const isUsed = new Set(used);
  const pair = correlation?.pairs.find(({ i, j, rho }) => rho !== 0 && isUsed.has(i) && isUsed.has(j));
  if (pair) return `${variables[pair.i].name} and ${variables[pair.j].name} are correlated`;
  if (canEnclose(program)) return undefined;
  const dependent = used.map((index) => variables[index]).find(({ derived }) => derived);
  return dependent
    ? `${dependent.name} depends on other variables`
    : 'g solves an equation, so its shape cannot be proved';
}

/** Takes the smaller side, since β would lose its digits in a Pf near 1. */
function* outcomeOf({ probability, basis }: Integrand, bounded: boolean): Steps<Outcome> {
  yield { name: 'Convolution' };
  const failed = yield* probability('failed');
  if (typeof failed === 'string') return decline(failed);
  const flipped = failed.value > 0.9 && failed.error < USABLE;
  const smaller = flipped ? yield* probability('safe') : failed;
  if (typeof smaller === 'string') return decline(smaller);
  const { value, error, evaluations } = smaller;
  if (!(error <= USABLE * value)) return decline('the integral does not converge for a g of this shape');
  const accurate = error <= ACCURATE * value;
  const warnings = [];
  if (!accurate)
    warnings.push(
      `The integral has converged only to a relative error of about ${(error / value).toExponential(0)}.`,
    );
  if (value === 0 && !bounded)
    warnings.push(`${flipped ? '1 − Pf' : 'Pf'} is either 0 or below 1e-300, where the integral ends.`);
  const invalidShare = failed.invalid ? Math.min(1, failed.invalid / failed.value) : 0;
  const doubted = invalidShare > INVALID_SHARE;
  if (doubted)
    warnings.push(
      `Points where g is not a number count as failures, and make up ${formatPercent(invalidShare)} of Pf.`,
    );
  return {
    method: 'convolution',
    status: doubted ? 'unreliable' : accurate ? 'ok' : 'imprecise',
    pf: flipped ? 1 - value : value,
    beta: finiteOrNull((flipped ? 1 : -1) * normalQuantile(value) + 0),
    evaluations: evaluations + (flipped ? failed.evaluations : 0),
    seconds: 0,
    warnings,
    basis,
    ...(doubted && { invalidShare }),
  };
}

/** For any g of one or two variables, and for a sum of terms that each depend on one. */
function wholeIntegrand(variables: Problem['variables'], program: Program): Integrand | undefined {
  const used = inputsOf(program);
  if (used.length > 2) {
    const sum = sumOf(program, variables);
    return (
      sum && {
        basis: `a sum of ${used.length} independent terms`,
        probability: (side) => sumProbability(sum, side),
      }
    );
  }
  // The inner variable is evaluated most, so it is the cheaper one.
  const axes = used
    .map((index) => ({ index, ...axisOf(variables[index].distribution) }))
    .sort((a, b) => a.cost - b.cost);
  const g = reordered(
    program,
    axes.map(({ index }) => index),
  );
  return {
    basis: `integration over ${used.map((index) => variables[index].name).join(' and ')}`,
    *probability(side) {
      const estimate = yield* planeProbability.inSteps(g, axes, side);
      if (side === 'safe' || isTotal(g) || !(estimate.error < USABLE * estimate.value)) return estimate;
      return { ...estimate, invalid: yield* invalidProbability(g, axes, 1e-3 * estimate.value) };
    },
  };
}

/**
 * Pf by numerical integration, for independent variables: any g of one or two of them, a sum of any number of
 * terms that each depend on one, or modes that share at most one. Where g is not a number, it has failed.
 */
export const convolution = stepwise(function* (problem: Problem): Steps<Outcome> {
  const { variables } = problem;
  const program = specialise(problem);
  const used = inputsOf(program);
  const reason = obstacle(problem, program, used);
  if (reason) return decline(reason);
  const bounded = used.every((index) => variables[index].distribution.support.every(Number.isFinite));
  const whole = wholeIntegrand(variables, program);
  const outcome = whole && (yield* outcomeOf(whole, bounded));
  if (outcome && isResult(outcome)) return outcome;
  const split = splitIntoModes(problem, (margin) => wholeIntegrand(variables, margin));
  if (split) return yield* outcomeOf(split, bounded);
  return (
    outcome ??
    decline(
      'g has more than two variables, and is not a sum of terms with one variable each, nor a system whose modes can be integrated apart',
    )
  );
});

/**
 * The integrand of a convolution of two variables, at `points` even steps over the range that matters.
 * Undefined for any other problem, and where Pf is 0.
 */
export function convolutionIntegrand(problem: Problem, points = 200): ConvolutionIntegrand | undefined {
  const program = specialise(problem);
  const used = inputsOf(program);
  if (used.length !== 2 || !isResult(convolution(problem))) return undefined;
  return integrandOf(program, problem.variables, used, points);
}
