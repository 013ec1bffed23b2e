import { formatCount, log10, type Path, pow, refuse } from '@betaproof/core';

/** `count` values from `from` to `to`, evenly spaced or with `log` in equal ratios. Or else the values themselves. */
export type SweepRange =
  | { from: number; to: number; count: number; log?: boolean; values?: undefined }
  | { values: readonly number[] };

export const MOST_ROWS = 10_000;

function checkCount(count: number, place: Path): void {
  if (Number.isInteger(count) && count >= 1 && count <= MOST_ROWS) return;
  const reason = `The number of values is ${count}, and must be a whole number from 1 to ${formatCount(MOST_ROWS)}.`;
  refuse(place, reason, 'Give how many values there are, not the step between them.');
}

function checkFinite(values: readonly number[], place: Path, mend: string): void {
  if (!values.every(Number.isFinite)) refuse(place, 'The range needs finite numbers.', mend);
}

export function valuesOf(range: SweepRange, flag = '--over'): number[] {
  const place = [flag];
  if (range.values !== undefined) {
    const values = Array.from(range.values);
    checkFinite(values, place, 'List them with decimal points, as in 0.1, 0.2.');
    checkCount(values.length, place);
    return values;
  }
  const { from, to, count, log } = range;
  checkFinite([from, to], place, 'Give its two ends and a count, or a list of values.');
  checkCount(count, place);
  if (count === 1 && from !== to) refuse(place, 'One value cannot span a range.', 'Ask for 2 or more.');
  if (log && !(from > 0 && to > 0))
    refuse(place, 'A logarithmic range needs positive ends.', 'Change the ends, or space the values evenly.');

  return Array.from({ length: count }, (_, i) => {
    if (i === 0 || i === count - 1) return i ? to : from;
    const share = i / (count - 1);
    if (log) return Number((pow(from, 1 - share) * pow(to, share)).toPrecision(14));
    // Rounding at the scale of the ends gives 0.3 and 0, not 0.30000000000000004 and 1e-19.
    const value = from * (1 - share) + to * share;
    const order = (x: number): number => Math.floor(log10(Math.abs(x)));
    const digits = 14 + order(value) - Math.max(order(from), order(to));
    return digits >= 1 ? Number(value.toPrecision(digits)) : 0;
  });
}
