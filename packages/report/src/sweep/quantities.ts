import { type SweepResult, type SweepRow, sweptName } from '@betaproof/analysis/sweep';
import { type Model, quoted, refuse, suggest } from '@betaproof/core';
import { type CsvColumn, csvOf } from '../table.ts';

/** Which quantities to show against which. */
export interface Plot {
  /** The swept name by default. */
  x?: string;
  y?: readonly string[];
  /** Two quantities. The region where the first is below the second is shaded. */
  shade?: readonly string[];
}

const RESULTS = ['beta', 'pf', 'g'] as const;

type Subject = Pick<SweepResult, 'over' | 'by'> & { valuesOnly?: boolean };

/** The names that can go on an axis. Those of the model hide `beta`, `pf` and `g`. */
export function quantityNames({
  model,
  over,
  by = over,
  valuesOnly,
}: Subject & Pick<SweepResult, 'model'>): string[] {
  const results = model.limit_state === undefined ? [] : valuesOnly ? ['g'] : RESULTS;
  return [...new Set([over, by, ...Object.keys({ ...model.constants, ...model.define }), ...results])];
}

export function checkPlot(model: Model, subject: Subject, { x, y = [], shade }: Plot): void {
  const over = sweptName(model, subject.over, '--over').name;
  const by = subject.by && sweptName(model, subject.by, '--by').name;
  const known = quantityNames({ ...subject, model, over, by });
  if (x !== undefined && !y.length) refuse(['--x'], 'It needs --y too.', 'Name what to show against it.');
  if (shade && (shade.length !== 2 || !y.length))
    refuse(
      ['--shade'],
      'It takes two quantities, and needs --y.',
      'Write it as in --y e --shade e_min,e_max.',
    );
  if (shade && by) refuse(['--shade'], 'A family of curves has no one region to shade.', 'Leave out --by.');
  const given = [
    ['--x', x ?? over],
    ...y.map((name) => ['--y', name]),
    ...(shade ?? []).map((name) => ['--shade', name]),
  ];
  for (const [flag, name] of given) {
    if (!known.includes(name))
      refuse([flag], `The sweep has no quantity ${quoted(name)}.`, suggest(name, known));
  }
}

export const unitOf = ({ units }: SweepResult, name: string): string =>
  Object.hasOwn(units, name) ? units[name] : '';

/** A heading: "M_u (kNm)". */
export const labelOf = (result: SweepResult, name: string): string =>
  unitOf(result, name) ? `${name} (${unitOf(result, name)})` : name;

export function columnOf({ over, by, rows }: SweepResult, name: string): (number | null)[] {
  const read = (row: SweepRow): number | null =>
    Object.hasOwn(row.values, name) ? row.values[name] : (row[name as (typeof RESULTS)[number]] ?? null);
  return rows.map((row) => (name === over ? row.value : name === by ? (row.by as number) : read(row)));
}

/** The model's quantities that change along the sweep, and its `define`s that do not. */
export function splitByChange(result: SweepResult): { changing: string[]; steady: string[] } {
  const { model, over, by, valuesOnly } = result;
  // A row that was refused has no values at all, which says nothing about any one of them.
  const rows = result.rows.filter(({ values }) => Object.values(values).some((value) => value !== null));
  const changes = (name: string): boolean => new Set(columnOf({ ...result, rows }, name)).size > 1;
  const names = valuesOnly ? quantityNames(result) : Object.keys({ ...model.constants, ...model.define });
  const changing = names.filter((name) => name !== over && name !== by && changes(name));
  return { changing, steady: Object.keys(model.define ?? {}).filter((name) => !changing.includes(name)) };
}

/** Every number of every row. */
export function sweepCsv(result: SweepResult): string {
  const { model, over, by, valuesOnly } = result;
  type Column = CsvColumn<SweepRow>;
  const reliability: Column[] = [
    ['pf', (row) => row.pf],
    ['beta', (row) => row.beta],
    ['method', (row) => row.method],
    ['cov', (row) => row.cov],
    ['ci95_lower', (row) => row.ci95?.[0]],
    ['ci95_upper', (row) => row.ci95?.[1]],
    ['form_beta', (row) => row.form?.beta],
  ];
  const before = valuesOnly ? [] : reliability;
  const after: Column[] = [
    ...(model.limit_state === undefined ? [] : [['g', (row) => row.g] satisfies Column]),
    ['status', (row) => row.status],
    ['warnings', (row) => row.warnings.join(' ')],
  ];
  const own = (name: string): string =>
    [...before, ...after].some(([heading]) => heading === name) ? `${name} (model)` : name;
  const names = Object.keys({ ...model.constants, ...model.define }).filter(
    (name) => name !== over && name !== by,
  );
  const values = names.map((name): Column => [own(name), (row) => row.values[name]]);
  const curve: Column[] = by === undefined ? [] : [[own(by), (row) => row.by]];
  return csvOf(result.rows, [[own(over), (row) => row.value], ...curve, ...before, ...values, ...after]);
}
