// A sweep beside a pinned one.
import type { SweepResult, SweepRow } from '@betaproof/analysis/sweep';
import { normalQuantile } from '@betaproof/core';
import { type TextTable, tableOf } from '../table.ts';
import { labelOf } from './quantities.ts';
import { betaCell, placeColumns } from './tables.ts';

/** Both are over the same name, in the same unit. */
export const isComparable = (result: SweepResult, pinned: SweepResult): boolean =>
  labelOf(result, result.over) === labelOf(pinned, pinned.over);

/** Half the 95% interval of β. */
const marginOf = ({ ci95 }: SweepRow): number =>
  ci95 ? (normalQuantile(ci95[1]) - normalQuantile(ci95[0])) / 2 : 0;

function changeText(before: SweepRow, after: SweepRow): string {
  if (before.beta === null || after.beta === null) return '';
  const change = Number((after.beta - before.beta).toFixed(3));
  const margin = Math.hypot(marginOf(before), marginOf(after));
  return `${change > 0 ? '+' : ''}${change.toFixed(3)}${margin >= 5e-4 && margin < Infinity ? ` ± ${margin.toFixed(3)}` : ''}`;
}

/** Δβ at the places that both sweeps have. */
export function changeTable(result: SweepResult, pinned: SweepResult): TextTable | undefined {
  if (result.valuesOnly || pinned.valuesOnly || !isComparable(result, pinned) || result.by !== pinned.by)
    return undefined;
  const placeOf = ({ value, by }: SweepRow): string => `${value.toPrecision(12)} ${by}`;
  const earlier = new Map(pinned.rows.map((row) => [placeOf(row), row]));
  const rows = result.rows.filter((row) => earlier.has(placeOf(row)));
  if (!rows.length) return undefined;
  const twin = (row: SweepRow): SweepRow => earlier.get(placeOf(row)) as SweepRow;
  return tableOf(rows, [
    ...placeColumns(result),
    ['Pinned β', (row) => betaCell(twin(row))],
    ['β', betaCell],
    ['Δβ', (row) => changeText(twin(row), row)],
  ]);
}
