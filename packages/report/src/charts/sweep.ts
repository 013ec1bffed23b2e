import { curvesOf, type SweepResult, type SweepRow } from '@betaproof/analysis/sweep';
import { listOf, normalCdf, normalQuantile } from '@betaproof/core';
import { columnOf, labelOf, type Plot, unitOf } from '../sweep/quantities.ts';
import { curveWriter } from '../sweep/words.ts';
import { linearAxis } from './axes.ts';
import { type Chart, dataOf, withUnit } from './chart.ts';
import {
  type Axis,
  area,
  dots,
  isNumber,
  lines,
  lone,
  marked,
  type Point,
  paddedLogAxis,
  paddedRange,
  pointsOf,
  regionOf,
  type Value,
} from './sweep-marks.ts';
import { COLOURS, DASHES, INK, PALETTE } from './theme.ts';

/** Unlike that of any curve. */
const TARGET_DASH = [14, 4];

/** The horizontal axis, which is logarithmic for values that were spaced that way. */
function abscissa(result: SweepResult, name: string): Axis {
  const values = columnOf(result, name);
  const sorted = values.filter(isNumber).sort((a, b) => a - b);
  const [low, middle, high] = [0, 0.5, 1].map((share) => sorted[Math.floor(share * (sorted.length - 1))]);
  const isLog =
    name === result.over && sorted.length > 2 && low > 0 && high > 30 * low && middle < 0.2 * high;
  const title = labelOf(result, name);
  return isLog ? paddedLogAxis(title, values, 0.03) : linearAxis(title, paddedRange(values, 0.03));
}

interface Curve extends SweepResult {
  /** In a family, its name in the legend. */
  name?: string;
}

