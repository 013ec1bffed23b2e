import { exp, ln } from '../numerics/elementary.ts';
import { cos } from '../numerics/trigonometric.ts';
import type { Distribution } from './distribution.ts';

/** These find each quantile by iteration. */
export const isIterated = ({ spec }: Distribution): boolean =>
  ['gamma', 'beta', 'student_t'].includes(spec.dist);

/** Each piece has so many terms, over two standard deviations. Farther out, few values are asked for. */
const TERMS = 18;
const REACH = 11;
/** The last two terms, as a share of the first-order one. It is about the error in z. */
const TOLERANCE = 2e-13;

const fitted = new WeakMap<Distribution, (Float64Array | null)[]>();
let cosines: number[][] | undefined;

/** The Chebyshev series of `f` from −1 to 1, if it has converged. */
function seriesOf(f: (t: number) => number): Float64Array | null {
  const list = (term: (k: number) => number): number[] => Array.from({ length: TERMS }, (_, k) => term(k));
  cosines ??= Array.from({ length: TERMS }, (_, order) =>
    list((k) => cos((Math.PI * order * (k + 0.5)) / TERMS)),
  );
  const values = cosines[1].map(f);
  const series = Float64Array.from(
    cosines,
    (row) => (2 / TERMS) * row.reduce((sum, c, k) => sum + c * (values[k] - values[0]), 0),
  );
  series[0] = series[0] / 2 + values[0];
  return Math.abs(series[TERMS - 1]) + Math.abs(series[TERMS - 2]) < TOLERANCE * Math.abs(series[1])
    ? series
    : null;
}

/** By Clenshaw's recurrence. */
function sumOf(series: Float64Array, t: number): number {
  let last = 0;
  let before = 0;
  for (let k = TERMS - 1; k > 0; k--) {
    const next = series[k] + 2 * t * last - before;
    before = last;
    last = next;
  }
  return series[0] + t * last - before;
}

/**
 * `fromNormal` for work that asks hundreds of distributions for a thousand values each. Where those take
 * iteration it interpolates a few, to about 1e-12 standard deviations.
 */
export function quickFromNormal(distribution: Distribution): (z: number) => number {
  const { fromNormal, kinks, support } = distribution;
  if (!isIterated(distribution) || kinks.length || distribution.parts) return fromNormal;
  // Next to a bound, the logarithm of the distance from it is much the smoother.
  const isLog = Number.isFinite(support[0]);
  const pieces = fitted.get(distribution) ?? [];
  fitted.set(distribution, pieces);
  return (z) => {
    if (!(Math.abs(z) < REACH)) return fromNormal(z);
    const index = Math.floor((z + REACH) / 2);
    const centre = 2 * index + 1 - REACH;
    if (pieces[index] === undefined)
      pieces[index] = seriesOf((t) =>
        isLog ? ln(fromNormal(centre + t) - support[0]) : fromNormal(centre + t),
      );
    const piece = pieces[index];
    if (!piece) return fromNormal(z);
    const value = sumOf(piece, z - centre);
    return isLog ? Math.min(support[0] + exp(value), support[1]) : value;
  };
}
