import { capitalised, formatCount, formatNumber, normalCdf, normalQuantile } from '@betaproof/core';
import { FAMILY_LABELS, type FitFamily, type FitPlots, type FittedSample } from '@betaproof/data';
import { linearAxis } from './axes.ts';
import { type Chart, dataOf } from './chart.ts';
import { COLOURS, DASHES, INK, PALETTE } from './theme.ts';

type Domain = [lower: number, upper: number];
type Family = FitPlots['families'][number];

const nameOf = (dist: FitFamily): string => capitalised(FAMILY_LABELS[dist]);
/** A family keeps its look whatever its rank. */
const placeOf = (dist: FitFamily): number => Object.keys(FAMILY_LABELS).indexOf(dist);
const colourOf = (dist: FitFamily): string => PALETTE[placeOf(dist) % PALETTE.length];
// Where the colours start again, the dashes must not.
const dashOf = (dist: FitFamily): number[] =>
  DASHES[(placeOf(dist) + 2 * Math.floor(placeOf(dist) / PALETTE.length)) % DASHES.length];

const censoredNote = (censored: number): string =>
  censored
    ? ` Censored values (${formatCount(censored)}) are not drawn, but count in the share of each measured one.`
    : '';

function byFamily(families: readonly Family[]): object {
  const domain = families.map(({ dist }) => nameOf(dist));
  const field = {
    field: 'family',
    type: 'nominal',
    title: null,
    legend: { symbolType: 'stroke', symbolSize: 500, labelLimit: 150 },
  };
  return {
    color: { ...field, scale: { domain, range: families.map(({ dist }) => colourOf(dist)) } },
    strokeDash: { ...field, scale: { domain, range: families.map(({ dist }) => dashOf(dist)) } },
  };
}

function padded(values: readonly number[], share: number): Domain {
  const [lower, upper] = [Math.min(...values), Math.max(...values)];
  return [lower - share * (upper - lower), upper + share * (upper - lower)];
}

const DOT = { type: 'point', filled: true, size: 22, color: INK, opacity: 0.75, clip: true } as const;

export function histogramChart({ bins, beyond, censored, families }: FitPlots, quantity: string): Chart {
  const curves = families.flatMap(({ dist, density }) =>
    density.map((point) => ({ ...point, family: nameOf(dist) })),
  );
  const tallest = Math.max(...bins.map(({ density }) => density));
  // A density may have no bound at zero.
  const top = 1.06 * Math.min(1.6 * tallest, Math.max(tallest, ...curves.map(({ density }) => density)));
  const x = linearAxis(
    quantity,
    padded([bins[0].from, bins[bins.length - 1].to, ...curves.map((point) => point.x)], 0),
  );
  const y = linearAxis('Density', [0, top]);
  const bars = bins.map((bin) => ({
    ...bin,
    text: `${formatNumber(bin.from, 8)} to ${formatNumber(bin.to, 8)}: ${formatCount(bin.count)}`,
  }));
  const outside = beyond
    ? `${formatCount(beyond)} of the values ${beyond === 1 ? 'lies' : 'lie'} beyond the axis.`
    : '';
  return {
    title: 'Histogram and fits',
    caption: `${outside}${censoredNote(censored)}`.trim() || undefined,
    spec: {
      layer: [
        {
          data: { values: bars },
          mark: {
            type: 'bar',
            color: COLOURS.grey,
            fillOpacity: 0.3,
            stroke: COLOURS.grey,
            strokeWidth: 0.5,
          },
          encoding: {
            x: { ...x, field: 'from' },
            x2: { field: 'to' },
            y: { ...y, field: 'density' },
            y2: { datum: 0 },
            description: { field: 'text' },
          },
        },
        {
          data: { values: curves },
          mark: { type: 'line', clip: true },
          encoding: { x: { ...x, field: 'x' }, y: { ...y, field: 'density' }, ...byFamily(families) },
        },
      ],
    },
    data: {
      headings: ['Series', quantity, 'To', 'Count', 'Density'],
      rows: [
        ...bins.map(({ from, to, count, density }) => ['Histogram', from, to, count, density]),
        ...curves.map((point) => [point.family, point.x, null, null, point.density]),
      ],
    },
  };
}

const TAIL_TICKS = [1e-6, 1e-4, 0.001, 0.01, 0.05, 0.2];

const onPaper = (value: number, probability: number): string =>
  `${formatNumber(value, 6)} at ${formatNumber(100 * probability, 6)}%`;

