// The values that a chart gives under the pointer. They are read from its spec, so every chart has them.
import { formatCount, formatNumber } from '@betaproof/core';
import type { Chart } from './chart.ts';
import { type Channel, layersOf, type PlainLayer, type Row, seriesFields } from './layers.ts';

/** A mark and its values. A point has no width or height, and a rule lacks one of them. */
export interface Spot {
  box: [left: number, top: number, right: number, bottom: number];
  series: string;
  lines: string[];
}

/** Where the frame of a drawn chart puts a value, in pixels. A name is at the middle of its band. */
export type Placer = (axis: 'x' | 'y', value: unknown) => number;

const isNumber = (value: unknown): value is number => typeof value === 'number' && Number.isFinite(value);

/** A value beyond the frame may have been moved there to be drawn, and so is never given. */
function isInFrame(value: unknown, { type, scale }: Channel): boolean {
  if (type !== 'quantitative') return value !== undefined;
  const [lower = -Infinity, upper = Infinity] = (scale?.domain ?? []) as number[];
  const slack = scale?.type === 'log' || !scale?.domain ? 0 : 1e-9 * (upper - lower);
  return isNumber(value) && value >= lower - slack && value <= upper + slack;
}

/** To four figures, or to as many as tell values apart on a narrow axis. */
function textOf(value: unknown, { scale }: Channel): string {
  if (!isNumber(value)) return `${value}`;
  if (Number.isInteger(value) && value >= 1e4 && value < 1e12) return formatCount(value);
  const [lower, upper] = (scale?.domain ?? [0, 0]) as number[];
  const more = upper > lower ? Math.ceil(Math.log10(Math.abs(value) / (upper - lower))) : 0;
  return formatNumber(value, Math.min(12, 4 + Math.max(0, more)));
}

const stated = ({ title }: Channel, text: string): string => (title ? `${title}: ${text}` : text);

/** The row's place along one axis, with its words. `null` is outside the frame. */
function along(
  { encoding, mark }: PlainLayer,
  row: Row,
  axis: 'x' | 'y',
  place: Placer,
): { ends: number[]; text?: string } | null {
  const channel = encoding[axis];
  if (!channel?.field) return { ends: [-Infinity, Infinity] };
  const end = encoding[`${axis}2`];
  const values = [row[channel.field], ...(end?.field ? [row[end.field]] : [])];
  if (!values.every((value) => isInFrame(value, channel))) return null;
  const texts = values.toSorted((a, b) => Number(a) - Number(b)).map((value) => textOf(value, channel));
  // A bar reaches from its base.
  const hasBase = mark.type === 'bar' ? channel.type === 'quantitative' : mark.type === 'rect' && end;
  const base = hasBase && !end?.field ? [channel.scale?.domain?.[0] ?? 0] : [];
  return {
    ends: [...values, ...base].map((value) => place(axis, value)),
    text: stated(channel, [...new Set(texts)].join(' to ')),
  };
}

export function spotsOf({ spec }: Pick<Chart, 'spec'>, place: Placer): Spot[] {
  const layers = layersOf(spec);
  const fields = seriesFields(layers);
  const seriesOf = (row: Row): string =>
    [...new Set(fields.map((field) => row[field]).filter(Boolean))].join(', ');
  const isBand = ({ mark, encoding }: PlainLayer): boolean =>
    mark.type !== 'rect' && encoding.y2?.field !== undefined;
  const keyOf = ({ encoding }: PlainLayer, row: Row): string =>
    `${seriesOf(row)} ${row[encoding.x?.field ?? '']}`;

  // A band is given with the point that it lies around.
  const bands = new Map<string, string>();
  for (const layer of layers.filter(isBand)) {
    const y = { ...layer.encoding.y, title: 'Band' };
    for (const row of layer.data.values) {
      const text = along({ ...layer, encoding: { ...layer.encoding, y } }, row, 'y', place)?.text;
      if (text?.includes(' to ')) bands.set(keyOf(layer, row), text);
    }
  }

  const spots = new Map<string, Spot>();
  for (const layer of layers) {
    const { mark, encoding, data } = layer;
    const isShade = mark.type === 'rect' && !encoding.y;
    if (mark.type === 'text' || isShade || isBand(layer)) continue;
    for (const row of data.values) {
      const [x, y] = [along(layer, row, 'x', place), along(layer, row, 'y', place)];
      if (!x || !y) continue;
      const { color, description } = encoding;
      const shade = color?.type === 'quantitative' && color.field && row[color.field];
      const lines = description?.field
        ? [`${row[description.field]}`]
        : [x.text, y.text, isNumber(shade) && stated(color?.legend ?? {}, formatNumber(shade))];
      const box: Spot['box'] = [
        Math.min(...x.ends),
        Math.min(...y.ends),
        Math.max(...x.ends),
        Math.max(...y.ends),
      ];
      const spot = {
        box,
        series: seriesOf(row),
        lines: [...lines, bands.get(keyOf(layer, row))].filter((line) => typeof line === 'string'),
      };
      if (!box.some(Number.isNaN)) spots.set(`${spot.series} ${box}`, spot);
    }
  }
  return [...spots.values()];
}

/** The index of the spot that a pointer means, or -1. A point wins over the bar or the rule that it lies on. */
export function spotNear(spots: readonly Spot[], x: number, y: number, reach = 40): number {
  let [best, least] = [-1, reach];
  for (const [i, { box }] of spots.entries()) {
    const [left, top, right, bottom] = box;
    const handicap = left < right || top < bottom ? (left < right && top < bottom ? 5 : 3) : 0;
    const distance =
      handicap + Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    if (distance < least) [best, least] = [i, distance];
  }
  return best;
}
