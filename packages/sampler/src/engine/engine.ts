import type { Correlation, DistributionSpec, Program, Timeline } from '@betaproof/core';
import type { BackEnd } from '../kernel/sequence.ts';

export type EngineName = 'simd' | 'native' | 'reference';
/** `auto` starts as `simd`, and changes over to `native` in a long job. All three give the same numbers. */
export type EngineChoice = EngineName | 'auto';

/** What a result calls its engine. That must not depend on how soon a compiler was done. */
export const engineName = (choice: EngineChoice): EngineName => (choice === 'auto' ? 'simd' : choice);

/** What a sampler needs of a problem, as plain data that can cross to a worker. */
export interface SamplingProblem {
  marginals: readonly DistributionSpec[];
  /** The Cholesky factor of the Nataf model, where variables are correlated. */
  factor?: Correlation['factor'];
  /** Its inputs are the variables followed by the constants. */
  limitState: Program;
  constants: readonly number[];
  time?: Timeline;
  /** The first `residuals` of the programs that lenses bend along are residuals, and the rest bands. */
  evidence?: { logLikelihood: Program; bendable: readonly Program[]; residuals: number };
}

/** What an engine is made from. Pools tell jobs apart by identity, and send each to a worker once. */
export interface Job {
  problem: SamplingProblem;
  engine: EngineChoice;
}

/** Names one random stream. Streams that differ in any part are independent. */
export interface Stream {
  /** A whole number from 0 to 2⁵³ − 1. */
  seed: number;
  /** What the stream is for, so that methods that check each other share no numbers. 32 bits. */
  purpose: number;
  /** A whole number from 0 to 2⁵³ − 1. */
  chunk: number;
}

/** A sample fails where g ≤ 0 or g is NaN. The latter are also `invalid`. */
export interface Counts {
  failures: number;
  invalid: number;
  /** The variables' values at the first invalid sample. */
  invalidPoint?: number[];
}

/** A mixture of normal densities N(centre, scale²·I) in standard normal space. The weights sum to 1. */
export type Mixture = readonly { weight: number; centre: readonly number[]; scale: number }[];

/** Sums over the failed samples of the weight w = φ(u)/q(u), with q the density of the whole mixture. */
export interface WeightedCounts extends Counts {
  sum: number;
  /** √Σw², which still holds where weights below 1e-154 make the squares underflow. */
  norm: number;
  largest: number;
  /** The part of `sum` that comes from invalid samples. */
  invalidSum: number;
}

/**
 * Draws and evaluates samples of one problem. What a call returns depends only on the last `seed`
 * and the calls since then. A block of `count` points is stored by variable: coordinate `j` of
 * point `i` is at `j * count + i`. Any count is allowed, and memory does not grow with it.
 */
export interface Engine {
  readonly dimension: number;
  seed(stream: Stream): void;
  /** Crude Monte Carlo over exactly `samples` samples, at most 2³⁰. */
  countFailures(samples: number): Counts;
  /** Importance sampling over exactly `samples` independent samples of the mixture. */
  weighFailures(samples: number, mixture: Mixture): WeightedCounts;
  /** Fills `out` with independent standard normal numbers. */
  normals(out: Float64Array): void;
  /** The same numbers z as `keep`·u + `spread`·z, where the engine can do that more quickly than its caller. */
  proposals?(out: Float64Array, u: Float64Array, keep: number, spread: number): void;
  /** Fills `out` with independent uniform numbers, strictly between 0 and 1. */
  uniforms(out: Float64Array): void;
  /** Replaces each probability by its Φ⁻¹. */
  toNormals(p: Float64Array): void;
  /** Maps a block of independent standard normal points `u` to g and, if asked, to the variables `x`. */
  evaluate(u: Float64Array, count: number, g: Float64Array, x?: Float64Array): void;
}

type Evaluating = 'countFailures' | 'weighFailures' | 'evaluate';

/** An engine that may have to wait for g. The formula engines never do. */
export type AnyEngine = Omit<Engine, Evaluating> & {
  [Name in Evaluating]: (
    ...args: Parameters<Engine[Name]>
  ) => ReturnType<Engine[Name]> | Promise<ReturnType<Engine[Name]>>;
};

export type MakeEngine = (problem: SamplingProblem, backEnd?: BackEnd) => Engine;
