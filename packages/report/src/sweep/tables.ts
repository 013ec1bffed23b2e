import { type Crossing, curvesOf, type SweepResult, type SweepRow } from '@betaproof/analysis/sweep';
import { capitalised, formatNumber, formatPercent, METHOD_LABELS } from '@betaproof/core';
import { betaText, pfText } from '../run/words.ts';
import { type Column, cellOf, type TextTable, tableOf } from '../table.ts';
import { columnOf, labelOf, type Plot, splitByChange } from './quantities.ts';
import { crossingValue, curveHeadline, curveWriter, valueWriter } from './words.ts';

/** The swept name, after that of the curve in a family. */
export function placeColumns(result: SweepResult): Column<SweepRow>[] {
  const [write, writeBy] = [valueWriter(result), valueWriter(result, 'by')];
  const own: Column<SweepRow> = [labelOf(result, result.over), ({ value }) => write(value)];
  return result.by === undefined ? [own] : [[labelOf(result, result.by), ({ by }) => writeBy(by)], own];
}

/** Where each curve of a family crosses the target, or that it does not. */
export function crossingTable(result: SweepResult): TextTable | undefined {
  if (result.by === undefined) return undefined;
  const write = valueWriter(result, 'by');
  const lines = curvesOf(result).flatMap((curve): { curve: SweepResult; crossing?: Crossing }[] =>
    curve.crossings.length ? curve.crossings.map((crossing) => ({ curve, crossing })) : [{ curve }],
  );
  if (!lines.some(({ curve }) => curveHeadline(curve))) return undefined;
  const words = ({ direction, targetBeta, status }: Crossing): string =>
    `${direction} to the target of ${formatNumber(targetBeta)}${status === 'ok' ? '' : ` [${status}]`}`;
  return tableOf(lines, [
    [labelOf(result, result.by), ({ curve }) => write(curve.rows[0].by)],
    [
      'β',
      ({ curve, crossing }) =>
        crossing ? words(crossing) : (curveHeadline(curve)?.replace('β ', '') ?? 'cannot be told'),
      'left',
    ],
    [
      `At ${labelOf(result, result.over)}`,
      ({ curve, crossing }) => (crossing ? crossingValue(curve, crossing) : ''),
    ],
  ]);
}

/** β with any doubt about it. */
export const betaCell = (row: SweepRow): string =>
  row.status === 'failed' ? 'failed' : betaText(row) + (row.status === 'ok' ? '' : ` [${row.status}]`);

/** The β of a family, with a column for each curve. */
export function familyTable(result: SweepResult): TextTable | undefined {
  if (result.by === undefined || result.valuesOnly || !result.rows.length) return undefined;
  const curves = curvesOf(result).map(({ rows }) => rows);
  const [write, name] = [valueWriter(result), curveWriter(result)];
  return tableOf(
    [...curves[0].keys()],
    [
      [labelOf(result, result.over), (i) => write(curves[0][i].value)],
      ...curves.map((rows): Column<number> => [name(rows[0].by), (i) => (rows[i] ? betaCell(rows[i]) : '')]),
    ],
  );
}

export function reliabilityTable(result: SweepResult): TextTable | undefined {
  if (result.valuesOnly) return undefined;
  return tableOf(result.rows, [
    ...placeColumns(result),
    ['Pf', pfText],
    ['β', betaText],
    ['CoV', ({ cov }) => (cov ? formatPercent(cov) : '')],
    ['Method', ({ method }) => (method ? capitalised(METHOD_LABELS[method]) : ''), 'left'],
    ['FORM β', ({ form }) => (form ? (form.beta?.toFixed(3) ?? 'none') : '')],
    ['FORM', ({ form }) => form?.verdict ?? '', 'left'],
    ['Status', ({ status }) => (status === 'ok' ? '' : status), 'left'],
  ]);
}

/** The quantities of the plot, or else all that change. */
export function quantityTable(
  result: SweepResult,
  { x, y = [], shade = [] }: Plot = {},
): TextTable | undefined {
  const chosen = y.length ? [x ?? result.over, ...y, ...shade] : splitByChange(result).changing;
  const names = [...new Set(chosen)].filter((name) => name !== result.over && name !== result.by);
  if (!names.length && !result.valuesOnly) return undefined;
  const places = placeColumns(result);
  const columns = names.map((name) => columnOf(result, name));
  return {
    columns: [...places.map(([heading]) => heading), ...names.map((name) => labelOf(result, name))].map(
      (heading) => ({ heading, numeric: true }),
    ),
    keys: places.length,
    rows: result.rows.map((row, i) => [
      ...places.map(([, cell]) => cell(row)),
      ...columns.map((column) => cellOf(column[i], 5)),
    ]),
  };
}
