import { inputsOf } from '@betaproof/core';
import type { SamplingProblem } from '../engine/engine.ts';
import { combinationBytes, placeCombination } from './combine.ts';
import { aligned, growTo, heap, lazy } from './heap.ts';
import { type Blend, blendOf } from './plan/blend.ts';
import { specsOfLaws } from './plan/law.ts';
import { columnAddress } from './plan/link.ts';
import { fillHoisted } from './plan/lower.ts';
import { kernelMarginal } from './plan/marginal.ts';
import { type Plan, type Plans, plansFor, type Space, type VariableStructure } from './plan/plan.ts';
import type { ProblemData } from './plan/schedule.ts';
import { MANY_TABLES, type PlacedTable, type QuantileTable, quantileTable } from './quantile-table.ts';
import { type Sequence, type Step, sequence } from './sequence.ts';

/** A plan with one problem's numbers in the workspace, ready to run. */
export interface Loaded {
  plan: Plan;
  /** From the draws to the outputs, and those steps alone as a sequence. */
  steps: readonly Step[];
  run: Sequence;
  /** The first address that it leaves free. */
  end: number;
}

export interface Loader {
  /** Samples in a block. */
  block: number;
  /** Takes over the workspace, unless it already holds this plan of this problem. */
  load(space: Space, withVariables?: boolean): Loaded;
}

/**
 * Long enough to make calls cheap, and short enough to stay in cache. Each is just above a power of two:
 * at one, the columns would compete for the same cache sets.
 */
const blockFor = (dimension: number): number => (dimension <= 3 ? 1040 : dimension <= 200 ? 528 : 144);

export function couplingsOf({ marginals, factor }: SamplingProblem): VariableStructure['coupling'][] {
  const couplings = marginals.map((): VariableStructure['coupling'] => 'free');
  factor?.forEach(({ columns, values }, j) => {
    if (columns.length === 1 && columns[0] === j && values[0] === 1) return;
    for (const column of columns) if (couplings[column] === 'free') couplings[column] = 'own';
    couplings[j] = 'combined';
  });
  return couplings;
}

interface Layout {
  plans: Plans;
  parameters: readonly number[];
  /** Those of the variables, then of the laws, then of the parts of blends. */
  tables: readonly ((() => QuantileTable) | undefined)[];
}

let resident: { owner: Loader; loaded: Loaded } | undefined;

export function createLoader(problem: SamplingProblem, block = blockFor(problem.marginals.length)): Loader {
  const { factor, limitState, constants } = problem;
  const marginals = problem.marginals.map(kernelMarginal);
  const couplings = couplingsOf(problem);
  const inputs = [...marginals.map(() => Number.NaN), ...constants];
  const laws = specsOfLaws(limitState, inputs);

  const hasMany = lazy(() => {
    const read = inputsOf(limitState).flatMap((input) => marginals[input]?.table ?? []);
    return read.length > MANY_TABLES && new Set(read.map((spec) => JSON.stringify(spec))).size > MANY_TABLES;
  });

  /** The plans and their numbers, where the variables that have a blend are drawn by it. */
  function layoutWith(blends: readonly (Blend | undefined)[]): Layout {
    const parameters = marginals.map((marginal, j) => (blends[j] ?? marginal).parameters);
    const variables = marginals.map(({ form }, j) => ({
      form,
      parameters: parameters[j].length,
      coupling: couplings[j],
      groups: blends[j]?.groups,
    }));
    const specs = [
      ...marginals.map(({ table }, j) => (blends[j] ? undefined : table)),
      ...laws,
      ...blends.flatMap((blend) => blend?.tables ?? []),
    ];
    return {
      plans: plansFor({ variables, limitState, block }),
      parameters: parameters.flat(),
      tables: specs.map((spec) => spec && lazy(() => quantileTable(spec, hasMany()))),
    };
  }

  const normal = lazy(() => layoutWith([]));
  const direct = lazy(() => {
    const blends = problem.marginals.map((spec, j) => (couplings[j] === 'free' ? blendOf(spec) : undefined));
    return blends.some(Boolean) ? layoutWith(blends) : normal();
  });

  const known = new Map<Plan, Loaded>();

  function place(plan: Plan, { parameters, tables }: Layout): Loaded {
    let end = plan.end;
    const take = (bytes: number): number => {
      const address = end;
      end = aligned(end + bytes);
      growTo(end);
      return address;
    };

    const placed = new Map<QuantileTable, PlacedTable>();
    const placeTable = (table: QuantileTable): PlacedTable => {
      if (!placed.has(table)) {
        const address = take(table.image.byteLength);
        heap().doubles.set(table.image, address / 8);
        placed.set(table, { table, address });
      }
      return placed.get(table) as PlacedTable;
    };
    const data: ProblemData = {
      tables: tables.map((table, j) =>
        table && (j >= marginals.length || plan.sources[j] === 'normal') ? placeTable(table()) : undefined,
      ),
      rows: (factor ?? []).map(({ columns, values }) =>
        placeCombination(take(combinationBytes(columns.length)), 0, values, (k) =>
          columnAddress(block, columns[k]),
        ),
      ),
    };

    growTo(end);
    const shared = heap().doubles.subarray(plan.shared / 8);
    shared.set(plan.literals);
    shared.set(parameters);
    fillHoisted(plan.hoisted, inputs, shared);
    // Its addresses are the same each time that it is placed.
    const steps = known.get(plan)?.steps ?? plan.steps(data);
    const loaded = known.get(plan) ?? { plan, steps, run: sequence(steps), end };
    known.set(plan, loaded);
    return loaded;
  }

  const loader: Loader = {
    block,
    load(space, withVariables = false): Loaded {
      const layout = space === 'direct' ? direct() : normal();
      const plan = layout.plans(space, withVariables);
      if (resident?.owner !== loader || resident.loaded.plan !== plan) {
        // Should placing throw, the workspace belongs to nobody.
        resident = undefined;
        resident = { owner: loader, loaded: place(plan, layout) };
      }
      return resident.loaded;
    },
  };
  return loader;
}
