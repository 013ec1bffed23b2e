import { type Cell, formatNumber, toCsv } from '@betaproof/core';

/** A table of plain text, for a terminal, a page or a report to lay out. */
export interface TextTable {
  columns: { heading: string; numeric?: boolean }[];
  rows: string[][];
  /** How many of its first columns tell the rows apart. 1 by default. */
  keys?: number;
}

/** A table in as few parts as will each `fit`, with the columns that tell the rows apart in all of them. */
export function splitTable(
  { columns, rows, keys = 1 }: TextTable,
  fits: (part: TextTable) => boolean,
): TextTable[] {
  const only = (kept: readonly number[]): TextTable => ({
    columns: kept.map((i) => columns[i]),
    rows: rows.map((row) => kept.map((i) => row[i])),
  });
  const first = [...columns.keys()].slice(0, keys);
  const parts = [[...first]];
  for (let i = keys; i < columns.length; i++) {
    const part = parts[parts.length - 1];
    if (part.length > keys && !fits(only([...part, i]))) parts.push([...first, i]);
    else part.push(i);
  }
  return parts.map(only);
}

/** A number for a cell. A result has `null` where there is no finite one. */
export const cellOf = (x: number | null, digits?: number): string =>
  x === null ? 'none' : formatNumber(x, digits);

/** Figures are set to the right, unless a column says otherwise. */
export type Column<T> = [heading: string, cell: (item: T) => string, align?: 'left'];

/** Without the columns that are empty all the way down. */
export function tableOf<T>(items: readonly T[], all: readonly Column<T>[]): TextTable {
  const columns = all.filter(([, cell]) => items.some((item) => cell(item)));
  return {
    columns: columns.map(([heading, , align]) => ({ heading, numeric: !align })),
    rows: items.map((item) => columns.map(([, cell]) => cell(item))),
  };
}

export type CsvColumn<T> = [heading: string, cell: (item: T) => Cell];

export function csvOf<T>(items: readonly T[], columns: readonly CsvColumn<T>[]): string {
  const headings = columns.map(([heading]) => heading);
  const rows = items.map((item) => columns.map(([, cell]) => cell(item)));
  return toCsv(headings, rows);
}
