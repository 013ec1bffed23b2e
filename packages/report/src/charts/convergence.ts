import {
  capitalised,
  formatPercent,
  type HistoryPoint,
  isAnalytical,
  listOf,
  METHOD_LABELS,
  type MethodName,
  type MethodResult,
  SIMULATION_METHODS,
} from '@betaproof/core';
import { logAxis } from './axes.ts';
import { type Chart, dataOf, type Layer } from './chart.ts';
import { DASHES, INK, PALETTE } from './theme.ts';

/** A method's result, or as much of one as a running simulation has. */
export type Track = Pick<MethodResult, 'method' | 'pf'> & { history?: readonly HistoryPoint[] };

interface Step {
  method: string;
  evaluations: number;
  /** `null` before the first failure. */
  pf: number | null;
  lower: number;
  upper: number;
  cov: number | null;
}

const EFFORT = 'Evaluations of g, N';
const labelOf = (method: MethodName): string => capitalised(METHOD_LABELS[method]);

const stepsOf = (tracks: readonly Track[]): Step[] =>
  tracks.flatMap(({ method, history = [] }) =>
    history.map(({ evaluations, pf, cov, ci95: [lower, upper] }) => ({
      method: labelOf(method),
      evaluations,
      pf: pf || null,
      lower,
      upper,
      cov,
    })),
  );

const SHAPES = [
  'circle',
  'square',
  'triangle-up',
  'diamond',
  'triangle-down',
  'cross',
  'M-1,-.6L-.6,-1L0,-.4L.6,-1L1,-.6L.4,0L1,.6L.6,1L0,.4L-.6,1L-1,.6L-.4,0Z',
  'triangle-right',
];

/** Each method keeps its colour and its mark from run to run. Colour alone cannot tell eight lines apart. */
function styleOf(tracks: readonly Track[]): { color: object; shape: object } {
  const shown = [...new Set(tracks.filter(({ history }) => history?.length).map(({ method }) => method))];
  const order: MethodName[] = ['mc', 'importance', 'directional', 'subset'];
  const ranks = [...new Set([...order, ...SIMULATION_METHODS])];
  const by = (styles: string[], ninth: string): object => ({
    field: 'method',
    type: 'nominal',
    scale: {
      domain: shown.map(labelOf),
      range: shown.map((method) => styles[ranks.indexOf(method)] ?? ninth),
    },
    legend: { title: null, symbolSize: 90, symbolStrokeWidth: 0 },
  });
  return { color: by(PALETTE, INK), shape: by(SHAPES, 'triangle-left') };
}

function effortRange(steps: readonly Step[]): [number, number] {
  const efforts = steps.map(({ evaluations }) => evaluations);
  const [least, most] = [Math.min(...efforts), Math.max(...efforts)];
  return [Math.min(least / 1.2, most / 10), 1.5 * most];
}

const lastSteps = (steps: readonly Step[]): Step[] =>
  steps.filter((step, i) => steps[i + 1]?.method !== step.method);

/** The steps that carry a method's mark: its last, and among several methods a few on the way there. */
function markedSteps(steps: readonly Step[]): Step[] {
  const ends = lastSteps(steps);
  if (ends.length < 2) return ends;
  return ends.flatMap((end) =>
    steps
      .filter(({ method }) => method === end.method)
      .reverse()
      .filter((_, i) => i % 8 === 0),
  );
}

const MARK = { type: 'point', filled: true, size: 60, opacity: 1, clip: true } as const;

