import type { Distribution } from '../distributions/distribution.ts';
import type { Program } from '../graph/program.ts';
import type { InputFacts } from '../graph/signs.ts';

export type Role = 'resistance' | 'load';

/** What the code check needs to know of a variable. */
export interface Factored {
  name: string;
  unit?: string;
  role?: Role;
  gamma?: number;
  /** The characteristic value. */
  nominal: number;
}

export interface Variable extends Factored {
  /** That of its input. */
  distribution: Distribution;
  /** Where a parameter is random or a copula joins it to others, its input only drives it. */
  derived?: {
    /** Its own value, from the inputs. */
    value: Program;
    marginal(): Marginal;
  };
}

/** What describes a quantity over all values of the variables. */
export type Marginal = Pick<Distribution, 'mean' | 'sd' | 'quantile'>;

export const marginalOf = ({ distribution, derived }: Variable): Marginal =>
  derived?.marginal() ?? distribution;

/** The value of an input that does not vary: a constant, or a variable that a branch holds at one value. */
export function fixedValue(
  { variables, constants }: Pick<Problem, 'variables' | 'constants'>,
  input: number,
): number | undefined {
  if (input >= variables.length) return constants[input - variables.length];
  const { spec } = variables[input].distribution;
  return spec.dist === 'deterministic' ? spec.value : undefined;
}

export const factsOf =
  (problem: Pick<Problem, 'variables' | 'constants'>): InputFacts =>
  (input) =>
    fixedValue(problem, input) ?? { positive: problem.variables[input].distribution.support[0] >= 0 };

/** What is known, as programs over the problem's inputs. */
export interface Evidence {
  /** ln L, apart from a constant. −∞ or NaN where the evidence could not have come about. */
  logLikelihood: Program;
  /** The same in its parts, for a search: ln L = smooth − ½ Σ residual², where every margin is at least 0. */
  margins: readonly Program[];
  residuals: readonly Program[];
  smooth?: Program;
  /** For each quantity that is held between two bounds, a residual that is ±1.5 at those. */
  bands: readonly Program[];
  /** L is a probability, and no density. */
  isProbability: boolean;
  /** The program that is 1 where the evidence holds, if it is all conditions. */
  event?: Program;
}

/** A variable that changes in time. */
export interface Process {
  index: number;
  kind: 'fixed' | 'renewal' | 'pulse' | 'smooth';
  /** The mean time from one value or pulse to the next, or the correlation time. */
  every: number;
  /** Of a pulse, and else 0. */
  duration: number;
}

/** Failure is g ≤ 0 at any time from `from` up to the horizon, given survival until `from`. Plain data. */
export interface Timeline {
  horizon: number;
  period: number;
  from: number;
  targetFor: 'horizon' | 'period';
  /** The input that is t. */
  clock: number;
  processes: readonly Process[];
}

/** The Nataf model: z = L·u is standard normal with the corrected correlations, and xᵢ = Fᵢ⁻¹(Φ(zᵢ)). */
export interface Correlation {
  /** By the variables' indices, i < j: ρ as stated, and ρ between their standard normal images. */
  pairs: readonly { i: number; j: number; rho: number; normalRho: number; isCopula?: boolean }[];
  /** The lower Cholesky factor L. Row i has its entries that are not zero, by rising column. */
  factor: readonly { columns: readonly number[]; values: readonly number[] }[];
}

/** A limit state that is the least (series) or the greatest (parallel) of its modes. */
export interface System {
  kind: 'series' | 'parallel';
  modes: readonly { name: string; limitState: Program }[];
}

/**
 * A model with numbers for all its constants, ready for any method.
 * The inputs of its programs are the variables, in order, followed by the constants.
 */
export interface Problem {
  variables: readonly Variable[];
  /** Variables that are held at one value. Programs read them as constants. */
  fixed: readonly (Factored & { input: number })[];
  constants: readonly number[];
  /** Names of the constants. Statistics such as `mean(R)` are constants too. */
  constantNames: readonly string[];
  /** Absent when all variables are independent. */
  correlation?: Correlation;
  /** g, where failure is g ≤ 0. */
  limitState: Program;
  /** g of the variables' own values, where some are `derived`. */
  statedLimitState?: Program;
  system?: System;
  evidence?: Evidence;
  time?: Timeline;
  targetBeta?: number;
  /** The same model with other values for some of its constants. Nothing is compiled again. */
  withConstants(values: Readonly<Record<string, number>>): Problem;
}
