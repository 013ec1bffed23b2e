import {
  type CompiledModel,
  fileOf,
  InputError,
  type Model,
  type Problem,
  problemOf,
  quoted,
  refuse,
  STAMP,
  Stopped,
  suggest,
  unitsOf,
  validateModel,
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
import { type SweepRange, valuesOf } from './range.ts';
import type { SweepResult, SweepRow } from './result.ts';
import { simulateRow } from './simulate.ts';

export interface SweepProgress {
  /** Rows that are finished. Once they all are, the search for the crossings is under way. */
  done: number;
  count: number;
  /** The value in hand. */
  value: number;
  /** The state of its simulation, while one runs. */
  simulation?: Progress;
}

export type SweepOptions = SweepRange &
  Omit<AnalysisOptions, 'onProgress'> &
  OutsideOptions &
  SetOptions & {
    /** A constant, or a variable to fix at each value. */
    over: string;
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

function checkSwept(
  { constants = {}, variables = {}, define = {} }: Model,
  over: string,
  options: SweepOptions,
): void {
  const known = [...Object.keys(constants), ...Object.keys(variables)];
  if (Object.hasOwn(define, over)) {
    refuse(
      ['--over'],
      `"${over}" is worked out under "define".`,
      'Sweep what it depends on, or move it to "constants".',
    );
  }
  if (!known.includes(over)) {
    const mend = suggest(over, known, 'Add it under "constants".');
    refuse(['--over'], `The model has no constant or variable ${quoted(over)}.`, mend);
  }
  if (Object.keys(options.set ?? {}).some((name) => name.normalize() === over))
    refuse(['--over'], `"${over}" is given by --set too.`, 'Leave out one of them.');
  const { target = 0 } = options;
  if (!(Math.abs(target) <= 37))
    refuse(['--target'], `${target} is not a reliability index.`, 'Give one such as 3.8.');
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
  values: readonly number[],
  options: SweepOptions,
  { pool, onPartial, calls }: SweepResources & { pool: Pool; calls?: Calls },
): Promise<SweepResult> {
  const { over, signal } = options;
  const { model } = compiled;
  const { seed, engine } = settingsOf({ ...options, onProgress: undefined });
  const valuesOnly = !calls;
  const result: SweepResult = {
    ...STAMP,
    ...provenance(compiled, options),
    over,
    valuesOnly,
    units: unitsOf(model, functionLibrary),
    seed,
    engine: engineName(engine),
    rows: [],
    crossings: [],
    warnings: [],
  };
  if (seeksPf(compiled, options) && !compiled.variableCount)
    result.warnings.push('No variable is left random, so there are values only.');

  const valuesAt = valuesAtMeans(compiled);
  const nothing = Object.fromEntries(
    Object.keys({ ...model.constants, ...model.define }).map((name) => [name, null]),
  );
  const faults: InputError[] = [];
  const pace = paceFor(options);
  let first: Problem | undefined = calls?.outside?.problem;
  const breathe = breather();

  async function analyseAt(value: number, report: (simulation: Progress) => void): Promise<Analysis> {
    first ??= await pace(problemOf.inSteps(compiled, { [over]: value }));
    const set = { ...options.set, [over]: value };
    const stated = await pace(withConstants(first, { [over]: value }));
    const problem = calls?.keepsVariables ? stated : withConstantsFixed(model, set, stated);
    const own = await calls?.optionsAt(problem, value, values.length - result.rows.length);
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

  async function rowAt(value: number): Promise<SweepRow | undefined> {
    // Rows that sample nothing never wait, and would keep an interruption out.
    await breathe();
    if (signal?.aborted) return undefined;
    const progress = { done: result.rows.length, count: values.length, value };
    options.onProgress?.(progress);

    let row: SweepRow = { value, pf: null, beta: null, status: 'ok', values: { ...nothing }, warnings: [] };
    try {
      const { variables, ...means } = valuesAt({ [over]: value });
      row = { ...row, ...means };
      // The model's own formula is not this sweep's g.
      if (calls?.outside) delete row.g;
      if (valuesOnly) return row;
      if (!calls?.outside && isCertain(compiled, { [over]: value })) return certainRow(row);
      const analysis = await analyseAt(value, (simulation) =>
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

  for (const value of values) {
    const row = await rowAt(value);
    if (!row) break;
    result.rows.push(row);
    onPartial?.(result);
  }
  // A fault at every value is one of the model or the method, not of a row.
  if (faults.length === values.length) throw faults[0];
  result.crossings = await findCrossings(result.rows, rowAt);
  if (calls?.outside) {
    result.evaluations = calls.spent();
    result.warnings.push(...calls.outside.warnings());
  }
  return signal?.aborted ? { ...result, interrupted: true } : result;
}

/** Analyses a model at each value of one name. `resources` are what the dashboard keeps between runs. */
export async function sweepModel(
  model: Model,
  options: SweepOptions,
  resources: SweepResources = {},
): Promise<SweepResult> {
  const over = `${options.over}`.normalize();
  const values = valuesOf(options);
  withPositions(model, () => checkSwept(validateModel(model), over, options));
  const pool = resources.pool ?? createPool({ workers: options.workers });
  try {
    return await withCompiled(
      model,
      { set: { ...options.set, [over]: values[0] } },
      (compiled) => {
        const isRandom = seeksPf(compiled, options) && compiled.variableCount > 0;
        const calls = isRandom
          ? callsOf(compiled, values, { ...options, onProgress: undefined }, fileOf(model))
          : undefined;
        return sweepCompiled(compiled, values, { ...options, over }, { ...resources, pool, calls }).finally(
          calls?.outside?.close,
        );
      },
      true,
    );
  } finally {
    if (!resources.pool) pool.close();
  }
}
