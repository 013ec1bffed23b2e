// A fit's charts show its data, which the result does not hold. They are kept beside it, so that it stays plain data.
import type { FitResult, FittedSample } from '@betaproof/data';

// By its list of fits, which a copy of the result with further warnings shares.
const samples = new WeakMap<FitResult['fits'], FittedSample>();

export function remembered(fitted: FittedSample): FitResult {
  samples.set(fitted.result.fits, fitted);
  return fitted.result;
}

/** Undefined for a result that was read from JSON. */
export function fittedOf(result: FitResult): FittedSample | undefined {
  const fitted = samples.get(result.fits);
  return fitted && { ...fitted, result };
}
