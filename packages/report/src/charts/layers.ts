// A spec as a plain list of layers, for what is done to every chart alike.
import type { Chart } from './chart.ts';

export type Row = Record<string, unknown>;

export interface Channel {
  field?: string;
  datum?: number;
  type?: string;
  title?: string | null;
  scale?: { type?: string; domain?: unknown[]; range?: unknown[] } | null;
  axis?: { labelExpr?: string; values?: number[] };
  legend?: { title?: string | null } | null;
}

export interface PlainLayer {
  data: { values: Row[] };
  mark: { type: string } & Row;
  encoding: Partial<Record<string, Channel>>;
}

type Nested = Partial<Omit<PlainLayer, 'mark'>> & { mark?: string | PlainLayer['mark']; layer?: Nested[] };

function flattened({ layer, mark, data, encoding }: Nested, outer: Omit<PlainLayer, 'mark'>): PlainLayer[] {
  const own = { data: data ?? outer.data, encoding: { ...outer.encoding, ...encoding } };
  if (layer) return layer.flatMap((inner) => flattened(inner, own));
  return mark ? [{ ...own, mark: typeof mark === 'string' ? { type: mark } : mark }] : [];
}

/** Each layer with the data and the encodings that it takes from the spec around it. */
export const layersOf = (spec: Chart['spec']): PlainLayer[] =>
  flattened(spec as Nested, { data: { values: [] }, encoding: {} });

export function withLayers(chart: Chart, layer: PlainLayer[]): Chart {
  const { data, encoding, mark, ...rest } = chart.spec as Nested;
  return { ...chart, spec: { ...rest, layer } as Chart['spec'] };
}

/** The layer with `change` made to each of its channels. */
export const withChannels = (
  layer: PlainLayer,
  change: (channel: Channel, name: string) => Channel,
): PlainLayer => ({
  ...layer,
  encoding: Object.fromEntries(
    Object.entries(layer.encoding).flatMap(([name, channel]) =>
      channel ? [[name, change(channel, name)]] : [],
    ),
  ),
});

/** Whether a channel tells series apart. */
export const isSeries = ({ field, type, scale }: Channel, name: string): boolean =>
  ['color', 'strokeDash', 'shape'].includes(name) &&
  field !== undefined &&
  type === 'nominal' &&
  scale !== null;

/** The fields that name a row's series. */
export const seriesFields = (layers: readonly PlainLayer[]): string[] => [
  ...new Set(
    layers.flatMap(({ encoding }) =>
      Object.entries(encoding).flatMap(([name, channel]) =>
        channel?.field && isSeries(channel, name) ? channel.field : [],
      ),
    ),
  ),
];
