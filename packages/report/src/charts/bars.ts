import type { Speed } from '@betaproof/analysis';
import type { ByName } from '@betaproof/core';
import { NUMBER_LABELS } from './axes.ts';
import { type Chart, dataOf } from './chart.ts';
import { COLOURS } from './theme.ts';

interface Bar {
  name: string;
  group: string;
  value: number;
  label: string;
}

const MOST_BARS = 12;

function barSpec(
  bars: Bar[],
  title: string,
  colours: Record<string, string>,
  labelExpr: string,
): Chart['spec'] {
  const groups = Object.keys(colours).filter((name) => bars.some(({ group }) => group === name));
  const top = 1.2 * Math.max(...bars.map(({ value }) => value));
  return {
    height: Math.max(60, 26 * bars.length),
    data: { values: bars },
    encoding: {
      y: {
        field: 'name',
        type: 'nominal',
        sort: null,
        title: null,
        axis: { ticks: false, labelPadding: 6, labelFontSize: 12, labelLimit: 130 },
        scale: { paddingInner: 0.3, paddingOuter: 0.3 },
      },
      x: {
        field: 'value',
        type: 'quantitative',
        title,
        scale: { domain: [0, top], nice: false },
        axis: { labelExpr, tickCount: 5 },
      },
    },
    layer: [
      {
        mark: 'bar',
        encoding: {
          color: {
            field: 'group',
            type: 'nominal',
            scale: { domain: groups, range: groups.map((name) => colours[name]) },
            legend: { title: null, symbolType: 'square' },
          },
        },
      },
      { mark: { type: 'text', align: 'left', dx: 5, aria: false }, encoding: { text: { field: 'label' } } },
    ],
  };
}

/** The α² of each variable, the largest first. `points` is how many design points there are. */
export function sharesChart(alpha: ByName, points = 1): Chart {
  const [RESISTS, LOADS, REST] = ['Resists, α > 0', 'Loads, α < 0', 'The rest'];
  const all = Object.entries(alpha)
    .map(([name, own]) => ({ name, alpha: own, group: own >= 0 ? RESISTS : LOADS, value: own ** 2 }))
    .sort((a, b) => b.value - a.value);
  const rest = all.length > MOST_BARS ? all.slice(MOST_BARS - 1) : [];
  const summed = {
    name: `${rest.length} others`,
    group: REST,
    value: rest.reduce((sum, { value }) => sum + value, 0),
  };
  const bars = (rest.length ? [...all.slice(0, MOST_BARS - 1), summed] : all).map((bar) => ({
    ...bar,
    label: `${(100 * bar.value).toFixed(1)}%`,
  }));
  const colours = { [RESISTS]: COLOURS.blue, [LOADS]: COLOURS.vermilion, [REST]: COLOURS.grey };
  return {
    title: 'Shares of the uncertainty',
    caption: `From FORM, at ${points > 1 ? `the nearest of ${points} design points. The others can have other shares` : 'the design point. They add up to 100%'}.`,
    spec: barSpec(bars, 'α²', colours, "datum.value > 1 ? '' : format(datum.value, '.3~p')"),
    data: dataOf(all, { name: 'Variable', alpha: 'α', value: 'α²' }),
  };
}

/** Shares that come from the failed samples, the largest first. */
export function importanceChart(importance: ByName): Chart {
  const group = 'From the failed samples';
  const all = Object.entries(importance)
    .map(([name, value]) => ({ name, group, value, label: `${(100 * value).toFixed(0)}%` }))
    .sort((a, b) => b.value - a.value);
  return {
    title: 'Shares of the uncertainty',
    caption:
      'By how far failure moves each variable from its usual values. Where g is a plane, these are α².',
    spec: barSpec(
      all.slice(0, MOST_BARS),
      'Importance',
      { [group]: COLOURS.purple },
      "datum.value > 1 ? '' : format(datum.value, '.3~p')",
    ),
    data: dataOf(all, { name: 'Variable', value: 'Importance' }),
  };
}

export function speedChart(speeds: readonly Speed[]): Chart {
  const names: Record<string, string> = { simd: 'SIMD', native: 'Native', reference: 'Reference' };
  const bars = speeds.map(({ engine, workers, rate }) => ({
    name: `${names[engine]}, ${workers} worker${workers > 1 ? 's' : ''}`,
    group: `${names[engine]} engine`,
    value: rate / 1e6,
    label: `${Number((rate / 1e6).toPrecision(3))}`,
  }));
  const colours = {
    'SIMD engine': COLOURS.blue,
    'Native engine': COLOURS.green,
    'Reference engine': COLOURS.orange,
  };
  return {
    title: 'Sampling speed',
    caption: 'Crude Monte Carlo on this model, in this browser.',
    spec: barSpec(bars, 'Million samples a second', colours, NUMBER_LABELS),
    data: dataOf(speeds, { engine: 'Engine', workers: 'Workers', rate: 'Samples a second' }),
  };
}
