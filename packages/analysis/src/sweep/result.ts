import type { MethodName, Model, Stamp, Status } from '@betaproof/core';
import type { EngineName } from '@betaproof/sampler';
import type { SetOptions } from '../compile.ts';
import type { Comparison } from '../verify/compare.ts';

/** The model at one value of the swept name. */
export interface SweepRow {
  value: number;
  /** In a family of curves, the value of the second name. */
  by?: number;
  /** `null` where the row failed, where no sample failed, and in a sweep of values only. */
  pf: number | null;
  beta: number | null;
  status: Status;
  method?: MethodName;
  cov?: number | null;
  ci95?: [number, number];
  samples?: number;
  /** With the method `auto`: FORM's β, and how its Pf compares with the simulation. */
  form?: { beta: number | null } & Partial<Pick<Comparison, 'verdict' | 'pfRatio' | 'reason'>>;
  targetBeta?: number;
  /** The limit state with the variables at their means. */
  g?: number | null;
  /** Every constant and `define` there. */
  values: Record<string, number | null>;
  warnings: string[];
}

/** A value at which β equals its target. */
export interface Crossing {
  value: number;
  /** In a family, the curve that it is on. */
  by?: number;
  targetBeta: number;
  /** What β does as the value grows. */
  direction: 'falls' | 'rises';
  /** From the sampling error of β. An analytical answer has none. */
  ci95?: [number, number];
  status: Exclude<Status, 'failed'>;
  warnings: string[];
}

/** What `betaproof sweep --json` prints. */
export interface SweepResult extends Stamp, SetOptions {
  model: Model;
  over: string;
  /** The second name, in a family of curves. */
  by?: string;
  /** For a variable whose parameters are swept, its others, which stay as the model has them. */
  held?: Record<string, string[]>;
  /** No probability was sought. */
  valuesOnly: boolean;
  /** Labels, for the names that have one from a variable or from a function. */
  units: Record<string, string>;
  seed: number;
  engine: EngineName;
  /** The calls of an outside limit state, for all rows together. */
  evaluations?: number;
  /** Curve by curve. */
  rows: SweepRow[];
  /** In rising order of value on each curve. */
  crossings: Crossing[];
  /** About the sweep as a whole. Each row has its own too. */
  warnings: string[];
  interrupted?: true;
}

/** Each curve of a family as a sweep of its own, in the order of the rows. */
export function curvesOf(result: SweepResult): SweepResult[] {
  if (result.by === undefined) return [result];
  const curves = new Map<number | undefined, SweepResult>();
  for (const row of result.rows) {
    if (!curves.has(row.by)) curves.set(row.by, { ...result, rows: [], crossings: [] });
    curves.get(row.by)?.rows.push(row);
  }
  for (const crossing of result.crossings) curves.get(crossing.by)?.crossings.push(crossing);
  return [...curves.values()];
}
