import {
  InputError,
  log2,
  type MethodName,
  type Model,
  type Problem,
  pow,
  problemOf,
  refuse,
  SIMULATION_METHODS,
  STAMP,
  type Stamp,
  type Status,
  square,
} from '@betaproof/core';
import {
  coreCount,
  createPool,
  type EngineName,
  engineWarnings,
  hasSimd,
  nativeLack,
  type Pool,
  WEIGHING,
} from '@betaproof/sampler';
import { analyse } from '../analyse.ts';
import { provenance, type SetOptions, withCompiled } from '../compile.ts';
import { settingsOf } from '../options.ts';
import { measureRate, type Speed } from './rate.ts';

export interface BenchmarkOptions extends SetOptions {
  /** The CoV that each method is timed to. 0.02 by default. */
  cov?: number;
  seed?: number;
  /** The most workers to try. Every core by default. */
  workers?: number;
  /** The longest that one method may take. 2 by default. A rate is measured over a quarter of this. */
  seconds?: number;
  /** Aborting ends the benchmark, which resolves with what it has measured. */
  signal?: AbortSignal;
  /** Called before each measurement, with a few words on it. */
  onStep?(what: string): void;
}

export interface MethodTiming {
  method: MethodName | 'auto';
  status: Status;
  pf: number | null;
  cov: number | null;
  evaluations: number;
  seconds: number;
  /** Whether it reached the CoV in time. */
  reached: boolean;
  /** The time to the CoV. Where that was not `reached`, it is scaled by the square of the CoV, or else `null`. */
  secondsToCov: number | null;
}

/** What `betaproof bench --json` prints. */
export interface BenchmarkResult extends Stamp, SetOptions {
  model: Model;
  seed: number;
  cov: number;
  workers: number;
  rates: Speed[];
  /** On `workers` workers that have started already. */
  methods: MethodTiming[];
  /** Why `rates` has none for the native engine, and the mend. */
  withoutNative?: string;
  /** Only where there are any. */
  warnings?: string[];
  interrupted?: true;
}

/** 1, 2, 4 and so on, and the most. */
const workerCounts = (most: number): number[] => [
  ...Array.from({ length: Math.ceil(log2(most)) }, (_, i) => pow(2, i)),
  most,
];

async function timeMethod(
  problem: Problem,
  method: MethodTiming['method'],
  { cov, seed, pool }: { cov: number; seed: number; pool: Pool },
  limit: number,
  signal?: AbortSignal,
): Promise<MethodTiming> {
  const timer = new AbortController();
  const stop = (): void => timer.abort();
  const timeout = setTimeout(stop, 1000 * limit);
  signal?.addEventListener('abort', stop);
  const start = performance.now();
  const options = {
    method,
    cov,
    seed,
    pool,
    maxSamples: method === 'auto' ? undefined : 1e15,
    signal: timer.signal,
  };
  const { answer, results, interrupted } = await analyse(problem, options).finally(() => {
    clearTimeout(timeout);
    signal?.removeEventListener('abort', stop);
  });
  const seconds = (performance.now() - start) / 1000;
  const { status, pf } = answer;
  const error = answer.cov ?? results.find(({ cov }) => cov)?.cov ?? null;
  const reached = !interrupted && status === 'ok';
  const scalable = method !== 'auto' && status === 'imprecise' && error !== null;
  return {
    method,
    status: interrupted && status === 'ok' ? 'imprecise' : status,
    pf,
    cov: error,
    evaluations: results.reduce((sum, { evaluations }) => sum + evaluations, 0),
    seconds,
    reached,
    secondsToCov: reached ? seconds : scalable ? seconds * square(error / cov) : null,
  };
}

export async function benchmarkModel(model: Model, options: BenchmarkOptions = {}): Promise<BenchmarkResult> {
  const { seconds = 2, workers = coreCount(), signal, onStep } = options;
  const { cov, seed } = settingsOf({ cov: options.cov, seed: options.seed, workers });
  if (!(seconds > 0 && seconds <= 86_400))
    refuse(['--seconds'], `${seconds} is not between 0 and a day.`, 'Give a time such as 2.');

  return withCompiled(model, options, async (compiled) => {
    const problem = problemOf(compiled);
    const rates: Speed[] = [];
    const each = (engine: EngineName): Omit<Speed, 'rate'>[] =>
      hasSimd() ? workerCounts(workers).map((count) => ({ engine, workers: count })) : [];
    let lack = nativeLack();
    for (const setup of [
      ...each('simd'),
      { engine: 'reference', workers: 1 } as const,
      ...(lack ? [] : each('native')),
    ]) {
      if (signal?.aborted) break;
      onStep?.(`the ${setup.engine} engine, ${setup.workers} at a time`);
      const speed = await measureRate(problem, setup, seconds / 4, signal).catch((error) => {
        // A compiler that fails shows only now, if the cache had the probe.
        if (setup.engine !== 'native' || !(error instanceof InputError)) throw error;
        lack = { reason: error.fault.reason, mend: 'Check the compiler, or name another in CC.' };
      });
      if (speed) rates.push(speed);
    }

    const methods: MethodTiming[] = [];
    const pool = createPool({ workers, patience: 0 });
    try {
      const usable = problem.time ? WEIGHING.slice(0, 2) : problem.evidence ? WEIGHING : SIMULATION_METHODS;
      for (const method of [...usable, 'auto'] as const) {
        onStep?.(method);
        // A short first run compiles the method's code, which a second problem would not have to wait for.
        await timeMethod(problem, method, { cov, seed, pool }, Math.min(seconds, 0.15), signal);
        if (signal?.aborted) break;
        methods.push(await timeMethod(problem, method, { cov, seed, pool }, seconds, signal));
      }
    } finally {
      pool.close();
    }
    return {
      ...STAMP,
      ...provenance(compiled, options),
      seed,
      cov,
      workers,
      rates,
      methods,
      ...(lack && { withoutNative: `${lack.reason} ${lack.mend}` }),
      ...(!hasSimd() && { warnings: engineWarnings('simd') }),
      ...(signal?.aborted && { interrupted: true }),
    };
  });
}