/** Each simulation's estimate against its effort, with its 95% band, and each analytical answer as a rule. */
export function convergenceChart(all: readonly Track[]): Chart | undefined {
  // The band of a method with no failure would cover the whole frame.
  const blind = all.filter(({ history }) => history?.length && !history.some(({ pf }) => pf));
  const hidden = all.some(({ history }) => history?.some(({ pf }) => pf))
    ? blind
    : blind.filter(({ history }) => history?.at(-1)?.ci95[1] === 1);
  const tracks = all.filter((track) => !hidden.includes(track));
  const steps = stepsOf(tracks);
  if (!steps.length) return undefined;
  const rules = tracks.flatMap(({ method, pf }) =>
    pf && (isAnalytical(method) || method === 'integration')
      ? [{ method: labelOf(method), name: METHOD_LABELS[method], pf }]
      : [],
  );
  // The frame is set by where the methods end, since their first steps can be wrong by any factor.
  const ends = lastSteps(steps);
  const values = [...rules, ...ends].flatMap(({ pf }) => pf ?? []);
  const bounds = ends.map(({ upper }) => upper);
  const [low, high] = values.length
    ? [Math.min(...values), Math.max(...values)]
    : [Math.min(...bounds), 100 * Math.min(...bounds)];
  const isBoundOnly = ends.every(({ pf }) => pf === null);
  const [floor, top] = [
    low / 3,
    Math.min(1.05, Math.max(3 * high, 1.5 * Math.min(Math.max(...bounds), isBoundOnly ? 1 : 10 * high))),
  ];
  const held = (p: number): number => Math.min(Math.max(p, floor / 100), 100 * top);

  const estimates = steps.filter(({ pf }) => pf !== null);
  const x = { field: 'evaluations', ...logAxis(EFFORT, effortRange(isBoundOnly ? steps : estimates)) };
  const y = logAxis('Failure probability, Pf', [floor, top]);
  const { color, shape } = styleOf(tracks);
  const bands = steps.map((step) => ({ ...step, lower: held(step.lower), upper: held(step.upper) }));
  const layer: Layer[] = [
    {
      data: { values: bands },
      mark: { type: 'area', opacity: ends.length > 3 ? 0.04 : 0.18, clip: true, aria: false },
      encoding: { x, y: { field: 'lower', ...y }, y2: { field: 'upper' }, color },
    },
    // A run of one step has a band of no width, and among many bands none can be read.
    {
      data: { values: lastSteps(bands) },
      mark: { type: 'rule', strokeWidth: 1.25, clip: true, aria: false },
      encoding: { x, y: { field: 'lower', ...y }, y2: { field: 'upper' }, color },
    },
    {
      data: { values: estimates },
      mark: { type: 'line', clip: true, aria: false, strokeJoin: 'round' },
      encoding: { x, y: { field: 'pf', ...y }, color },
    },
    {
      data: { values: markedSteps(estimates) },
      mark: MARK,
      encoding: { x, y: { field: 'pf', ...y }, color, shape },
    },
  ];
  if (rules.length) {
    // Answers that coincide share a rule, or the solid one would hide the dashes of the others.
    const groups = new Map<string, typeof rules>();
    for (const rule of rules)
      groups.set(rule.pf.toPrecision(3), [...(groups.get(rule.pf.toPrecision(3)) ?? []), rule]);
    const shared = [...groups.values()].map((group) => ({
      method: capitalised(group.map(({ name }) => name).join(', ')),
      pf: group[0].pf,
    }));
    const scale = { domain: shared.map(({ method }) => method), range: DASHES };
    const legend = {
      title: null,
      symbolSize: 320,
      symbolStrokeWidth: 1.2,
      labelLimit: 260,
      ...(shared.some(({ method }) => method.length > 20) && { columns: 1 }),
    };
    layer.push({
      data: { values: shared },
      mark: { type: 'rule', strokeWidth: 1 },
      encoding: { y: { field: 'pf', ...y }, strokeDash: { field: 'method', type: 'nominal', scale, legend } },
    });
  }
  const omission = hidden.length
    ? ` ${capitalised(listOf(hidden.map(({ method }) => METHOD_LABELS[method])))} saw no failure.`
    : '';
  const headings = {
    method: 'Method',
    evaluations: 'Evaluations',
    pf: 'Pf',
    lower: '95% lower',
    upper: '95% upper',
  };
  return {
    title: 'Convergence',
    caption: isBoundOnly
      ? 'No sample has failed, so there is no estimate. The band holds the values of Pf that are still possible, at 95%.'
      : `Bands and bars are 95% intervals.${rules.length ? ' Rules are analytical.' : ''}${omission}`,
    spec: { height: 220, layer },
    data: dataOf<Partial<Step>>([...stepsOf(all), ...rules], headings),
  };
}

/** Each simulation's CoV against its effort, beside the 1/√N line of crude sampling at the probability `pf`. */
export function precisionChart(
  tracks: readonly Track[],
  pf: number | null,
  target?: number,
): Chart | undefined {
  const steps = stepsOf(tracks).filter(({ cov }) => cov);
  if (!steps.length) return undefined;
  const efforts = effortRange(steps);
  const covs = steps.map(({ cov }) => cov as number);
  const range = [
    Math.min(...covs, target ?? 1) / 1.6,
    1.5 * Math.min(1, Math.max(...covs, target ?? 0)),
  ] as const;

  const last = steps[steps.length - 1];
  const crude = pf ? Math.sqrt((1 - pf) / pf) : 0;
  // Where crude sampling would be off the chart, the line shows only the slope.
  const isCrude = crude > 0 && crude / Math.sqrt(efforts[1]) < range[1] / 2;
  const factor = isCrude ? crude : 1.5 * (last.cov as number) * Math.sqrt(last.evaluations);
  const slope = isCrude ? '1/√N, crude sampling' : 'Slope of 1/√N';
  const guides = efforts.flatMap((evaluations) => [
    { method: slope, evaluations, cov: factor / Math.sqrt(evaluations) },
    ...(target ? [{ method: `Target, ${formatPercent(target)}`, evaluations, cov: target }] : []),
  ]);

  const x = { field: 'evaluations', ...logAxis(EFFORT, efforts) };
  const position = logAxis('CoV of the estimate', range);
  const y = {
    field: 'cov',
    ...position,
    axis: { ...position.axis, labelExpr: "format(datum.value, '.3~p')" },
  };
  const { color, shape } = styleOf(
    tracks.filter(({ method }) => steps.some((step) => step.method === labelOf(method))),
  );
  const strokeDash = {
    field: 'method',
    type: 'nominal' as const,
    scale: { domain: [...new Set(guides.map(({ method }) => method))], range: DASHES.slice(1) },
    legend: { title: null, symbolSize: 320, symbolStrokeWidth: 1.2 },
  };
  return {
    title: 'Precision',
    caption:
      'The standard error over the estimate. The further left a line lies, the less work the method needs.',
    spec: {
      height: 220,
      layer: [
        {
          data: { values: steps },
          mark: { type: 'line', clip: true, aria: false },
          encoding: { x, y, color },
        },
        {
          data: { values: markedSteps(steps) },
          mark: MARK,
          encoding: { x, y, color, shape },
        },
        {
          data: { values: guides },
          mark: { type: 'line', color: INK, strokeWidth: 1, clip: true, aria: false },
          encoding: { x, y, strokeDash },
        },
      ],
    },
    data: dataOf<Partial<Step>>([...steps, ...guides], {
      method: 'Method',
      evaluations: 'Evaluations',
      cov: 'CoV',
    }),
  };
}
