import {
  type CompiledModel,
  fileOf,
  InputError,
  type Model,
  type Problem,
  problemOf,
  refuse,
  STAMP,
  Stopped,
  unitsOf,
  valuesAtMeans,
  withConstants,
  withPositions,
} from '@betaproof/core';
import { breather, createPool, engineName, type Pool, type Progress, paceFor } from '@betaproof/sampler';
import type { OutsideOptions } from '@betaproof/solvers';
import { analyse } from '../analyse.ts';
import { functionLibrary, provenance, type SetOptions, withCompiled } from '../compile.ts';
import type { Analysis } from '../conclude.ts';
import { type AnalysisOptions, settingsOf } from '../options.ts';
import { judgedResult } from '../time/findings.ts';
import { type Calls, callsOf } from './calls.ts';
import { certainRow, isCertain, withConstantsFixed } from './constants.ts';
import { findCrossings } from './crossing.ts';
import { type Place, type Plan, planOf, type SweptOptions } from './plan.ts';
import { unitsOfSwept } from './restate.ts';
import { curvesOf, type SweepResult, type SweepRow } from './result.ts';
import { simulateRow } from './simulate.ts';

export interface SweepProgress {
  /** Rows that are finished. Once they all are, the search for the crossings is under way. */
  done: number;
  count: number;
  /** The value in hand. */
  value: number;
  /** In a family of curves, that of the second name. */
  by?: number;
  /** The state of its simulation, while one runs. */
  simulation?: Progress;
}

export type SweepOptions = SweptOptions &
  Omit<AnalysisOptions, 'onProgress'> &
  OutsideOptions &
  SetOptions & {
    /** Work out the constants and `define`s, and no probability. */
    valuesOnly?: boolean;
    /** The β to find, in place of the model's `target_beta`. */
    target?: number;
    onProgress?(progress: SweepProgress): void;
  };

/** What the project's own applications may add to the public options. */
export interface SweepResources {
  /** A pool to use and leave open. */
  pool?: Pool;
  /** Called after each row. The result goes on growing. */
  onPartial?(result: SweepResult): void;
}

function reliabilityOf({ answer, results, comparisons, time }: Analysis): Omit<SweepRow, 'value' | 'values'> {
  const { pf, beta, status, method, cov, ci95, samples, warnings } = judgedResult({ answer, time });
  const form = results.find((result) => result.method === 'form' && result !== answer);
  const { verdict, pfRatio, reason } = comparisons.find((comparison) => comparison.method === 'form') ?? {};
  return {
    pf,
    beta,
    status,
    method,
    ...(ci95 && { cov, ci95, samples }),
    ...(form && { form: { beta: form.beta, ...(verdict && { verdict, pfRatio, reason }) } }),
    warnings,
  };
}

const seeksPf = ({ model }: CompiledModel, { valuesOnly, limitState }: SweepOptions): boolean =>
  !valuesOnly && (limitState ?? model.limit_state) !== undefined;

