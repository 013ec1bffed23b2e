// The map of a calibration's objective needs the study, which the result does not hold. It is kept beside it.
import {
  type CalibrationResult,
  type ObjectiveSurface,
  objectiveSurface,
  type Study,
} from '@betaproof/calibration';

// By its rows, which a copy of the result with further warnings shares.
const studies = new WeakMap<CalibrationResult['rows'], Study>();

export function withMap({ study, result }: { study: Study; result: CalibrationResult }): CalibrationResult {
  if (result.optimisation && !result.interrupted) studies.set(result.rows, study);
  return result;
}

/** Undefined for a result that was read from JSON. */
export async function mapOf({ rows, factors }: CalibrationResult): Promise<ObjectiveSurface | undefined> {
  const study = studies.get(rows);
  return study && objectiveSurface(study, factors);
}
