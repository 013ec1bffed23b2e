// The map of a calibration's objective needs the study, which the result does not hold. It is kept beside it.
import {
  type CalibrationResult,
  type ObjectiveSurface,
  objectiveSurface,
  pauseFor,
  type Study,
} from '@betaproof/calibration';

// By its rows, which a copy of the result with further warnings shares.
const maps = new WeakMap<CalibrationResult['rows'], () => Promise<ObjectiveSurface | undefined>>();

/** The map can take longer than the study did, so it is made only for a chart, and once. */
export function withMap({ study, result }: { study: Study; result: CalibrationResult }): CalibrationResult {
  let made: Promise<ObjectiveSurface | undefined> | undefined;
  if (result.optimisation && !result.interrupted)
    maps.set(result.rows, () => (made ??= objectiveSurface(study, result.factors, pauseFor({}))));
  return result;
}

/** Undefined for a result that was read from JSON. */
export const mapOf = async ({ rows }: CalibrationResult): Promise<ObjectiveSurface | undefined> =>
  maps.get(rows)?.();