/** The curves to draw, each in rising order: of a family, no more than there are colours. */
function drawn(result: SweepResult): { curves: Curve[]; note: string } {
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

type Measure = 'beta' | 'pf';
const LABELS = { beta: 'β', pf: 'Pf' };
const fromBeta = (of: Measure, beta: Value): Value =>
  of === 'beta' || !isNumber(beta) ? beta : normalCdf(-beta) || null;
const fromPf = (of: Measure, pf: Value): Value =>
  of === 'pf' || !isNumber(pf) ? pf || null : -normalQuantile(pf);

function marksOf({ rows, crossings, name }: Curve, of: Measure) {
  const along = (series: string, read: (row: SweepRow) => Value): Point[] =>
    pointsOf(
      series,
      rows.map(({ value }) => value),
      rows.map(read),
    );
  const answers = along(name ?? LABELS[of], (row) => (of === 'beta' ? row.beta : row.pf || null));
  return {
    answers,
    // In a family, FORM's lines would double the curves.
    form: name ? [] : along('FORM', ({ form }) => fromBeta(of, form?.beta)),
    target: along('Target', ({ targetBeta }) => fromBeta(of, targetBeta)),
    found: crossings.map(({ value, targetBeta }) => ({
      series: name,
      x: value,
      y: fromBeta(of, targetBeta) as number,
    })),
    doubted: answers.filter(({ row }) => rows[row].status !== 'ok'),
    bands: answers.flatMap((point) => {
      const ends = rows[point.row].ci95?.map((pf) => fromPf(of, pf)) ?? [point.y, point.y];
      return ends.every(isNumber) ? [{ ...point, y: ends[0], y2: ends[1] }] : [];
    }),
  };
}

/** β or Pf against the swept name, with its 95% band, FORM's answer, the target and the crossings. */
export function reliabilityChart(result: SweepResult, of: Measure): Chart | undefined {
  const { over, by } = result;
  const { curves, note } = drawn(result);
  const rows = curves.flatMap((curve) => curve.rows);
  const marks = curves.map((curve) => marksOf(curve, of)).filter(({ answers }) => answers.length);
  if (!marks.length) return undefined;
  const answers = marks.flatMap((own) => own.answers);
  const doubted = marks.flatMap((own) => own.doubted);
  const found = marks.flatMap((own) => own.found);
  const { form } = marks[0];
  // The curves share one line for the target, unless it differs among them.
  const targets = new Map(marks.map(({ target }) => [JSON.stringify(target), target]));
  const target = [...targets.values()].flatMap((line, i) =>
    line.map((point) => ({ ...point, piece: point.piece + i * rows.length })),
  );

  const x = abscissa({ ...result, rows }, over);
  const shown = [...answers, ...target].map(({ y }) => y);
  const y =
    of === 'beta'
      ? linearAxis('Reliability index, β', paddedRange(shown, 0.07))
      : paddedLogAxis('Failure probability, Pf', shown, 0.05);
  const colours = [...PALETTE.slice(0, marks.length), ...(form.length ? [COLOURS.orange] : []), INK];
  const dashes = by ? [...marks.map((_, i) => DASHES[i % DASHES.length]), TARGET_DASH] : DASHES;
  const caption = [
    note,
    rows.some(({ ci95 }) => ci95) && 'The band, where it shows, is the 95% interval.',
    found.length && 'A ring marks a crossing of the target.',
    doubted.length && 'Triangles are rows that are imprecise or unreliable.',
    answers.length < rows.length &&
      `Rows with no ${of === 'beta' ? 'finite β' : 'positive Pf'} are left out.`,
  ];
  return {
    title: `${of === 'beta' ? 'Reliability index' : 'Failure probability'} against ${over}${by ? `, by ${by}` : ''}`,
    caption: caption.filter(Boolean).join(' '),
    spec: {
      layer: [
        ...marks.map(({ bands }, i) => area(bands, x, y, colours[i])),
        lines([...answers, ...form, ...target], x, y, colours, dashes),
        ...marks.map((own, i) => dots(marked(own.answers), x, y, { color: colours[i] })),
        dots(doubted, x, y, { color: by ? INK : COLOURS.vermilion, shape: 'triangle', size: 80 }),
        dots(found, x, y, { color: INK, filled: false, size: 110, strokeWidth: 1.5 }),
      ],
    },
    data: dataOf(
      rows.map((row) => {
        const [lower, upper] =
          (of === 'beta' ? row.ci95?.toReversed().map((pf) => fromPf(of, pf)) : row.ci95) ?? [];
        return { ...row, y: row[of], lower, upper, form: fromBeta(of, row.form?.beta) };
      }),
      {
        value: over,
        ...(by && { by }),
        y: LABELS[of],
        lower: '95% lower',
        upper: '95% upper',
        form: 'FORM',
        status: 'Status',
      },
    ),
  };
}

/** Quantities against another: an interaction diagram, a load-deformation curve, the lines of a Magnel diagram. */
export function quantityChart(whole: SweepResult, plot: Plot): Chart | undefined {
  const { curves, note } = drawn(whole);
  const result = { ...whole, rows: curves.flatMap(({ rows }) => rows) };
  const { by } = result;
  const { x: across = result.over, y: names = [] } = plot;
  const shade = by ? [] : (plot.shade ?? []);
  const xs = columnOf(result, across);
  const columns = names.map((name) => columnOf(result, name));
  const series = curves
    .flatMap((curve) =>
      names.map((name) => pointsOf(curve.name ?? name, columnOf(curve, across), columnOf(curve, name))),
    )
    .filter(({ length }) => length);
  const points = series.flat();
  if (!points.length) return undefined;

  const x = abscissa(result, across);
  const [unit, otherUnit] = new Set(names.map((name) => unitOf(result, name)));
  const title =
    names.length > 1 ? withUnit('Value', otherUnit === undefined ? unit : '') : labelOf(result, names[0]);
  const [lower, upper] = shade.map((name) => columnOf(result, name));
  const region = upper ? regionOf(xs, lower, upper) : [];
  const y = linearAxis(
    title,
    paddedRange([...points.map((point) => point.y), ...region.flatMap((point) => [point.y, point.y2])], 0.06),
  );
  const gaps = points.length < names.length * xs.length ? ' Rows with no value are left out.' : '';
  const shaded = region.length ? ` The shade runs from ${shade[0]} up to ${shade[1]}.` : '';
  const random = Object.keys(result.model.variables ?? {}).some(
    (name) => name !== result.over && name !== by,
  );
  return {
    title: `${names.length > 3 ? `${names.length} quantities` : listOf([...names])} against ${across}${by ? `, by ${by}` : ''}`,
    caption: `${note}${random ? ' Random variables are at their means.' : ''}${shaded}${gaps}`.trim(),
    spec: {
      height: 300,
      layer: [
        area(region, x, y),
        lines(points, x, y),
        ...series.map((own, i) =>
          dots(series.length > 1 ? lone(own) : marked(own), x, y, {
            color: PALETTE[i % PALETTE.length],
            size: 14,
          }),
        ),
      ],
    },
    data: {
      headings: [across, ...(by ? [by] : []), ...names],
      rows: xs.map((value, i) => [
        value,
        ...(by ? [result.rows[i].by] : []),
        ...columns.map((column) => column[i]),
      ]),
    },
  };
}

/** In a family the lines are its curves, so each quantity has a chart of its own. */
export const quantityCharts = (result: SweepResult, plot: Plot): Chart[] =>
  (result.by ? (plot.y ?? []).map((name) => ({ ...plot, y: [name] })) : [plot]).flatMap(
    (each) => quantityChart(result, each) ?? [],
  );

export const reliabilityCharts = (result: SweepResult): Chart[] =>
  (['beta', 'pf'] as const).flatMap((of) => reliabilityChart(result, of) ?? []);
