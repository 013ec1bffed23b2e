import { Halt, pointOf, type Supply } from '@betaproof/sampler';
import type { Journal } from './types.ts';

/** `length` points as an engine has them: variable `j` of point `i` is at `j * length + i` of `x`. */
export interface Block {
  length: number;
  x: Float64Array;
  constants: readonly number[];
}

/** The inputs of some points. A row has the variables followed by the constants. */
export type Inputs = readonly (readonly number[])[] | Block;

export function rowsOf(inputs: Inputs): readonly (readonly number[])[] {
  if (!('x' in inputs)) return inputs;
  const { length, x, constants } = inputs;
  return Array.from({ length }, (_, i) => [...pointOf(x, length, i), ...constants]);
}

/** A limit state that is not a formula: a function, a module or a program. */
export interface Solver extends Pick<Journal, 'drawn' | 'isFirstRelease'> {
  /** The step of finite differences, in standard deviations. */
  step: number;
  /** A call costs little more for thousands of points than for one. */
  isVectorised?: boolean;
  /** g for each point. NaN is "no value". */
  evaluate(rows: Inputs): Promise<ArrayLike<number>>;
}

/** A solver is never asked for a point farther out than this in any coordinate. Φ(−8.5) is 1e-17. */
export const FARTHEST = 8.5;

/** A solver that keeps to a budget for the whole run. */
export type MeteredSolver = Solver & Pick<Supply, 'remaining' | 'charge'>;

export function metered(solver: Solver, budget: number, signal?: AbortSignal): MeteredSolver {
  let spent = 0;
  return {
    ...solver,
    remaining: () => budget - spent,
    charge(evaluations) {
      spent += evaluations;
    },
    async evaluate(rows) {
      if (signal?.aborted) throw new Halt('It was stopped');
      if (spent + rows.length > budget) throw new Halt('The budget of evaluations ended');
      spent += rows.length;
      try {
        return await solver.evaluate(rows);
      } catch (error) {
        throw signal?.aborted ? new Halt('It was stopped') : error;
      }
    },
  };
}
