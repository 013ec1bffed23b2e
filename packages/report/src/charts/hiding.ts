import type { Chart } from './chart.ts';
import { type Channel, isSeries, layersOf, seriesFields, withChannels, withLayers } from './layers.ts';
import { PALETTE } from './theme.ts';

/**
 * A chart without some of its series, named as its legends name them. The others keep their colours. On a
 * screen the legend stays whole, so that a series can be brought back, and in a `figure` it does not.
 */
export function withoutSeries(chart: Chart, hidden: readonly string[], as: 'screen' | 'figure'): Chart {
  if (!hidden.length) return chart;
  const layers = layersOf(chart.spec);
  const fields = seriesFields(layers);
  const isShown = (value: unknown): boolean => value === undefined || !hidden.includes(`${value}`);

  function fixed(channel: Channel, name: string): Channel {
    if (!isSeries(channel, name)) return channel;
    const values = layers.flatMap(({ data, encoding }) =>
      encoding[name]?.field ? data.values.map((row) => row[encoding[name]?.field ?? '']) : [],
    );
    const { domain = [...new Set(values)].sort(), range = name === 'color' ? PALETTE : undefined } =
      channel.scale ?? {};
    if (as === 'screen' || !range) return { ...channel, scale: { ...channel.scale, domain } };
    const styles = domain.flatMap((value, i) => (isShown(value) ? [range[i % range.length]] : []));
    return { ...channel, scale: { ...channel.scale, domain: domain.filter(isShown), range: styles } };
  }
  return withLayers(
    chart,
    layers.map((layer) => ({
      ...withChannels(layer, fixed),
      data: { values: layer.data.values.filter((row) => fields.every((field) => isShown(row[field]))) },
    })),
  );
}
