import type { SweepResult, SweepRow } from '@betaproof/analysis/sweep';
import { listOf, normalCdf, normalQuantile } from '@betaproof/core';
import { columnOf, labelOf, type Plot, unitOf } from '../sweep/quantities.ts';
import { linearAxis } from './axes.ts';
import { type Chart, dataOf, withUnit } from './chart.ts';
import {
  abscissa,
  type Curve,
  drawn,
  PINNED_NOTE,
  pinnedCurves,
  seriesOf,
  stylesOf,
} from './sweep-curves.ts';
import {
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
import { COLOURS, DASHES, INK } from './theme.ts';

/** Unlike that of any curve. */
const TARGET_DASH = [14, 4];

type Measure = 'beta' | 'pf';
const LABELS = { beta: 'β', pf: 'Pf' };
const fromBeta = (of: Measure, beta: Value): Value =>
  of === 'beta' || !isNumber(beta) ? beta : normalCdf(-beta) || null;
const fromPf = (of: Measure, pf: Value): Value =>
  of === 'pf' || !isNumber(pf) ? pf || null : -normalQuantile(pf);

function marksOf(curve: Curve, of: Measure) {
  const { rows, crossings, name } = curve;
  const series = seriesOf(curve, LABELS[of]);
  const along = (label: string, read: (row: SweepRow) => Value): Point[] =>
    pointsOf(
      label,
      rows.map(({ value }) => value),
      rows.map(read),
    );
  const answers = along(series, (row) => (of === 'beta' ? row.beta : row.pf || null));
  return {
    series,
    answers,
    // In a family, FORM's lines would double the curves.
    form: name ? [] : along('FORM', ({ form }) => fromBeta(of, form?.beta)),
    target: along('Target', ({ targetBeta }) => fromBeta(of, targetBeta)),
    found: crossings.map(({ value, targetBeta }) => ({
      series: name || curve.isPinned ? series : undefined,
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
export function reliabilityChart(result: SweepResult, of: Measure, pinned?: SweepResult): Chart | undefined {
  const { over, by } = result;
  const { curves: present, note } = drawn(result);
  const curves =
    result.valuesOnly || pinned?.valuesOnly ? present : [...present, ...pinnedCurves(result, pinned)];
  const rows = curves.flatMap((curve) =>
    curve.rows.map((row) => ({ ...row, series: seriesOf(curve, LABELS[of]) })),
  );
  const marks = curves.map((curve) => marksOf(curve, of)).filter(({ answers }) => answers.length);
  if (!marks.length) return undefined;
  const { hasPinned, ...styles } = stylesOf(marks.map(({ series }) => series));
  const answers = marks.flatMap((own) => own.answers);
  const doubted = marks.flatMap((own) => own.doubted);
  const found = marks.flatMap((own) => own.found);
  const form = hasPinned ? [] : marks[0].form;
  // The curves share one line for the target, unless it differs among them.
  const targets = new Map(marks.map(({ target }) => [JSON.stringify(target), target]));
  const target = [...targets.values()].flatMap((line, i) =>
    line.map((point) => ({ ...point, piece: point.piece + i * rows.length })),
  );

  const x = abscissa(result, curves, over);
  const shown = [...answers, ...target].map(({ y }) => y);
  const y =
    of === 'beta'
      ? linearAxis('Reliability index, β', paddedRange(shown, 0.07))
      : paddedLogAxis('Failure probability, Pf', shown, 0.05);
  const colours = [...styles.colours, ...(form.length ? [COLOURS.orange] : []), INK];
  const dashes = by || hasPinned ? [...styles.dashes, TARGET_DASH] : DASHES;
  const caption = [
    note,
    hasPinned && PINNED_NOTE,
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
        dots(doubted, x, y, {
          color: by || hasPinned ? INK : COLOURS.vermilion,
          shape: 'triangle',
          size: 80,
        }),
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
        ...(hasPinned && { series: 'Series' }),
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
export function quantityChart(whole: SweepResult, plot: Plot, pinned?: SweepResult): Chart | undefined {
  const { curves, note } = drawn(whole);
  const result = { ...whole, rows: curves.flatMap(({ rows }) => rows) };
  const { by } = result;
  const { x: across = result.over, y: names = [] } = plot;
  const shade = by ? [] : (plot.shade ?? []);
  const xs = columnOf(result, across);
  const headings = [across, ...(by ? [by] : []), ...names];
  const linesOf = (curve: Curve): Point[][] =>
    names
      .map((name) => pointsOf(seriesOf(curve, name), columnOf(curve, across), columnOf(curve, name)))
      .filter(({ length }) => length);
  const present = curves.flatMap(linesOf);
  if (!present.length) return undefined;
  const twins = pinnedCurves(whole, pinned).filter((curve) => linesOf(curve).length);
  const series = [...present, ...twins.flatMap(linesOf)];
  const points = series.flat();
  const { colours, dashes, hasPinned } = stylesOf(series.map(([first]) => first.series));

  const x = abscissa(result, [...curves, ...twins], across);
  const [unit, otherUnit] = new Set(names.map((name) => unitOf(result, name)));
  const title =
    names.length > 1 ? withUnit('Value', otherUnit === undefined ? unit : '') : labelOf(result, names[0]);
  const [lower, upper] = shade.map((name) => columnOf(result, name));
  const region = upper ? regionOf(xs, lower, upper) : [];
  const y = linearAxis(
    title,
    paddedRange([...points.map((point) => point.y), ...region.flatMap((point) => [point.y, point.y2])], 0.06),
  );
  const gaps = present.flat().length < names.length * xs.length ? ' Rows with no value are left out.' : '';
  const shaded = region.length ? ` The shade runs from ${shade[0]} up to ${shade[1]}.` : '';
  const random = Object.keys(result.model.variables ?? {}).some(
    (name) => name !== result.over && name !== by,
  );
  return {
    title: `${names.length > 3 ? `${names.length} quantities` : listOf([...names])} against ${across}${by ? `, by ${by}` : ''}`,
    caption:
      `${note}${hasPinned ? ` ${PINNED_NOTE}` : ''}${random ? ' Random variables are at their means.' : ''}${shaded}${gaps}`.trim(),
    spec: {
      height: 300,
      layer: [
        area(region, x, y),
        lines(points, x, y, colours, dashes),
        ...series.map((own, i) =>
          dots(series.length > 1 ? lone(own) : marked(own), x, y, {
            color: colours[i],
            size: 14,
          }),
        ),
      ],
    },
    data: {
      headings: [...(hasPinned ? ['Sweep'] : []), ...headings],
      rows: [...curves, ...twins].flatMap((curve) => {
        const columns = headings.map((name) => columnOf(curve, name));
        const which = hasPinned ? [curve.isPinned ? 'pinned' : 'present'] : [];
        return curve.rows.map((_, i) => [...which, ...columns.map((column) => column[i])]);
      }),
    },
  };
}

/** In a family the lines are its curves, so each quantity has a chart of its own. */
export const quantityCharts = (result: SweepResult, plot: Plot, pinned?: SweepResult): Chart[] =>
  (result.by ? (plot.y ?? []).map((name) => ({ ...plot, y: [name] })) : [plot]).flatMap(
    (each) => quantityChart(result, each, pinned) ?? [],
  );

export const reliabilityCharts = (result: SweepResult, pinned?: SweepResult): Chart[] =>
  (['beta', 'pf'] as const).flatMap((of) => reliabilityChart(result, of, pinned) ?? []);
