import {
  ANALYTICAL_METHODS,
  canonical,
  type MethodName,
  quoted,
  refuse,
  SIMULATION_METHODS,
  type Stage,
  suggest,
  TIME_METHODS,
} from '@betaproof/core';
import type { EngineChoice, Goal, Progress } from '@betaproof/sampler';

export interface AnalysisOptions {
  /** `auto` runs each analytical method that applies and checks it by simulation. */
  method?: MethodName | 'auto';
  /** Run exactly this many samples, in place of a target CoV. */
  samples?: number;
  /** Stop at this coefficient of variation of Pf. 0.02 by default. */
  cov?: number;
  /** The most evaluations of g that one method may spend on reaching `cov`. 1e9 by default.
   * For an outside limit state it is the budget of the whole run, and 100,000 by default. */
  maxSamples?: number;
  /** A whole number from 0. 1 by default. */
  seed?: number;
  /** Active learning asks for points in multiples of this, 4 by default. Raise it to keep more workers busy. */
  batch?: number;
  /** Every core by default. The result does not depend on it. */
  workers?: number;
  /** `auto` starts in WebAssembly (`simd`), and changes over to machine code (`native`) in a long job, with the
   * same numbers. `reference` is a plain scalar sampler: slower, and an independent second opinion. */
  engine?: EngineChoice;
  /** Aborting ends the run early. It still resolves, with the estimate so far and `interrupted: true`. */
  signal?: AbortSignal;
  /** Called up to about twenty times a second, and once at the end of each simulation. */
  onProgress?(progress: Progress): void;
  /** Called up to ten times a second while a stage that draws no samples is slow, such as FORM on a large system. */
  onStage?(stage: Stage): void;
}

export interface Settings extends Goal {
  method: MethodName | 'auto';
  seed: number;
  engine: EngineChoice;
  batch?: number;
}

export const METHODS: readonly (MethodName | 'auto')[] = [
  'auto',
  ...ANALYTICAL_METHODS,
  ...SIMULATION_METHODS,
  ...TIME_METHODS,
  'active',
];
export const ENGINES: readonly EngineChoice[] = ['auto', 'simd', 'native', 'reference'];
const MOST_WORKERS = 1024;
const MOST_BATCH = 128;

function choice<T extends string>(flag: string, value: string, known: readonly T[]): T {
  const found = canonical(`${value}`, known) as T | undefined;
  return found ?? refuse([flag], `${quoted(`${value}`)} is not known.`, suggest(`${value}`, known));
}

function checkWhole(
  flag: string,
  value: number | undefined,
  least: number,
  most: number,
  example: string,
): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  const range = `from ${least} to ${most < 1e6 ? most : '9e15'}`;
  refuse([flag], `${value} is not a whole number ${range}.`, `Give one such as ${example}.`);
}

/** Checks the options and fills in the defaults. Faults name the command line's flag. */
export function settingsOf(options: AnalysisOptions, budget = 1e9): Settings {
  const { samples, cov = 0.02, maxSamples = budget, seed = 1, batch } = options;
  checkWhole('--samples', samples, 1, Number.MAX_SAFE_INTEGER, '1e7');
  checkWhole('--max-samples', maxSamples, 1, Number.MAX_SAFE_INTEGER, '1e10');
  checkWhole('--seed', seed, 0, Number.MAX_SAFE_INTEGER, '42');
  checkWhole('--workers', options.workers, 1, MOST_WORKERS, '4');
  checkWhole('--batch', batch, 1, MOST_BATCH, '8');
  if (!(cov > 0 && cov < 1))
    refuse(['--cov'], `${cov} is not between 0 and 1.`, 'Give a fraction, such as 0.02 for 2%.');
  if (samples !== undefined && options.cov !== undefined) {
    refuse(['--samples'], 'It cannot be used with --cov.', 'Keep one, or use --cov with --max-samples.');
  }
  if (samples !== undefined && options.maxSamples !== undefined && samples > maxSamples) {
    refuse(
      ['--samples'],
      'It is more than --max-samples.',
      'Leave out --max-samples, which only limits --cov.',
    );
  }
  const method = choice('--method', options.method ?? 'auto', METHODS);
  return {
    method,
    samples,
    cov,
    maxSamples,
    seed,
    engine: choice('--engine', options.engine ?? 'auto', ENGINES),
    ...(batch !== undefined && { batch }),
  };
}
