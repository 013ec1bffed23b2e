// What a solver is told of a point: each variable, constant and `define` by name.
import { type CompiledModel, evaluator, isName } from '@betaproof/core';
import type { Block } from './solver.ts';
import type { Columns, Point } from './types.ts';

interface Sources {
  inputs: { name: string; index: number }[];
  defined: { name: string; value(row: ArrayLike<number>): number }[];
}

function sourcesOf(compiled: CompiledModel): Sources {
  const inputs = compiled.inputNames.flatMap((name, index) => (isName(name) ? [{ name, index }] : []));
  // The input of a variable with a random parameter only drives it.
  const derived = inputs
    .map(({ name }) => name)
    .filter((name) => compiled.model.variables?.[name] && compiled.named(name).nodes.length > 1);
  const defined = [...derived, ...Object.keys(compiled.model.define ?? {})].map((name) => ({
    name,
    value: evaluator(compiled.named(name)).value,
  }));
  return { inputs, defined };
}

/** Gives the function that makes a solver's point from a row of inputs. */
export function pointMaker(compiled: CompiledModel): (row: readonly number[]) => Point {
  const { inputs, defined } = sourcesOf(compiled);
  return (row) => {
    const point: Record<string, number> = {};
    for (const { name, index } of inputs) point[name] = row[index];
    for (const { name, value } of defined) point[name] = value(row);
    return point;
  };
}

/** The same for a whole block. The arrays are new, so the solver may change them. */
export function columnMaker(compiled: CompiledModel): (block: Block) => Columns {
  const { inputs, defined } = sourcesOf(compiled);
  return ({ length, x, constants }) => {
    const dimension = x.length / length;
    const columns: Record<string, Float64Array> = {};
    for (const { name, index } of inputs)
      columns[name] =
        index < dimension
          ? x.slice(index * length, (index + 1) * length)
          : new Float64Array(length).fill(constants[index - dimension]);
    if (!defined.length) return columns;

    const outputs = defined.map(() => new Float64Array(length));
    const row = new Float64Array(dimension + constants.length);
    row.set(constants, dimension);
    for (let i = 0; i < length; i++) {
      for (let j = 0; j < dimension; j++) row[j] = x[j * length + i];
      for (let k = 0; k < defined.length; k++) outputs[k][i] = defined[k].value(row);
    }
    for (const [k, { name }] of defined.entries()) columns[name] = outputs[k];
    return columns;
  };
}

/** Asks only for the points at which every name has a value. At the others g has none either. */
export async function whereFinite(
  columns: Columns,
  count: number,
  ask: (points: Columns, count: number) => Promise<Float64Array>,
): Promise<Float64Array> {
  const lacking = new Set<number>();
  for (const column of Object.values(columns))
    for (let i = 0; i < count; i++) if (!Number.isFinite(column[i])) lacking.add(i);
  if (!lacking.size) return ask(columns, count);

  const g = new Float64Array(count).fill(Number.NaN);
  const kept = Uint32Array.from(g.keys()).filter((i) => !lacking.has(i));
  if (!kept.length) return g;
  const picked = Object.entries(columns).map(([name, all]) => [name, Float64Array.from(kept, (i) => all[i])]);
  for (const [k, value] of (await ask(Object.fromEntries(picked), kept.length)).entries()) g[kept[k]] = value;
  return g;
}
