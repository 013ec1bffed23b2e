import {
  type Crossing,
  curvesOf,
  marginOf,
  meets,
  type SweepResult,
  type SweepRow,
} from '@betaproof/analysis/sweep';
import { formatNumber, listOf } from '@betaproof/core';
import { variableOf } from '../published.ts';
import { columnOf, splitByChange, unitOf } from './quantities.ts';

const MOST_CROSSINGS = 4;

/** Writes swept values with enough digits to tell the rows apart. */
export function valueWriter({ rows }: SweepResult, of: 'value' | 'by' = 'value'): (value?: number) => string {
  const values = [...new Set(rows.map((row) => row[of] ?? 0))];
  const tellsApart = (digits: number): boolean =>
    new Set(values.map((value) => value.toPrecision(digits - 1))).size === values.length;
  const digits = [6, 9, 12].find(tellsApart) ?? 15;
  return (value) => formatNumber(value, digits);
}

/** Writes where a row is, without the swept name: "20", or in a family "20 (R.cov = 0.1)". */
export function placeWriter(result: SweepResult): (row: Pick<SweepRow, 'value' | 'by'>) => string {
  const [write, curve] = [valueWriter(result), curveWriter(result)];
  return ({ value, by }) => (by === undefined ? write(value) : `${write(value)} (${curve(by)})`);
}

/** Writes the names of a family's curves: "R.cov = 0.1". */
export function curveWriter(result: SweepResult): (by?: number) => string {
  const write = valueWriter(result, 'by');
  return (by) => `${result.by} = ${write(by)}`;
}

export function crossingValue(result: SweepResult, { value, ci95 }: Crossing): string {
  const error = ci95 && ci95[1] - value;
  // As many digits as its error leaves.
  const digits = error && Math.floor(Math.log10(Math.abs(value) + error)) - Math.floor(Math.log10(error)) + 1;
  return error
    ? `${formatNumber(value, Math.min(15, Math.max(2, digits || 0)))} ± ${formatNumber(error, 1)}`
    : valueWriter(result)(value);
}

function crossingText(result: SweepResult, crossing: Crossing): string {
  const { direction, targetBeta, status } = crossing;
  const at = crossingValue(result, crossing);
  const doubt = status === 'ok' ? '' : ` [${status}]`;
  return `${direction} to the target of ${formatNumber(targetBeta)} at ${result.over} = ${`${at} ${unitOf(result, result.over)}`.trim()}${doubt}`;
}

function familyHeadline(result: SweepResult): string | undefined {
  const curves = curvesOf(result);
  const told = curves.map(curveHeadline);
  const crossed = curves.filter(({ crossings }) => crossings.length).length;
  if (!crossed && new Set(told).size <= 1) return told[0];
  const doubt = told.some((text) => text?.includes('unreliable')) ? ' [some are unreliable]' : '';
  const count = !crossed ? 'none' : crossed < curves.length ? crossed : 'each';
  return curves.length > 1
    ? `β crosses its target on ${count} of ${curves.length} curves${doubt}`
    : `With ${curveWriter(result)(result.rows[0].by)}, ${told[0]}`;
}

/** Where β crosses its target, or that it does not. Nothing where there is no target. */
export const sweepHeadline = (result: SweepResult): string | undefined =>
  result.by === undefined ? curveHeadline(result) : familyHeadline(result);

export function curveHeadline(result: SweepResult): string | undefined {
  const { crossings, rows } = result;
  if (crossings.length > MOST_CROSSINGS)
    return `β crosses its target ${crossings.length} times. It first ${crossingText(result, crossings[0])}`;
  if (crossings.length)
    return `β ${crossings.map((crossing) => crossingText(result, crossing)).join(', and ')}`;
  const known = rows.filter((row) => !Number.isNaN(marginOf(row)));
  if (!known.length) return undefined;
  const targets = new Set(known.map(({ targetBeta }) => targetBeta));
  const target = targets.size > 1 ? 'its target' : `the target of ${formatNumber(known[0].targetBeta)}`;
  const doubt = known.some(({ status }) => status === 'unreliable') ? ' [some are unreliable]' : '';
  return `β ${meets(known[0]) ? 'meets' : 'misses'} ${target} in every row${result.interrupted ? ' so far' : ''}${known.length < rows.length ? ' that can tell' : ''}${doubt}`;
}

function formNote(result: SweepResult): string {
  const compared = result.rows.filter(
    ({ form }) => form?.verdict === 'agrees' || form?.verdict === 'differs',
  );
  const differing = compared.filter(({ form }) => form?.verdict === 'differs');
  if (!differing.length)
    return compared.length ? 'FORM agrees with the simulation wherever that can tell.' : '';
  const error = ({ form }: SweepRow): number => Math.abs(Math.log(form?.pfRatio ?? 1));
  const worst = differing.reduce((a, b) => (error(b) > error(a) ? b : a));
  const where = `${result.over} = ${placeWriter(result)(worst)}`;
  return `FORM differs from the simulation in ${differing.length} of ${result.rows.length} rows, and most at ${where}. In Pf, ${worst.form?.reason}`;
}

/** Which β the rows have, where a model has more than one. */
function meaningText({ model: { time, given }, valuesOnly }: SweepResult): string {
  if (valuesOnly || (!time && !given?.length)) return '';
  const span =
    time &&
    (time.target_for === 'period' ? 'for the worst period' : 'for failure at any time up to the horizon');
  return `Each β is ${[span, given?.length && 'given the evidence'].filter(Boolean).join(', ')}.`;
}

/** What stays as it is, where a variable's parameter is swept. */
function heldTexts({ model, held = {} }: SweepResult): string[] {
  return Object.entries(held).flatMap(([name, keys]) => {
    const definition = variableOf(model, name);
    const modifiers = (['truncate', 'present', 'max_of'] as const).filter((key) => key in definition);
    return [
      keys.length ? `${name} keeps its ${listOf(keys)}.` : '',
      modifiers.length ? `The parameters of ${name} are those before ${listOf(modifiers)}.` : '',
    ];
  });
}

/** How far to trust the rows, in a few sentences. */
export function sweepSummary(result: SweepResult): string {
  const { rows, crossings, interrupted } = result;
  const doubts = (['failed', 'unreliable', 'imprecise'] as const).flatMap((status) => {
    const count = rows.filter((row) => row.status === status).length;
    const verb = status === 'failed' ? '' : count > 1 ? 'are ' : 'is ';
    return count ? [`${count} ${count > 1 ? 'rows' : 'row'} ${verb}${status}`] : [];
  });
  const unchecked = rows.some(
    ({ method, status }) => (method === 'form' || method === 'sorm') && status === 'ok',
  );
  return [
    interrupted ? 'The sweep was stopped. These are the rows so far.' : '',
    meaningText(result),
    ...heldTexts(result),
    crossings.some(({ ci95 }) => ci95) ? 'The ± is the sampling error, at 95%.' : '',
    doubts.length ? `${listOf(doubts)}: see the warnings.` : '',
    unchecked ? 'FORM and SORM are approximations, and no simulation has confirmed their rows.' : '',
    formNote(result),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The `define`s that do not change, as a sentence. */
export function steadyText(result: SweepResult): string {
  const { steady } = splitByChange(result);
  if (!steady.length || !result.rows.length) return '';
  const first = (name: string): number | null | undefined =>
    columnOf(result, name).find((value) => value !== null);
  return `In every row: ${steady.map((name) => `${name} = ${formatNumber(first(name), 5)} ${unitOf(result, name)}`.trim()).join(', ')}.`;
}
