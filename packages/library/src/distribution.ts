import { withCompiled } from '@betaproof/analysis';
import {
  type Formula,
  type Distribution as Inner,
  InputError,
  type Model,
  makeDistribution,
  refuse,
} from '@betaproof/core';

/** One variable's distribution. Each function keeps its relative accuracy far into its own tail. */
export interface Distribution {
  /** Infinite or NaN where a heavy tail leaves it undefined. */
  readonly mean: number;
  readonly sd: number;
  /** The least and the greatest value. They may be infinite. A count's are those that a double can give a probability. */
  readonly support: readonly [lower: number, upper: number];
  /** The density. At a value that has a probability of its own, as in a discrete distribution, it is that probability. */
  pdf(x: number): number;
  /** P(X ≤ x). */
  cdf(x: number): number;
  /** P(X > x), without the rounding of 1 − cdf(x). */
  survival(x: number): number;
  /** The least x with cdf(x) ≥ p. NaN for a p that is not from 0 to 1. */
  quantile(p: number): number;
  /** The x that is exceeded with the probability q, without the rounding of quantile(1 − q). */
  upperQuantile(q: number): number;
}

/** The core puts the end of a blend just beyond its last atom. */
function supportOf({ parts, support }: Inner): Distribution['support'] {
  const ends =
    parts?.flatMap(({ spec }) =>
      spec.dist === 'deterministic' ? spec.value : makeDistribution(spec).support,
    ) ?? support;
  return [ends.reduce((a, b) => Math.min(a, b)), ends.reduce((a, b) => Math.max(a, b))];
}

/** No formula of a user's is likely to have this name. */
const NAME = 'the_variable';

/**
 * A distribution from its spelling in a model, with any modifiers.
 *
 * @throws InputError as for that entry of `variables`. Its parameters cannot name anything else.
 * @example
 * const wind = distribution({ dist: 'gumbel', mean: 1, cov: 0.4, max_of: 50 });
 * wind.mean; // 2.2201
 * wind.quantile(0.98); // 3.2570
 */
export function distribution(variable: NonNullable<Model['variables']>[string] | Formula): Distribution {
  const model = { variables: { [NAME]: variable } } as Model;
  let made: Inner;
  try {
    made = withCompiled(model, {}, (compiled) => compiled.instantiate().declared[0].distribution);
  } catch (error) {
    if (!(error instanceof InputError) || error.fault.path[1] !== NAME) throw error;
    const { path, reason, mend } = error.fault;
    return refuse(path.slice(2), reason, mend);
  }
  const { mean, sd } = made;
  const support = supportOf(made);
  const ofValue = (name: 'pdf' | 'cdf' | 'survival') => (x: number) =>
    Number.isNaN(+x) ? Number.NaN : made[name](+x);
  const ofProbability = (name: 'quantile' | 'upperQuantile') => (p: number) => {
    if (p > 0 && p < 1) return made[name](+p);
    return p === 0 || p === 1 ? support[name === 'quantile' ? p : 1 - p] : Number.NaN;
  };
  return {
    mean,
    sd,
    support,
    // A fixed value has all the probability.
    pdf: sd === 0 ? (x) => Math.sign(ofValue('pdf')(x)) : ofValue('pdf'),
    cdf: ofValue('cdf'),
    survival: ofValue('survival'),
    quantile: ofProbability('quantile'),
    upperQuantile: ofProbability('upperQuantile'),
  };
}
