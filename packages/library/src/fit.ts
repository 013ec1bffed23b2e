import { type FitOptions, type FitResult, fitMeasurements, measurementsFrom } from '@betaproof/data';
import { remembered } from './fitted.ts';
import { type Names, withOptions } from './options.ts';

const STATISTICS = {
  knownCov: 1,
  fractile: 1,
  designFractile: 1,
  seed: 1,
  threshold: 1,
  allFamilies: 1,
  asTests: 1,
} as const;
export const FIT_OPTIONS: Names<FitOptions> = {
  ...STATISTICS,
  predicted: 1,
  counts: 1,
  censored: 1,
  by: 1,
  where: 1,
};

/**
 * Fits distributions to measurements, and gives their characteristic and design values as in EN 1990 Annex D.
 *
 * @throws InputError for fewer than 3 values, for values that are all equal, and for one that is not finite.
 * @example
 * const { fits } = fit([52.1, 48.7, 55.3, 61.0, 57.4, 53.9]);
 * await run({ variables: { fc: fits[0].variable }, limit_state: 'fc - 40' });
 */
export function fit(values: ArrayLike<number>, options: FitOptions = {}): FitResult {
  return withOptions('fit', options, FIT_OPTIONS, (meant) =>
    remembered(fitMeasurements(measurementsFrom(values, meant), meant)),
  );
}
