import { type CompiledModel, type Problem, problemOf, refuse } from '@betaproof/core';
import { coreCount } from '@betaproof/sampler';
import { commandBackend, fileBackend, moduleBackend } from '#backends';
import { columnBackend } from './backends/columns.ts';
import { functionBackend, type Limits } from './backends/functions.ts';
import { dispatch } from './dispatch.ts';
import { columnMaker, pointMaker, whereFinite } from './points.ts';
import { rowsOf, type Solver } from './solver.ts';
import type { Backend, Journal, OutsideOptions, Point } from './types.ts';

export interface OutsideRun {
  problem: Problem;
  solver: Solver;
  /** g at points that are made already. */
  ask(points: readonly Point[]): Promise<number[]>;
  warnings(): string[];
  close(): void;
}

type Options = OutsideOptions & { workers?: number; signal?: AbortSignal };

function backendOf(
  { model }: CompiledModel,
  options: Options,
  file: string | undefined,
): Backend | undefined {
  const { limitState, timeout, signal } = options;
  const limits: Limits = { lanes: options.workers ?? coreCount(), timeout, signal };
  if (limitState !== undefined) {
    if (
      typeof limitState === 'function' ||
      typeof (limitState as { batch?: unknown })?.batch === 'function'
    ) {
      return functionBackend(limitState as Parameters<typeof functionBackend>[0], limits);
    }
    if (typeof (limitState as { columns?: unknown })?.columns === 'function')
      return columnBackend(limitState as Parameters<typeof columnBackend>[0], limits);
    if (typeof limitState === 'object' && limitState && 'module' in limitState)
      return moduleBackend(limitState.module, limits);
    refuse(
      [],
      'The limitState option is not a function, {batch}, {columns} or {module}.',
      'A formula belongs under "limit_state" in the model.',
    );
  }

  const block = model.limit_state;
  if (typeof block !== 'object') return undefined;
  const path = ['limit_state', 'command'];
  if (!block.command[0])
    refuse(path, 'No program is named.', 'Write it with its arguments, such as [python3, solver.py].');
  if (options.allowCommands !== true) {
    const mend = 'If you trust it, add --allow-commands.';
    refuse(path, `The model would run the program ${JSON.stringify(block.command)}.`, mend, { atKey: true });
  }
  const usesFiles = (block.inputs ?? block.outputs ?? block.formula) !== undefined;
  return usesFiles ? fileBackend(model, block, file, limits) : commandBackend(block, file, limits);
}

/** Should anything evaluate this problem's own g by mistake, it gets NaN and not a plausible number. */
export const problemWithoutFormula = (compiled: CompiledModel): Problem =>
  problemOf({ ...compiled, model: { ...compiled.model, limit_state: '0/0' } });

/** The solver of a run whose limit state is not a formula. Nothing is started before its first point. */
export function outsideOf(
  compiled: CompiledModel,
  options: Options,
  file?: string,
  journal?: Journal,
): OutsideRun | undefined {
  const backend = backendOf(compiled, options, file);
  if (!backend) return undefined;
  if (compiled.model.time)
    refuse(
      ['time'],
      'A history has more instants than an outside limit state could work out.',
      'Let the solver give the lowest g over time, with the largest loads as variables, or fit a formula to its results.',
      { atKey: true },
    );
  const stated = compiled.model.limit_state;
  const step = (options.limitState || typeof stated !== 'object' ? options.step : stated.step) ?? 0.01;
  if (!(step > 0 && step < 1))
    refuse(['limit_state', 'step'], `A step of ${step} is not between 0 and 1.`, 'Give one such as 0.01.');

  const problem = problemWithoutFormula(compiled);
  const pointOf = pointMaker(compiled);
  const warnings: string[] = [];
  const onPassingFault = (what: string): void => {
    warnings[0] ??= `A call of the limit state failed, but its points succeeded when they were tried again: ${what}`;
  };

  async function ask(points: readonly Point[]): Promise<number[]> {
    // Where a `define` has no value, neither has g, and JSON could not carry it.
    const valid = points.map((point) => Object.values(point).every(Number.isFinite));
    const g = await dispatch(
      { backend: backend as Backend, journal, signal: options.signal, onPassingFault },
      points.filter((_, i) => valid[i]),
    );
    let next = 0;
    return valid.map((sent) => (sent ? g[next++] : Number.NaN));
  }
  const { callColumns } = backend;
  const columnsOf = callColumns && columnMaker(compiled);
  const evaluate: Solver['evaluate'] = async (inputs) => {
    const byPoint = (): Promise<number[]> => ask(rowsOf(inputs).map(pointOf));
    // A journal knows an answer by its point.
    if (!columnsOf || journal || !('x' in inputs) || inputs.length < 2) return byPoint();
    try {
      return await whereFinite(columnsOf(inputs), inputs.length, callColumns);
    } catch (error) {
      if (options.signal?.aborted) throw error;
      // This finds the point at fault.
      const g = await byPoint();
      onPassingFault(error instanceof Error ? error.message : String(error));
      return g;
    }
  };
  const { drawn, isFirstRelease } = journal ?? {};
  return {
    problem,
    ask,
    solver: { step, evaluate, drawn, isFirstRelease, isVectorised: Boolean(callColumns) },
    warnings: () => [...warnings, ...(backend.warnings ?? [])],
    close: backend.close,
  };
}
