import { linearAxis, logAxis } from './axes.ts';
import type { Chart } from './chart.ts';
import { type Channel, layersOf, type PlainLayer, withChannels, withLayers } from './layers.ts';
import { COLOURS } from './theme.ts';

const DASH = [4, 3];
const SPARE: string[] = [COLOURS.purple, COLOURS.green, COLOURS.orange, COLOURS.olive, COLOURS.sky];
const LABEL = (series: unknown): string => `${series}, pinned`;

const rangeOf = (channel: Channel | undefined): number[] => (channel?.scale?.domain ?? []) as number[];

function widened(channel: Channel, other: Channel | undefined): Channel {
  const ends = [...rangeOf(channel), ...rangeOf(other)];
  const axis = channel.scale?.type === 'log' ? logAxis : linearAxis;
  return { ...channel, ...axis(channel.title ?? '', [Math.min(...ends), Math.max(...ends)]) };
}

/** A density beyond the frame has been moved to just outside it, where a wider frame would show it. */
function withinFrame(layer: PlainLayer): PlainLayer {
  const { y, order, color } = layer.encoding;
  const [floor, top] = rangeOf(y);
  const isIn = (value: unknown): boolean => Number(value) >= floor && Number(value) <= top;
  if (layer.mark.type !== 'line' || !order || !color) return layer;
  return { ...layer, data: { values: layer.data.values.filter((row) => isIn(row[y?.field ?? ''])) } };
}

/** A chart with the curves of its `pinned` twin laid over it in dashes, if the two have the same axes. */
export function overlaid(chart: Chart, pinned: Chart | undefined): Chart {
  const layers = layersOf(chart.spec).map(withinFrame);
  const [own, other] = [layers, pinned ? layersOf(pinned.spec).map(withinFrame) : []].map((all) =>
    all.find(({ mark }) => mark.type === 'line'),
  );
  const isAlike = (axis: string): boolean =>
    own?.encoding[axis]?.title === other?.encoding[axis]?.title &&
    own?.encoding[axis]?.scale?.type === other?.encoding[axis]?.scale?.type;
  if (!own || !other || !isAlike('x') || !isAlike('y')) return chart;

  // Where lines are told apart by their dashes, the first is the curve and the rest are aids to it.
  const by = other.encoding.color?.field ? 'color' : 'strokeDash';
  const { field = '', scale } = other.encoding[by] ?? {};
  const names = (scale?.domain ?? [])
    .filter((name) => other.data.values.some((row) => row[field] === name))
    .slice(0, by === 'color' ? undefined : 1);
  const spare = SPARE.filter((colour) => !own.encoding.color?.scale?.range?.includes(colour));
  const styles = names.map((_, i) => (by === 'color' ? spare[i % spare.length] : [2, 2, 6, 2]));
  const values = other.data.values
    .filter((row) => names.includes(row[field]))
    .map((row) => ({ ...row, [field]: LABEL(row[field]) }));
  const curves: PlainLayer = {
    data: { values },
    mark: {
      ...own.mark,
      strokeWidth: 2,
      ...(by === 'color' ? { strokeDash: DASH } : { color: COLOURS.grey }),
    },
    // Dashes have a legend for each layer, and that of the chart's own lines lists these too.
    encoding:
      by === 'color' ? own.encoding : { ...own.encoding, [by]: { ...own.encoding[by], legend: null } },
  };

  function shared(channel: Channel, name: string): Channel {
    if (channel.field && (name === 'x' || name === 'y')) return widened(channel, other?.encoding[name]);
    // Bars stand on the bottom of the frame.
    if (name === 'y2' && channel.datum !== undefined)
      return { datum: Math.min(channel.datum, rangeOf(other?.encoding.y)[0]) };
    if (name !== by || !channel.scale?.domain) return channel;
    const { domain, range = [] } = channel.scale;
    const all = [...domain.map((_, i) => range[i % range.length]), ...styles];
    return { ...channel, scale: { domain: [...domain, ...names.map(LABEL)], range: all } };
  }
  const { headings } = chart.data;
  const hasSeries = headings[0] === 'Series' && `${headings}` === `${pinned?.data.headings}`;
  const more = pinned?.data.rows.flatMap(([series, ...cells]) =>
    hasSeries && names.includes(series) ? [[LABEL(series), ...cells]] : [],
  );
  return {
    ...withLayers(
      chart,
      [...layers, curves].map((layer) => withChannels(layer, shared)),
    ),
    data: { headings, rows: [...chart.data.rows, ...(more ?? [])] },
  };
}
