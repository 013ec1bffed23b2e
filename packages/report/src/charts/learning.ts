// What active learning called, and how well its surrogate foresaw the answers.
import type { Call, Learning, Model } from '@betaproof/core';
import { variableOf } from '../published.ts';
import { linearAxis } from './axes.ts';
import { type Chart, dataOf, type Layer, withUnit } from './chart.ts';
import { COLOURS, INK } from './theme.ts';

const PURPOSES: Record<Call['role'], string> = {
  known: 'Earlier run',
  design: 'First spread',
  learn: 'Learning',
  check: 'Check',
  scout: 'Scout',
  trace: 'Follow-up',
};
const SHAPES = ['triangle-down', 'square', 'circle', 'diamond', 'triangle-up', 'cross'];
const OUTCOMES = { Safe: COLOURS.blue, Failed: COLOURS.vermilion, 'No value': COLOURS.grey };

interface Mark {
  call: number;
  purpose: string;
  outcome: string;
  x: number;
  y: number;
}

const markOf = ({ role, g, failed }: Call, index: number, x: number, y: number): Mark => ({
  call: index + 1,
  purpose: PURPOSES[role],
  outcome: !failed ? 'Safe' : g === null ? 'No value' : 'Failed',
  x,
  y,
});

function rangeOf(values: readonly number[]): [number, number] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = 0.05 * (high - low || Math.abs(high) || 1);
  return [low - margin, high + margin];
}

type Axis = ReturnType<typeof linearAxis>;

function pointsOf(marks: readonly Mark[], x: Axis, y: Axis): Layer {
  const by = (field: 'purpose' | 'outcome', styles: (readonly [string, string])[]) => {
    const shown = styles.filter(([name]) => marks.some((mark) => mark[field] === name));
    const scale = { domain: shown.map(([name]) => name), range: shown.map(([, style]) => style) };
    return {
      field,
      type: 'nominal' as const,
      scale,
      legend: { title: null, columns: 3, symbolStrokeWidth: 1.2 },
    };
  };
  const shapes = Object.values(PURPOSES).map((name, k) => [name, SHAPES[k]] as const);
  return {
    data: { values: marks },
    mark: { type: 'point', size: marks.length > 250 ? 18 : 36, strokeWidth: 1.1, opacity: 0.85, clip: true },
    encoding: {
      x: { field: 'x', ...x },
      y: { field: 'y', ...y },
      color: by('outcome', Object.entries(OUTCOMES)),
      shape: by('purpose', shapes),
    },
  };
}

const HEADINGS = { call: 'Call', purpose: 'Purpose', outcome: 'Outcome' };

/** Every call, in the plane of the two variables that have most to do with failure. */
export function callsChart({ variables, main, calls }: Learning, model: Model): Chart | undefined {
  if (!calls.length) return undefined;
  const [across, up] = main.map((name) => variables.indexOf(name));
  const titles = [...main.map((name) => withUnit(name, variableOf(model, name).unit)), 'Call'];
  const marks = calls.map((call, i) =>
    markOf(call, i, call.x[across], up === undefined ? i + 1 : call.x[up]),
  );
  const [x, y] = (['x', 'y'] as const).map((field, k) =>
    linearAxis(titles[k], rangeOf(marks.map((mark) => mark[field]))),
  );
  const others =
    variables.length > 2 ? ' The other variables differ too, so safe and failed points overlap here.' : '';
  return {
    title: 'Points that were called',
    caption: `Checks test the surrogate near g = 0. Scouts look for failure where it sees none.${others}`,
    spec: { height: 260, layer: [pointsOf(marks, x, y)] },
    data: dataOf(marks, { ...HEADINGS, x: titles[0], y: titles[1] }),
  };
}

/** What the surrogate gave for each call before it knew the answer. */
export function predictionChart({ calls }: Learning): Chart | undefined {
  const marks = calls.flatMap((call, i) =>
    call.g !== null && typeof call.predicted === 'number' ? [markOf(call, i, call.g, call.predicted)] : [],
  );
  if (!marks.length) return undefined;
  // The scouts, and the odd point deep in the failure region, would squeeze the rest into a dot.
  const near = marks.filter(({ purpose }) => purpose !== PURPOSES.scout);
  const sizeOf = ({ x, y }: Mark): number => Math.max(Math.abs(x), Math.abs(y));
  const sizes = (near.length ? near : marks).map(sizeOf).sort((a, b) => a - b);
  const shown = marks.filter((mark) => sizeOf(mark) <= 3 * sizes[Math.floor(0.85 * sizes.length)]);
  const range = rangeOf([0, ...shown.flatMap(({ x, y }) => [x, y])]);
  const outside = marks.length - shown.length;
  const [x, y] = ['True g', 'Predicted g'].map((title) => linearAxis(title, range));
  const diagonal: Layer = {
    data: { values: range.map((g) => ({ x: g, y: g })) },
    mark: { type: 'line', color: INK, strokeWidth: 1, strokeDash: [6, 3] },
    encoding: { x: { field: 'x', ...x }, y: { field: 'y', ...y } },
  };
  return {
    title: 'Predicted against true g',
    caption: `Each prediction was made before its call, and is right if it lies on the dashed line.${outside ? ` The frame leaves out ${outside} far from g = 0.` : ''}`,
    spec: { height: 260, layer: [diagonal, pointsOf(shown, x, y)] },
    data: dataOf(marks, { ...HEADINGS, x: 'True g', y: 'Predicted g' }),
  };
}
