// Which curves of a sweep are drawn, and how they are told apart.
import { curvesOf, type SweepResult } from '@betaproof/analysis/sweep';
import { isComparable } from '../sweep/comparison.ts';
import { columnOf, labelOf } from '../sweep/quantities.ts';
import { curveWriter } from '../sweep/words.ts';
import { linearAxis } from './axes.ts';
import { type Axis, isNumber, paddedLogAxis, paddedRange } from './sweep-marks.ts';
import { DASHES, PALETTE } from './theme.ts';

export interface Curve extends SweepResult {
  /** In a family, its name in the legend. */
  name?: string;
  isPinned?: true;
}

/** The horizontal axis, which is logarithmic for values that were spaced that way. */
export function abscissa(result: SweepResult, curves: readonly Curve[], name: string): Axis {
  const values = curves.flatMap((curve) => columnOf(curve, name));
  const sorted = values.filter(isNumber).sort((a, b) => a - b);
  const [low, middle, high] = [0, 0.5, 1].map((share) => sorted[Math.floor(share * (sorted.length - 1))]);
  const isLog =
    name === result.over && sorted.length > 2 && low > 0 && high > 30 * low && middle < 0.2 * high;
  const title = labelOf(result, name);
  return isLog ? paddedLogAxis(title, values, 0.03) : linearAxis(title, paddedRange(values, 0.03));
}

/** The curves to draw, each in rising order: of a family, no more than there are colours. */
export function drawn(result: SweepResult): { curves: Curve[]; note: string } {
  const all = curvesOf(result);
  const count = Math.min(all.length, PALETTE.length);
  const nameOf = curveWriter(result);
  const curves = Array.from({ length: count }, (_, i) => {
    const curve = all[i && Math.round((i * (all.length - 1)) / (count - 1))];
    const rows = curve.rows.toSorted((a, b) => a.value - b.value);
    return { ...curve, rows, name: result.by && nameOf(rows[0].by) };
  });
  return { curves, note: count < all.length ? `These are ${count} of the ${all.length} curves.` : '' };
}

export const pinnedCurves = (result: SweepResult, pinned: SweepResult | undefined): Curve[] =>
  pinned && isComparable(result, pinned)
    ? drawn(pinned).curves.map((curve) => ({ ...curve, isPinned: true }))
    : [];

export const seriesOf = ({ name, isPinned }: Curve, plain: string): string =>
  (name ?? plain) + (isPinned ? ', pinned' : '');

export const PINNED_NOTE = 'The pinned curves are dashed.';

/** A pinned line has the colour of its twin, and dashes then mean nothing but that it is pinned. */
export function stylesOf(series: readonly string[]): {
  colours: string[];
  dashes: number[][];
  hasPinned: boolean;
} {
  const stems = series.map((name) => name.replace(/, pinned$/, ''));
  const distinct = [...new Set(stems)];
  const hasPinned = series.some((name, i) => name !== stems[i]);
  return {
    colours: stems.map((stem) => PALETTE[distinct.indexOf(stem) % PALETTE.length]),
    dashes: series.map((name, i) => DASHES[hasPinned ? Number(name !== stems[i]) : i % DASHES.length]),
    hasPinned,
  };
}
