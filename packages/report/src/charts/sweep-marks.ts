import { type linearAxis, logAxis } from './axes.ts';
import type { Layer } from './chart.ts';
import { DASHES, PALETTE } from './theme.ts';

export type Value = number | null | undefined;
export type Axis = ReturnType<typeof linearAxis>;

/** Beyond this many rows, their points would hide the line. */
const MOST_POINTS = 60;

export const isNumber = (value: Value): value is number => Number.isFinite(value);

export function paddedRange(values: readonly Value[], share: number): [number, number] {
  const known = values.filter(isNumber);
  const [low, high] = [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))];
  const pad = high > low ? share * (high - low) : 0.1 * Math.abs(high) || 1;
  return [low - pad, high + pad];
}

export function paddedLogAxis(title: string, values: readonly Value[], share: number): Axis {
  const [low, high] = paddedRange(values.filter(isNumber).map(Math.log), share).map(Math.exp);
  return logAxis(title, [low, high]);
}

export interface Point {
  series: string;
  x: number;
  y: number;
  /** Its row. A line follows the rows, so it may turn back. */
  row: number;
  /** A line breaks where a row has no value. */
  piece: number;
}

export function pointsOf(series: string, xs: readonly Value[], ys: readonly Value[]): Point[] {
  let piece = 0;
  return xs.flatMap((x, row) => {
    const y = ys[row];
    if (isNumber(x) && isNumber(y)) return [{ series, x, y, row, piece }];
    piece++;
    return [];
  });
}

/** Lines through the points, with one legend entry for each series where there are several. */
export function lines(
  points: readonly Point[],
  x: Axis,
  y: Axis,
  colours: readonly string[] = PALETTE,
  dashes: number[][] = DASHES,
): Layer {
  const domain = [...new Set(points.map(({ series }) => series))];
  const long = domain.some(({ length }) => length > 15);
  const legend =
    domain.length > 1
      ? { title: null, symbolSize: 320, ...(long ? { columns: 2 } : domain.length <= 3 && { columns: 3 }) }
      : null;
  const bySeries = { field: 'series', type: 'nominal' as const, legend };
  return {
    data: { values: [...points] },
    mark: { type: 'line', clip: true, aria: false, strokeJoin: 'round' },
    encoding: {
      x: { field: 'x', ...x },
      y: { field: 'y', ...y },
      order: { field: 'row', type: 'quantitative' },
      detail: { field: 'piece', type: 'nominal' },
      color: { ...bySeries, scale: { domain, range: [...colours] } },
      strokeDash: { ...bySeries, scale: { domain, range: dashes } },
    },
  };
}

export function dots(points: readonly { x: number; y: number }[], x: Axis, y: Axis, style: object): Layer {
  return {
    data: { values: [...points] },
    mark: { type: 'point', filled: true, size: 24, opacity: 1, clip: true, ...style },
    encoding: { x: { field: 'x', ...x }, y: { field: 'y', ...y } },
  };
}

/** The points that no line reaches. */
export const lone = (points: readonly Point[]): Point[] =>
  points.filter(({ piece }, i) => points[i - 1]?.piece !== piece && points[i + 1]?.piece !== piece);

export const marked = (points: readonly Point[]): readonly Point[] =>
  points.length <= MOST_POINTS ? points : lone(points);

interface Span extends Pick<Point, 'x' | 'y' | 'piece'> {
  y2: number;
}

export function area(spans: readonly Span[], x: Axis, y: Axis, color = PALETTE[0]): Layer {
  return {
    data: { values: [...spans] },
    mark: { type: 'area', color, opacity: 0.2, clip: true, aria: false },
    encoding: {
      x: { field: 'x', ...x },
      y: { field: 'y', ...y },
      y2: { field: 'y2' },
      detail: { field: 'piece', type: 'nominal' },
    },
  };
}

/** Where `lower` is below `upper`. It comes to a point where they cross between two rows. */
export function regionOf(xs: readonly Value[], lower: readonly Value[], upper: readonly Value[]): Span[] {
  const spans: Span[] = [];
  let [last, piece]: [Omit<Span, 'piece'> | undefined, number] = [undefined, 0];
  for (const [i, x] of xs.entries()) {
    const [y, y2] = [lower[i], upper[i]];
    const here = isNumber(x) && isNumber(y) && isNumber(y2) ? { x, y, y2 } : undefined;
    if (here && last && here.y <= here.y2 !== last.y <= last.y2) {
      const share = (last.y2 - last.y) / (last.y2 - last.y - here.y2 + here.y);
      const tip = last.y + share * (here.y - last.y);
      spans.push({ x: last.x + share * (here.x - last.x), y: tip, y2: tip, piece });
    }
    if (here && here.y <= here.y2) spans.push({ ...here, piece });
    else piece++;
    last = here;
  }
  return spans;
}