/** Normal probability paper, which opens up both tails. */
export function probabilityChart({ points, censored, families }: FitPlots, quantity: string): Chart {
  const curves = families.flatMap(({ dist, scores }) =>
    scores.map((point) => ({
      ...point,
      family: nameOf(dist),
      text: onPaper(point.value, normalCdf(point.score)),
    })),
  );
  const range = padded(
    curves.map(({ score }) => score),
    0,
  );
  const ticks = [...TAIL_TICKS, 0.5, ...TAIL_TICKS.map((p) => 1 - p).reverse()]
    .map((p) => ({ at: normalQuantile(p), label: `${formatNumber(100 * p, 7)}%` }))
    .filter(({ at }) => Math.abs(at) <= range[1]);
  const labelExpr = `${ticks.map(({ at, label }) => `abs(datum.value - (${at})) < 1e-6 ? '${label}' : `).join('')}''`;
  const x = linearAxis(
    quantity,
    padded(
      points.map(({ value }) => value),
      points.length < 100 ? 0.2 : 0.05,
    ),
  );
  const y = {
    ...linearAxis('Probability of a lower value', range),
    axis: { values: ticks.map(({ at }) => at), labelExpr },
  };
  const position = { x: { ...x, field: 'value' }, y: { ...y, field: 'score' } };
  const dots = points.map((point) => ({
    ...point,
    text: onPaper(point.value, point.probability),
  }));
  return {
    title: 'Probability plot',
    caption: `The scale makes a normal distribution straight. A good fit follows the points in the tail that matters.${censoredNote(censored)}`,
    spec: {
      layer: [
        {
          data: { values: curves },
          mark: { type: 'line', clip: true },
          encoding: { ...position, ...byFamily(families), description: { field: 'text' } },
        },
        { data: { values: dots }, mark: DOT, encoding: { ...position, description: { field: 'text' } } },
      ],
    },
    data: {
      headings: ['Probability', quantity, ...families.map(({ dist }) => `${nameOf(dist)} quantile`)],
      rows: points.map(({ probability, value }, i) => [
        probability,
        value,
        ...families.map(({ quantiles }) => quantiles[i]),
      ]),
    },
  };
}

interface Point {
  x: number;
  y: number;
  /** 1 where the true y is greater, and −1 where it is less. */
  side?: number;
}

/** Points about the line y = slope · x, on equal scales. */
function aboutLine(
  points: Point[],
  titles: [x: string, y: string],
  domain: Domain,
  slope: number,
  color: string,
): Pick<Chart, 'spec' | 'data'> {
  const encoding = {
    x: { ...linearAxis(titles[0], domain), field: 'x' },
    y: { ...linearAxis(titles[1], domain), field: 'y' },
  };
  const dots = points.map((point) => ({
    ...point,
    shape: ['triangle-down', 'circle', 'triangle-up'][(point.side ?? 0) + 1],
    text: `${['<', '', '>'][(point.side ?? 0) + 1]}${formatNumber(point.y, 6)} against ${formatNumber(point.x, 6)}`,
  }));
  const line = (by: number): { values: Point[] } => ({ values: domain.map((x) => ({ x, y: by * x })) });
  return {
    spec: {
      layer: [
        {
          data: line(1),
          mark: { type: 'line', color: COLOURS.grey, strokeDash: DASHES[1], strokeWidth: 1 },
          encoding,
        },
        { data: line(slope), mark: { type: 'line', color, clip: true }, encoding },
        {
          data: { values: dots },
          mark: DOT,
          encoding: {
            ...encoding,
            shape: { field: 'shape', type: 'nominal', scale: null },
            description: { field: 'text' },
          },
        },
      ],
    },
    data: dataOf(points, { x: titles[0], y: titles[1] }),
  };
}

export function quantileChart({ points }: FitPlots, { dist, quantiles }: Family, quantity: string): Chart {
  const pairs = points.map(({ value }, i) => ({ x: quantiles[i], y: value }));
  const domain = padded(
    pairs.flatMap(({ x, y }) => [x, y]),
    0.05,
  );
  return {
    title: `${nameOf(dist)} quantile plot`,
    caption: 'Each value against the one that the fit expects at its rank. A good fit keeps to the line.',
    ...aboutLine(pairs, [`${nameOf(dist)} quantile`, quantity], domain, 1, colourOf(dist)),
  };
}

const MOST_PAIRS = 500;

export function pairsChart(
  { tested, predicted, sides }: NonNullable<FittedSample['pairs']>,
  slope?: number,
): Chart {
  const step = Math.ceil(tested.length / MOST_PAIRS);
  const points = Array.from({ length: Math.ceil(tested.length / step) }, (_, i) => ({
    x: predicted[i * step],
    y: tested[i * step],
    side: sides?.[i * step],
  }));
  const [lower, upper] = padded([0, ...points.flatMap(({ x, y }) => [x, y])], 0);
  const thinned = step > 1 ? ` One pair in ${formatCount(step)} is shown.` : '';
  return {
    title: 'Tested against predicted',
    caption:
      slope === undefined
        ? `The line is equality. A triangle is a bound, and points to the true value.${thinned}`
        : `The solid line has the least-squares slope b = ${formatNumber(slope)}, and the dashed one is equality.${thinned}`,
    ...aboutLine(points, ['Predicted', 'Tested'], [1.05 * lower, 1.05 * upper], slope ?? 1, COLOURS.blue),
  };
}
