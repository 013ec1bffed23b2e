// A sweep whose g is dear: its rows share one budget and, in active learning, one surrogate.
import { type CompiledModel, ln, type Problem, refuse } from '@betaproof/core';
import {
  type Lesson,
  OUTSIDE_BUDGET,
  type OutsideOptions,
  type OutsideRun,
  outsideOf,
  type Solver,
} from '@betaproof/solvers';
import type { Resources } from '../analyse.ts';
import { type AnalysisOptions, settingsOf } from '../options.ts';
import type { Axis, Place, Plan } from './plan.ts';

/** The rows that the search for a crossing is likely to add. */
const SEARCH_ROWS = 4;

export interface Calls {
  outside?: OutsideRun;
  /** Every row must have the same variables, even one that has no spread there. */
  keepsVariables: boolean;
  /** The calls of an outside limit state so far. */
  spent(): number;
  /** What the row at `place` adds to the sweep's options. `left` counts it and the rows after it. */
  optionsAt(problem: Problem, place: Place, left: number): Promise<AnalysisOptions & Resources>;
}

/** Gives the function that says how far along an axis a value lies, from 0 to 1. */
function shareOf({ values, log }: Axis): (value: number) => number {
  const scale = log ? (value: number) => ln(Math.abs(value)) : (value: number) => value;
  const [least, most] = [Math.min, Math.max].map((end) => values.map(scale).reduce((a, b) => end(a, b)));
  return (value) => (scale(value) - least) / (most - least || 1);
}

export function callsOf(
  compiled: CompiledModel,
  { stated: model, axes, added }: Plan,
  options: AnalysisOptions & OutsideOptions,
  file: string | undefined,
): Calls {
  // A solver gets every input that has a name, and must get only those of the user's model.
  const inputNames = compiled.inputNames.map((name) => (added.includes(name) ? `(${name})` : name));
  const outside = outsideOf({ ...compiled, model, inputNames }, options, file);
  const { method: stated, samples, maxSamples } = settingsOf(options, outside && OUTSIDE_BUDGET);
  const method =
    outside && !outside.problem.evidence && stated === 'auto' && samples === undefined ? 'active' : stated;
  let spent = 0;
  const solver: Solver | undefined = outside && {
    ...outside.solver,
    evaluate(rows) {
      spent += rows.length;
      return outside.solver.evaluate(rows);
    },
  };

  const shares = axes.map(shareOf);
  let common: Pick<NonNullable<Lesson['shared']>, 'surrogate' | 'reference'> | undefined;

  return {
    outside,
    keepsVariables: Boolean(outside) || method === 'active',
    spent: () => spent,
    async optionsAt(problem, { value, by = 0 }, left) {
      const own: AnalysisOptions & Resources = { method, solver };
      if (outside && samples === undefined) {
        if (spent >= maxSamples) refuse([], 'The budget ended before this row.', 'Raise --max-samples.');
        // The first rows teach the surrogate most of what the others need.
        own.maxSamples = Math.ceil(
          (maxSamples - spent) /
            (method === 'active' ? 2 : Math.max(0, left) + SEARCH_ROWS * (axes[1]?.values.length ?? 1)),
        );
      }
      if (method !== 'active') return own;
      const { createSurrogate } = await import('@betaproof/solvers/active');
      common ??= { surrogate: createSurrogate(), reference: problem };
      const place = shares.map((share, i) => share(i ? by : value));
      return {
        ...own,
        shared: {
          ...common,
          parameters: place.map((share) => 4 * share - 2),
          isBetween: place[0] > 0 && place[0] < 1,
        },
      };
    },
  };
}