async function sweepCompiled(
  compiled: CompiledModel,
  plan: Plan,
  options: SweepOptions,
  { pool, onPartial, calls }: SweepResources & { pool: Pool; calls?: Calls },
): Promise<SweepResult> {
  const { signal } = options;
  const { stated: model, axes, places, held } = plan;
  const { seed, engine } = settingsOf({ ...options, onProgress: undefined });
  const valuesOnly = !calls;
  const result: SweepResult = {
    ...STAMP,
    ...provenance({ ...compiled, model }, options),
    over: axes[0].name,
    ...(axes[1] && { by: axes[1].name }),
    ...(Object.keys(held).length > 0 && { held }),
    valuesOnly,
    units: { ...unitsOf(model, functionLibrary), ...unitsOfSwept(model, axes) },
    seed,
    engine: engineName(engine),
    rows: [],
    crossings: [],
    warnings: [...plan.warnings],
  };
  if (seeksPf(compiled, options) && !compiled.variableCount)
    result.warnings.push('No variable is left random, so there are values only.');

  const valuesAt = valuesAtMeans({ ...compiled, model });
  const nothing = Object.fromEntries(
    Object.keys({ ...model.constants, ...model.define }).map((name) => [name, null]),
  );
  const faults: InputError[] = [];
  const pace = paceFor(options);
  let first: Problem | undefined = calls?.outside?.problem;
  const breathe = breather();

  async function analyseAt(place: Place, report: (simulation: Progress) => void): Promise<Analysis> {
    const given = plan.given(place);
    first ??= await pace(problemOf.inSteps(compiled, given));
    const set = { ...plan.set, ...given };
    const stated = await pace(withConstants(first, given));
    const problem = calls?.keepsVariables ? stated : withConstantsFixed(plan.model, set, stated);
    const own = await calls?.optionsAt(problem, place, places.length - result.rows.length);
    const analysis = await analyse(
      { ...problem, targetBeta: options.target ?? problem.targetBeta },
      {
        ...options,
        ...own,
        pool,
        simulate: simulateRow,
        answerOnly: true,
        onProgress: options.onProgress && report,
      },
    );
    result.engine = analysis.engine;
    result.warnings = [...new Set([...result.warnings, ...analysis.warnings])];
    return analysis;
  }

  async function rowAt(place: Place): Promise<SweepRow | undefined> {
    // Rows that sample nothing never wait, and would keep an interruption out.
    await breathe();
    if (signal?.aborted) return undefined;
    const progress = { done: result.rows.length, count: places.length, ...place };
    options.onProgress?.(progress);

    let row: SweepRow = {
      ...place,
      pf: null,
      beta: null,
      status: 'ok',
      values: { ...nothing },
      warnings: [],
    };
    try {
      const { variables, ...means } = valuesAt(plan.given(place));
      row = { ...row, ...means };
      // The model's own formula is not this sweep's g.
      if (calls?.outside) delete row.g;
      if (valuesOnly) return row;
      if (!calls?.outside && isCertain(compiled, plan.given(place))) return certainRow(row);
      const analysis = await analyseAt(place, (simulation) =>
        options.onProgress?.({ ...progress, simulation }),
      );
      if (analysis.interrupted) return undefined;
      const { targetBeta } = analysis;
      const found = reliabilityOf(analysis);
      const warnings = [...found.warnings, ...row.warnings];
      return { ...row, ...found, ...(targetBeta !== undefined && { targetBeta }), warnings };
    } catch (error) {
      if (error instanceof Stopped) return undefined;
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
      return { ...row, status: 'failed', warnings: [error.message, ...row.warnings] };
    }
  }

  for (const place of places) {
    const row = await rowAt(place);
    if (!row) break;
    result.rows.push(row);
    onPartial?.(result);
  }
  // A fault at every value is one of the model or the method, not of a row.
  if (faults.length === places.length) throw faults[0];
  for (const { rows } of curvesOf(result)) {
    const curve = axes[1] && { by: rows[0].by };
    const found = await findCrossings(rows, (value) => rowAt({ value, ...curve }));
    result.crossings.push(...found.map((crossing) => ({ ...crossing, ...curve })));
  }
  if (calls?.outside) {
    result.evaluations = calls.spent();
    result.warnings.push(...calls.outside.warnings());
  }
  return signal?.aborted ? { ...result, interrupted: true } : result;
}

/** Analyses a model at each value of one name, or of two. `resources` are what the dashboard keeps between runs. */
export async function sweepModel(
  model: Model,
  options: SweepOptions,
  resources: SweepResources = {},
): Promise<SweepResult> {
  const plan = withPositions(model, () => planOf(model, options));
  const { target = 0 } = options;
  if (!(Math.abs(target) <= 37))
    refuse(['--target'], `${target} is not a reliability index.`, 'Give one such as 3.8.');
  const pool = resources.pool ?? createPool({ workers: options.workers });
  function work(compiled: CompiledModel): Promise<SweepResult> {
    const isRandom = seeksPf(compiled, options) && compiled.variableCount > 0;
    const calls = isRandom
      ? callsOf(compiled, plan, { ...options, onProgress: undefined }, fileOf(model))
      : undefined;
    return sweepCompiled(compiled, plan, options, { ...resources, pool, calls }).finally(
      calls?.outside?.close,
    );
  }
  try {
    const set = { ...plan.set, ...plan.given(plan.places[0]) };
    return await withPositions(model, () => withCompiled(plan.model, { set }, work, true));
  } finally {
    if (!resources.pool) pool.close();
  }
}
